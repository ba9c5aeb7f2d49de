package dev.indexwright.kind.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.Indexwright;
import dev.indexwright.RunRequest;
import dev.indexwright.result.ContextSeries;
import dev.indexwright.result.RunResult;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContextTest {
    @TempDir
    Path out;

    @Test
    void correlationsAreOfDailyChangesOnTheDaysThatBothSeriesHave() {
        RunResult result = Indexwright.run(
                Indexwright.load("credit-vix"),
                RunRequest.on(Path.of("examples/credit-vix"))
                        .to(LocalDate.of(2024, 5, 31))
                        .indices(List.of("VIXHY"))
                        .writingTo(out));
        double[] ours = result.series("VIXHY").levels().values().stream()
                .mapToDouble(level -> level)
                .toArray();
        double[] vix = CsvRows.read(Path.of("examples/credit-vix/series.csv")).stream()
                .filter(row -> row.text("id").equals("VIX"))
                .limit(ours.length)
                .mapToDouble(row -> row.number("value"))
                .toArray();

        assertThat(result.context()).extracting(ContextSeries::id).containsExactly("VIX", "MOVE", "IBOXX.USD.HY");
        assertThat(result.context().get(0).correlations())
                .singleElement()
                .satisfies(pair -> assertThat(pair.correlation())
                        .isCloseTo(new PearsonsCorrelation().correlation(changes(ours), changes(vix)), within(1e-12)));
        assertThat(Workspace.read(out.resolve("report.html")))
                .contains("VIXHY beside the Cboe Volatility Index", "correlations of daily percentage changes");
    }

    private static double[] changes(double[] levels) {
        return IntStream.range(1, levels.length)
                .mapToDouble(day -> levels[day] / levels[day - 1] - 1)
                .toArray();
    }
}
