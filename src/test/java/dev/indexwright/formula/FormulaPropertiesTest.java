package dev.indexwright.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.ledger.Resumption;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.ProForma;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.RandomMarket;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of every function, on seeded random markets. */
class FormulaPropertiesTest {
    /** Each is true of some bonds and false of others, and needs nothing of earlier rebalancings. */
    private static final List<String> WITHOUT_MEMORY = List.of(
            "sum(par per issuer where passes('rated')) > 1 billion",
            "score / (par / 1 million) > mean(score / (par / 1 million))",
            "par > median(par per currency)",
            "lowest(middle_rating per issuer) >= 'BB+' or highest(maturity per issuer) < 2050-01-01",
            "any(score = 8 per issuer)",
            "count(distinct currency per issuer where score > 3) = 2",
            "rank(market_value descending) <= 12",
            "percentile(yield per currency) > 50%",
            "zscore(modified_duration * convexity + yield_to_worst) > 0",
            "in_currency(par, 'EUR') > 270 million",
            "ever(average_rating < 'BBB-')",
            "since(highest_rating >= 'A') < reference_date - 20 days",
            "years_between(month_end, maturity) > 1.1 * coalesce(score, 4) + 8",
            "change(price, 3) > 0",
            "lag(par, 10) = par",
            "moving_mean(volume * price, 10) > 2450",
            "moving_stdev(change(market_value, 1), 8) > 1.5%",
            "moving_correlation(price, volume, 9) > 0",
            "moving_max(rank(price), 3) - moving_min(rank(price), 3) > moving_median(volume, 5) / 2",
            "moving_sum(if priced_between(reference_date, reference_date) then 1 else 0, 5) = 5");

    private static final List<String> WITH_MEMORY = List.of(
            "ewma(price, 80%, 5) > 100",
            "not previous(price) > price",
            "not previous(previous(issuer)) != issuer",
            "not previous(passes('own')) or score > 5",
            "(price > 100 or is_member and rebalancings_in < 2) and not rebalancings_out < 2");

    private static final String FAMILY = """
        format: 1
        name: Random
        kind: bond
        calendar: weekdays
        schedule: {frequency: monthly, reference: T-3}
        fields: {score: number}
        rules: [{id: rated, says: Rated., require: lowest_rating is not empty}]
        indices:
        """;

    private static final LocalDate MAY = LocalDate.of(2024, 5, 31);

    @TempDir
    Path folder;

    private static String index(String id, String settings) {
        return "  - {id: %s, name: One, base: {date: 2024-01-31, value: 100}, publish: [{currency: USD}], %s}\n"
                .formatted(id, settings);
    }

    /** An index for each condition. */
    private Workspace family(Stream<String> conditions, String more) {
        List<String> all = conditions.toList();
        return new Workspace(folder)
                .write(
                        "m.yaml",
                        FAMILY
                                + IntStream.range(0, all.size())
                                        .mapToObj(at -> index(
                                                "i" + at,
                                                "rules: [{id: own, says: Own., require: \"" + all.get(at) + "\"}]"))
                                        .collect(Collectors.joining())
                                + more);
    }

