package dev.indexwright.kind.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.ScratchFolder;
import dev.indexwright.result.Allocation;
import dev.indexwright.testing.Workspace;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Changing tomorrow's data never changes today's weights. */
class NoLookAheadTest {
    private static final List<LocalDate> DAYS =
            CalendarReader.named("nyse").businessDays(LocalDate.of(2024, 1, 2), LocalDate.of(2024, 4, 30));
    private static final int FIRST = 12;

    private static final List<String> WEIGHTS = List.of(
            "if component > moving_mean(component, 9) then 1 / 3 else 0",
            "if rank(change(component, 5) descending) <= 2 then 50% else -10%",
            "min(1%  / moving_stdev(change(component, 1), 8), 1)",
            "(1 / sqrt(ewma(change(component, 1) ^ 2, 90%, 6))) / sum(1 / sqrt(ewma(change(component, 1) ^ 2, 90%, 6)))",
            "moving_correlation(change(component, 1), change(signal, 1), 7) + interest",
            "if level < 0.99 * high then 0 else (1 + weight) / 4",
            "smoothed * moving_median(signal, 3) / moving_max(signal, 4)");

    private static final List<String> SCHEDULES = List.of(
            "schedule: {frequency: daily}",
            "schedule: {frequency: weekly, reference: T-2}",
            "schedule: {frequency: daily}\nrebalance_when: drift > 3% or days_since_rebalancing >= 6",
            "schedule: {frequency: monthly}\ncosts: {trading: 1%, holding: 2%}");

    private static final String METHODOLOGY = """
            format: 1
            name: Any strategy
            kind: strategy
            calendar: nyse
            components:
              a: {series: A, return: total}
              b: {series: B, return: excess, currency: EUR}
              c: {index: inner}
            inputs: {signal: S}
            rate: R
            measures:
              high: max(level, coalesce(lag(high, 1), level))
              smoothed: (coalesce(lag(smoothed, 1), 0) + zscore(change(component, 2))) / 4
            %s
            indices:
              - {id: outer, name: Outer, weights: '%s', first_value_date: %s, base: {date: 2024-04-01, value: 100}, publish: [{currency: USD, return: total}]}
              - {id: inner, name: Inner, weights: {a: signal / 100}, base: {date: 2024-01-02, value: 100}, publish: [{currency: USD, return: excess}]}
            """;

    /** The two markets are the same up to a day, gaps and all. */
    private static List<Allocation> run(Workspace workspace, long seed, int lastShared, long laterSeed) {
        Random shared = new Random(seed);
        Random later = new Random(laterSeed);
        StringBuilder series = new StringBuilder("date,A,B,S,R\n");
        StringBuilder rates = new StringBuilder("date,currency,rate\n");
        double[] values = {100, 100, 100, 3, 0.9};
        for (int day = 0; day < DAYS.size(); day++) {
            Random random = day <= lastShared ? shared : later;
            Arrays.setAll(values, at -> values[at] * (1 + 0.02 * random.nextGaussian()));
            boolean gap = day > 0 && day % 2 == 0 && random.nextInt(8) == 0;
            series.append(
                    "%s,%s,%s,%s,%s\n".formatted(DAYS.get(day), values[0], gap ? "" : values[1], values[2], values[3]));
            rates.append(DAYS.get(day)).append(",EUR,").append(values[4]).append('\n');
        }
        return workspace
                .write("data/series.csv", series.toString())
                .write("data/fx.csv", rates.toString())
                .result()
                .allocations();
    }

    @Property(tries = 56, seed = "21")
    void weightsUpToADayAreTheSameWhateverFollowsIt(
            @ForAll long seed,
            @ForAll @IntRange(min = FIRST, max = 70) int today,
            @ForAll @IntRange(max = 6) int weights,
            @ForAll @IntRange(max = 3) int schedule) {
        try (ScratchFolder folder = new ScratchFolder()) {
            Workspace workspace = new Workspace(folder.path())
                    .write(
                            "m.yaml",
                            METHODOLOGY.formatted(SCHEDULES.get(schedule), WEIGHTS.get(weights), DAYS.get(FIRST)));
            List<Allocation> one = run(workspace, seed, today, seed + 1);
            List<Allocation> other = run(workspace, seed, today, seed + 2);

            Predicate<Allocation> known = day -> !day.date().isAfter(DAYS.get(today));
            assertThat(other.stream().filter(known))
                    .isNotEmpty()
                    .containsExactlyElementsOf(one.stream().filter(known).toList());
            assertThat(other).isNotEqualTo(one);
        }
    }
}
