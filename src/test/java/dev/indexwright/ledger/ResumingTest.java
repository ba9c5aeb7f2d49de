package dev.indexwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind goes on from the state that it handed over, and gives the very documents of a run from the start. */
class ResumingTest {
    private static final String VARIANTS = """
        variants:
          - {id: fee, type: decrement, of: %1$s, fee: 1%%}
          - {id: target, type: risk-control, of: %1$s, rate: RATE, target_volatility: 5%%, max_leverage: 150%%, seed_days: 5, rebalance: weekly}
          - {id: hedged, type: hedged, of: %1$s, currency: EUR}
          - {id: hedged-daily, type: hedged, of: target, currency: EUR, reset: daily}
        """;

    @ParameterizedTest
    @CsvSource({"bond, false", "bond, true", "risk-control, true", "implied-volatility, false", "correlation, false"})
    void aResumedRunGivesTheSameBits(String kind, boolean withVariants, @TempDir Path folder) {
        Workspace workspace = new Workspace(folder);
        Cli.run("init", kind, folder).succeeded();
        String first = Indexwright.load(folder.resolve("methodology.yaml"))
                .indices()
                .get(0)
                .id();
        workspace.write(
                "m.yaml", "format: 1\nextends: methodology.yaml\n" + (withVariants ? VARIANTS.formatted(first) : ""));
        if (withVariants) {
            addRates(workspace);
        }
        workspace.post("publish", "2024-05-29").succeeded();
        workspace.post("publish", "2024-06-04").succeeded();

        assertThat(Resumption.givesTheSameBits(workspace)).isEqualTo(withVariants ? 5 : 1);
    }

    @ParameterizedTest
    @Tag("soak")
    @CsvSource(
            delimiter = '|',
            value = {
                "bond | cash: hold",
                "risk-control | lag: 5\\nrebalance: monthly\\nunpublished: carry-excess-return",
                "implied-volatility | roll_days: 9",
                "correlation | window: 7\\nlag: 2\\nmax_missing_days: 1"
            })
    void nightlyPublicationsAcrossAMonthEndReplayAsOneRun(String kind, String settings, @TempDir Path folder) {
        Workspace workspace = new Workspace(folder);
        Cli.run("init", kind, folder).succeeded();
        boolean chained = kind.equals("bond") || kind.equals("risk-control");
        String first = Indexwright.load(folder.resolve("methodology.yaml"))
                .indices()
                .get(0)
                .id();
        workspace.write(
                "m.yaml",
                "format: 1\nextends: methodology.yaml\n" + settings.replace("\\n", "\n") + "\n"
                        + (chained ? VARIANTS.formatted(first) : ""));
        if (chained) {
            addRates(workspace);
        }
        if (Files.exists(workspace.path("data/series.csv"))) {
            workspace.write(
                    "data/series.csv",
                    Workspace.read(workspace.path("data/series.csv"))
                            .replaceAll("(?m)^(2024-02-2[78],)[0-9.]+,", "$1,"));
        }

        LocalDate.of(2024, 2, 23)
                .datesUntil(LocalDate.of(2024, 3, 6))
                .filter(day -> day.getDayOfWeek() != DayOfWeek.SUNDAY)
                .forEach(day -> workspace.post("publish", day.toString()).succeeded());

        assertThat(workspace.ledger("replay").succeeded().out()).contains("comes out the same, through 2024-03-05");
    }

    private static void addRates(Workspace workspace) {
        List<LocalDate> days =
                LocalDate.of(2023, 6, 1).datesUntil(LocalDate.of(2024, 7, 1)).toList();
        workspace.write(
                "data/fx.csv",
                days.stream()
                        .map(day -> day + ",EUR," + (900 + day.getDayOfMonth()) / 1000.0 + ","
                                + (898 + day.getDayOfMonth()) / 1000.0 + "\n")
                        .collect(Collectors.joining("", "date,currency,rate,forward_1m\n", "")));
        workspace.write(
                "data/rate.csv",
                days.stream().map(day -> day + ",5\n").collect(Collectors.joining("", "date,RATE\n", "")));
        workspace.write("data/data.yaml", "series:\n  RATE: rate.csv\n");
    }
}
