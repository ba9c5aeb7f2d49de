package dev.indexwright.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever Java's own formatters write is read back, and no text makes a reader throw. */
class WrittenFormsTest {

    @Provide
    Arbitrary<Tuple.Tuple2<String, DateOrder>> datePatterns() {
        return Arbitraries.of(
                        "uuuu-MM-dd",
                        "uuuu/M/d",
                        "uuuuMMdd",
                        "dd/MM/uuuu",
                        "d.M.uu",
                        "M/d/uu",
                        "MM-dd-uuuu",
                        "dd-MMM-uu",
                        "ddMMMuuuu",
                        "MMMM d, uuuu",
                        "MMM dd uu",
                        "uuuu-MM-dd'T'00:00:00.000'Z'",
                        "M/d/uuuu' 4:00 PM'")
                .map(pattern -> Tuple.of(
                        pattern,
                        switch (pattern.charAt(0)) {
                            case 'd' -> DateOrder.DAY_FIRST;
                            case 'M' -> DateOrder.MONTH_FIRST;
                            default -> DateOrder.YEAR_FIRST;
                        }));
    }

    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of("en", "de", "fr", "it", "es", "nl", "de-CH").map(Locale::forLanguageTag);
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "0", "1", "12", "31", "2024", "999", "-", "/", ".", ",", " ", ":", "T", "Z", "+", "e", "%", "$",
                        "(", ")", "Mar", "PM", "'")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "7")
    void aDateIsReadBack(
            @ForAll @IntRange(min = -7305, max = 29_219) int epochDay,
            @ForAll("datePatterns") Tuple.Tuple2<String, DateOrder> pattern,
            @ForAll("locales") Locale locale) {
        LocalDate day = LocalDate.ofEpochDay(epochDay);

        DateText text = DateText.parseInDateColumn(
                        day.format(DateTimeFormatter.ofPattern(pattern.get1(), locale)), null)
                .orElseThrow();

        assertThat(text.readings()).contains(pattern.get2());
        assertThat(text.in(pattern.get2(), DateText.USUAL_FIRST_YEAR)).contains(day);
    }

    @Property(seed = "7")
    void aNumberIsReadBack(
            @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long digits,
            @ForAll @IntRange(max = 6) int decimals,
            @ForAll("locales") Locale locale) {
        BigDecimal number = BigDecimal.valueOf(digits, decimals);
        DecimalMark mark = String.format(locale, "%.1f", 0.5).contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        String written = String.format(locale, "%(,." + decimals + "f", number).replaceAll("\\h", " ");

        assertThat(NumberText.parse(written).orElseThrow().with(mark)).isEqualTo(number.doubleValue());
    }

    @Property(seed = "7", tries = 5000)
    void whatIsAcceptedHasAValue(@ForAll("scraps") String text) {
        assertThat(NumberText.parse(text).stream())
                .allSatisfy(number -> assertThat(number.readings())
                        .isNotEmpty()
                        .allMatch(mark -> Double.isFinite(number.with(mark))));
        assertThat(DateText.parseInDateColumn(text, DateOrder.DAY_FIRST).stream())
                .allSatisfy(date -> assertThat(date.orders()).isNotEmpty().containsAll(date.readings()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,23,4", "12,34.5", "1.2.3", "--1", "(1", "(-1)", "1d", "0x10", "1e999", "99-16", "25M", ".", "$"
            })
    void isNoNumber(String text) {
        assertThat(NumberText.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2024", "2024-03", "Mar 2024", "1/2-2024", "1 2 2024", "123456", "2024-03-28 25:00", "1711584000"
            })
    void isNoDate(String text) {
        assertThat(DateText.parseInDateColumn(text, null)).isEmpty();
    }
}
