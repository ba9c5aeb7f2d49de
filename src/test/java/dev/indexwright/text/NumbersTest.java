package dev.indexwright.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {

    @Property(tries = 2000, seed = "3")
    void exactDigitsReadBackAsTheSameNumberWithoutAnExponent(@ForAll long seed) {
        Random random = new Random(seed);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);

        assertThat(Numbers.exact(value)).doesNotContain("E");
        assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "1e-5, 0.00001",
        "2.5e-7, 0.00000025",
        "-1e-4, -0.0001",
        "1e8, 100000000",
        "12345678.5, 12345678.5",
        "-0.0, 0"
    })
    void exactDigitsAreTheShortest(double value, String digits) {
        assertThat(Numbers.exact(value)).isEqualTo(digits);
    }

    @ParameterizedTest
    @CsvSource({"1.1 billion, 1100000000", "4.35%, 0.0435", "25 million, 25000000"})
    void quantitiesAreScaledWithoutRoundingError(String text, double value) {
        assertThat(Numbers.quantity(text)).hasValue(value);
    }
}
