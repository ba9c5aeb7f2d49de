package dev.indexwright.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {

    @Test
    void aProductIsTheNearestDoubleToThatOfTheNumbersAsWritten() {
        Random random = new Random(24);
        for (String factor : List.of("100", "0.01", "1000000", "0.03125", "-1", "1.95583", "1e-12")) {
            Decimals.Factor scale = Decimals.Factor.of(Double.parseDouble(factor));
            for (int trial = 0; trial < 5_000; trial++) {
                BigDecimal written = BigDecimal.valueOf(
                        random.nextLong(-99_999, (long) Math.pow(10, 1 + random.nextInt(14))), random.nextInt(13));

                assertThat(scale.times(Double.parseDouble(written.toString())))
                        .as("%s times %s", written, factor)
                        .isEqualTo(Double.parseDouble(
                                written.multiply(new BigDecimal(factor)).toString()));
            }
        }
    }
}
