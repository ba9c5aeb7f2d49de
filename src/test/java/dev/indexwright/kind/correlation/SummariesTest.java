package dev.indexwright.kind.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.market.WarningLog;
import dev.indexwright.result.CorrelationStudy;
import dev.indexwright.result.PairDay;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.Warning;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import org.junit.jupiter.api.Test;

class SummariesTest {

    private static final LocalDate FIRST = LocalDate.of(2023, 12, 29);
    private static final LocalDate SECOND = LocalDate.of(2024, 1, 2);

    private static PairDay row(LocalDate day, String pair, double historical, double implied, String source) {
        return new PairDay(
                day,
                pair,
                historical,
                implied,
                source,
                implied - historical,
                (implied - historical) / (100 - historical));
    }

    private final WarningLog warnings = new WarningLog(RunListener.NONE);
    private final Summaries summaries = new Summaries(
            List.of(
                    row(FIRST, "A/B", 40, 52, "correlation"),
                    row(FIRST, "A/C", 60, 76, "cvc"),
                    row(FIRST, "B/C", 80, 99, "proxy:A/C"),
                    row(SECOND, "A/B", 50, 60, "correlation"),
                    row(SECOND, "A/C", 50, 70, "cvc"),
                    row(SECOND, "B/C", 80, 99, "correlation"),
                    row(SECOND, "C/D", 0, 99, "correlation")),
            0,
            warnings);

    @Test
    void averagesAcrossPairsLeaveOutProxiesAndPairsWithGaps() {
        List<CorrelationStudy.Summary> years = summaries.acrossPairs(Year::from);

        assertThat(years).map(CorrelationStudy.Summary::of).containsExactly("2023", "2024");
        assertThat(years.get(0).historical()).isEqualTo(new CorrelationStudy.Spread(60, 20, 20, 40, 80));
        assertThat(years).map(year -> year.premium().mean()).containsExactly(14.0, 15.0);
        assertThat(years.get(1).shift().mean()).isCloseTo(0.3, within(1e-12));
        assertThat(warnings.summaries().get(0).first()).map(Warning::id).containsExactly("C/D", "B/C", "C/D");
    }

    @Test
    void eachPairHasItsOwnAverages() {
        assertThat(summaries.byPair())
                .map(pair -> pair.of() + " " + pair.historical().mean() + " "
                        + pair.premium().mean())
                .containsExactly("A/B 45.0 11.0", "A/C 55.0 18.0", "B/C 80.0 19.0", "C/D 0.0 99.0");
    }
}