    private static Map<String, List<String>> members(ProForma proForma) {
        return proForma.compositions().stream()
                .collect(Collectors.toMap(
                        Composition::index,
                        index -> index.constituents().stream()
                                .map(Constituent::id)
                                .toList()));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void dataDatedAfterAReferenceDateNeverChangesThatSelection(long seed) {
        Workspace workspace = family(
                Stream.concat(WITHOUT_MEMORY.stream(), WITH_MEMORY.stream()),
                index(
                        "top",
                        "rules: [{id: top, says: Top., top: {count: 8, by: [market_value descending], enter: 5, keep: 12}}], weighting: {by: 1 / modified_duration}"));
        LocalDate reference = LocalDate.of(2024, 3, 26);
        BiFunction<Long, LocalDate, ProForma> chosen = (future, month) -> Indexwright.rebalance(
                workspace.methodology(),
                RandomMarket.write(workspace, seed, reference, future).request(),
                month);
        Function<ProForma, List<Double>> weights = proForma -> proForma.compositions().stream()
                .flatMap(index -> index.constituents().stream())
                .map(Constituent::referenceWeight)
                .toList();
        ProForma one = chosen.apply(100L, reference);
        ProForma other = chosen.apply(200L, reference);

        assertThat(other.decisions()).isEqualTo(one.decisions());
        assertThat(weights.apply(other)).isEqualTo(weights.apply(one));
        assertThat(members(chosen.apply(200L, MAY))).isNotEqualTo(members(chosen.apply(100L, MAY)));
    }

    /** A run that starts at a rebalancing has no earlier answers, and so puts every bond to the rules. */
    @ParameterizedTest
    @ValueSource(longs = {3, 4})
    void skippingUnchangedBondsGivesWhatJudgingThemAllGives(long seed) {
        Workspace workspace =
                RandomMarket.write(family(WITHOUT_MEMORY.stream(), "").replace("m.yaml", "monthly", "weekly"), seed);
        Map<String, Set<List<String>>> seen = new HashMap<>();
        for (LocalDate day :
                List.of(LocalDate.of(2024, 2, 9), LocalDate.of(2024, 3, 22), LocalDate.of(2024, 4, 26), MAY)) {
            ProForma skipping = Indexwright.rebalance(workspace.methodology(), workspace.request(), day);

            assertThat(skipping.decisions())
                    .isEqualTo(Indexwright.rebalance(
                                    workspace.methodology(), workspace.request().from(day), day)
                            .decisions());
            members(skipping)
                    .forEach((index, ids) ->
                            seen.computeIfAbsent(index, none -> new HashSet<>()).add(ids));
        }
        assertThat(seen)
                .hasSameSizeAs(WITHOUT_MEMORY)
                .allSatisfy((index, memberships) ->
                        assertThat(memberships).as(index).hasSizeGreaterThan(1));
    }

    @ParameterizedTest
    @CsvSource({"5, true, 14", "6, false, 14"})
    void publishingInStepsGivesWhatOneRunGives(long seed, boolean readsAllHistory, int days) {
        publishes(seed, readsAllHistory, days);
    }

    @Test
    @Tag("soak")
    void andSoDoesPublishingEveryDay() {
        publishes(7, false, 1);
    }

    private void publishes(long seed, boolean readsAllHistory, int step) {
        Stream<String> conditions = Stream.concat(
                Stream.of("moving_mean(price, 15) > 100", "moving_mean(volume, 15) > 25")
                        .limit(readsAllHistory ? 2 : 1),
                WITH_MEMORY.stream().skip(readsAllHistory ? 0 : 1));
        Workspace workspace = RandomMarket.write(
                family(
                        conditions,
                        index(
                                        "weekly",
                                        "parent: i0, schedule: {frequency: weekly, day: Wednesday, reference: T-1, pricing: T}, weighting: {by: 1 + rebalancings_in}, rules: [{id: own, says: Own., exclude: rebalancings_in > 3}]")
                                + index(
                                        "staying",
                                        "schedule: {frequency: monthly, day: second Friday, select_in: [March]}, weighting: equal, rules: [{id: own, says: Own., require: price > 100}]")),
                seed);
        LocalDate last = LocalDate.of(2024, 4, step == 1 ? 19 : 30);
        LocalDate first = LocalDate.of(2024, 3, 20);
        workspace.post("publish", first.toString()).succeeded();
        Stream.concat(first.plusDays(step).datesUntil(last, Period.ofDays(step)), Stream.of(last))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .forEach(day -> {
                    workspace.post("publish", day.toString()).succeeded();
                    assertThat(Resumption.givesTheSameBits(workspace)).isOne();
                });
        workspace.run("--to", last.toString()).succeeded();

        assertThat(workspace.ledger("replay").succeeded().out()).contains("comes out the same");
        assertThat(CsvRows.parse(workspace.ledger("history").succeeded().out()))
                .map(row -> row.key("date", "index", "return_type", "level"))
                .containsExactlyInAnyOrderElementsOf(workspace.output("levels.csv").stream()
                        .map(row -> row.key("date", "index", "return_type", "level"))
                        .toList());
    }
}
