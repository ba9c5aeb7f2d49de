package dev.indexwright.kind.futures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.result.WarningSummary;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Reference;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped futures indices on real settlement prices, against S&P's published levels. */
class RealFuturesTest {
    private static final double BASIS_POINT = 1e-4;

    @TempDir
    Path folder;

    private static NavigableMap<LocalDate, Double> published(String file, String ticker) {
        return CsvRows.read(Reference.path("data/futures/" + file)).stream()
                .filter(row -> row.text("ticker").equals(ticker))
                .collect(Collectors.toMap(
                        row -> LocalDate.parse(row.text("date")),
                        row -> row.number("level"),
                        (one, other) -> one,
                        TreeMap::new));
    }

    /** In basis points, by the day on which each span between two published levels ends. */
    private static NavigableMap<LocalDate, Double> gaps(NavigableMap<LocalDate, Double> theirs, LevelSeries ours) {
        NavigableMap<LocalDate, Double> gaps = new TreeMap<>();
        theirs.forEach((day, level) -> {
            LocalDate before = theirs.lowerKey(day);
            if (before != null
                    && ours.levels().containsKey(before)
                    && ours.levels().containsKey(day)) {
                gaps.put(
                        day, Math.abs(ours.on(day) / ours.on(before) / (level / theirs.get(before)) - 1) / BASIS_POINT);
            }
        });
        return gaps;
    }

    @Test
    void vixFuturesGiveEveryDailyReturnFrom2009() {
        RunResult result =
                Indexwright.run(Indexwright.load("vix-futures"), RunRequest.on(Reference.path("data/futures/vix")));

        for (String ticker : List.of("SPVXSP", "SPVIX2ME", "SPVIX3ME", "SPVIX4ME", "SPVXMP", "SPVIX6ME")) {
            NavigableMap<LocalDate, Double> gaps = gaps(published("vix/published.csv", ticker), result.series(ticker))
                    .tailMap(LocalDate.of(2009, 1, 1), true);
            LocalDate sound = ticker.equals("SPVIX6ME") ? LocalDate.of(2013, 10, 31) : LocalDate.of(2009, 1, 1);
            assertThat(gaps.values()).as(ticker).hasSizeGreaterThan(2260).allMatch(gap -> gap < 25);
            assertThat(gaps.tailMap(sound, false).values()).as(ticker).allMatch(gap -> gap < 0.25);
        }
        // The total over the excess return is the interest alone, whatever the early prices have done to both.
        LocalDate day = LocalDate.of(2011, 4, 20);
        Map.of("SPVIX2ME", "SPVIX2MT", "SPVIX3ME", "SPVIX3MT", "SPVIX4ME", "SPVIX4MT", "SPVIX6ME", "SPVIX6MT")
                .forEach((excess, total) -> assertThat(result.series(total).on(day)
                                / result.series(excess).on(day))
                        .isCloseTo(
                                published("vix/published-strategies.csv", total).get(day)
                                        / published("vix/published.csv", excess).get(day),
                                withinPercentage(0.025)));
        assertThat(WarningSummary.count(result.warnings(), Warning.Concern.SUSPECT))
                .isZero();
    }

    @Test
    void crudeOilNeedsTheCommitteesTwoDecisionsOf2020() {
        Path crude = Reference.path("data/futures/crude");
        Workspace workspace = new Workspace(folder);
        Stream.of("futures.csv", "contracts.csv", "series.csv")
                .forEach(file -> workspace.write("data/" + file, Workspace.read(crude.resolve(file))));
        Supplier<RunResult> run = () -> Indexwright.run(Indexwright.load("commodity-futures"), workspace.request());
        NavigableMap<LocalDate, Double> theirs = published("crude/published.csv", "SPGSCLP");
        assertThat(gaps(theirs, run.get().series("SPGSCLP")).get(LocalDate.of(2020, 8, 4)))
                .isCloseTo(4463, within(1.0));

        workspace.write(
                "data/committee.csv",
                CsvRows.read(crude.resolve("holdings-2020.csv")).stream()
                        .map(row -> "%s,hold,%s,%s,Committee,Negative prices\n"
                                .formatted(row.text("date"), row.key("root", "contract"), row.text("share_at_close")))
                        .collect(Collectors.joining("", "date,action,id,value,by,reason\n", "")));
        LevelSeries ours = run.get().series("SPGSCLP");

        assertThat(gaps(theirs, ours).values()).hasSize(5).allMatch(gap -> gap < 5);
        assertThat(published("crude/expected-levels.csv", "SPGSCLP"))
                .hasSameSizeAs(ours.levels())
                .allSatisfy((day, level) -> assertThat(ours.on(day)).isCloseTo(level, withinPercentage(1e-8)));
    }

    @Test
    void goldGivesTheWeeklyTotalReturnsFromEachAugustToJune() {
        Methodology methodology = Indexwright.load("commodity-futures");
        RunRequest request = RunRequest.on(Reference.path("data/futures/gold"));
        NavigableMap<LocalDate, Double> gaps = new TreeMap<>();
        IntStream.rangeClosed(2007, 2013)
                .forEach(year -> gaps.putAll(gaps(
                        published("gold/published.csv", "SPGSGCTR"),
                        Indexwright.run(
                                        methodology,
                                        request.from(LocalDate.of(year, 8, 1)).to(LocalDate.of(year + 1, 6, 30)))
                                .series("SPGSGCTR"))));
        gaps.subMap(LocalDate.of(2009, 10, 23), true, LocalDate.of(2009, 10, 30), true)
                .clear();

        assertThat(gaps.values()).hasSizeGreaterThan(220).allMatch(gap -> gap < 0.4);
        assertThatThrownBy(() -> Indexwright.run(methodology, request))
                .hasMessageContaining("on 2008-07-08, index gold needs GC 2008-12, which has no price yet");
    }
}
