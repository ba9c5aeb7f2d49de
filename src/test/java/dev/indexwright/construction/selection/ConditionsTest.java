package dev.indexwright.construction.selection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.RunListener;
import dev.indexwright.testing.Workspace;
import dev.indexwright.time.RebalancingDates;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each condition, compiled to Drools and kept up to date over a year, against the same thing said in Java. There are
 * enough bonds for Drools to recompile its constraints on the way.
 */
class ConditionsTest {

    record Invented(
            String id,
            String colour,
            Integer score,
            LocalDate maturity,
            LocalDate call,
            boolean green,
            String rating) {}

    interface Oracle {
        boolean holds(Invented bond, RebalancingDates dates, boolean member);
    }

    private static final List<Invented> BONDS = invent();

    private static List<Invented> invent() {
        Random random = new Random(1);
        List<String> colours = List.of("red", "NO", "NA", "it's \\ $x ) then end //", "");
        return IntStream.range(0, 120)
                .mapToObj(n -> new Invented(
                        "B%03d".formatted(n),
                        colours.get(n % colours.size()),
                        n % 7 == 0 ? null : random.nextInt(10) - 3,
                        LocalDate.of(2026, 1, 27).plusDays(n / 8 * 30L + n % 8),
                        n % 3 == 0 ? null : LocalDate.of(2024, 1, 20).plusDays(3L * n),
                        random.nextBoolean(),
                        List.of("AA", "Baa3", "BB+", "NR").get(n % 4)))
                .toList();
    }

    private static Arguments when(String condition, Oracle oracle) {
        return Arguments.of(condition, oracle);
    }

    static Stream<Arguments> onNumbersAndFlags() {
        return Stream.of(
                when("score >= -1 and score != 4", (b, d, m) -> b.score != null && b.score >= -1 && b.score != 4),
                when("not score < 2", (b, d, m) -> b.score == null || b.score >= 2),
                when(
                        "green or score = 1 and colour is empty",
                        (b, d, m) -> b.green || (Integer.valueOf(1).equals(b.score) && b.colour.isEmpty())),
                when(
                        "(green = false or score <= 0) and colour is not empty",
                        (b, d, m) -> (!b.green || (b.score != null && b.score <= 0)) && !b.colour.isEmpty()));
    }

    static Stream<Arguments> onTextAndTables() {
        return Stream.of(
                when("colour in ['RED', 'NA', 'blue']", (b, d, m) -> b.colour.equals("red") || b.colour.equals("NA")),
                when("colour not in ['NO']", (b, d, m) -> !b.colour.isEmpty() && !b.colour.equals("NO")),
                when("colour = 'it''s \\ $x ) then end //'", (b, d, m) -> b.colour.startsWith("it's")),
                when(
                        "score > floor[colour]",
                        (b, d, m) -> b.score != null
                                && (b.colour.equals("red") ? b.score > 2 : b.colour.equals("NO") && b.score > 0)),
                when("lowest_rating >= 'BBB-'", (b, d, m) -> b.rating.equals("AA") || b.rating.equals("Baa3")));
    }

    static Stream<Arguments> onTheSchedule() {
        return Stream.of(
                when(
                        "maturity >= month_end + 2 years",
                        (b, d, m) -> !b.maturity.isBefore(d.month().plusYears(2).atEndOfMonth())),
                when(
                        "rebalance_date + 24 months < maturity",
                        (b, d, m) -> d.rebalance().plusMonths(24).isBefore(b.maturity)),
                when(
                        "first_call_date - 10 days <= reference_date",
                        (b, d, m) -> b.call != null && !b.call.minusDays(10).isAfter(d.reference())),
                when(
                        "first_call_date != month_end",
                        (b, d, m) -> b.call != null && !b.call.equals(d.month().atEndOfMonth())),
                when(
                        "green or announcement_date + 2 business days > 2024-06-28",
                        (b, d, m) -> b.green || d.rebalance().isAfter(LocalDate.of(2024, 6, 28))),
                when(
                        "is_member and green or first_call_date > month_end and first_call_date < month_end + 40 days",
                        (b, d, m) -> (m && b.green)
                                || (b.call != null
                                        && b.call.isAfter(d.month().atEndOfMonth())
                                        && b.call.isBefore(
                                                d.month().atEndOfMonth().plusDays(40)))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"onNumbersAndFlags", "onTextAndTables", "onTheSchedule"})
    void theRulesAgreeWithJava(String condition, Oracle oracle, @TempDir Path folder) {
        Workspace workspace = Workspace.standard(folder)
                .replace("m.yaml", "require: par >= 100 million", "require: |\n      " + condition)
                .append(
                        "m.yaml",
                        "fields:\n  colour: {type: text, optional: true}\n  score: {type: number, optional: true}\n  green: flag\ntables:\n  floor: {red: 2, NO: 0}\n")
                .write(
                        "data/bonds.csv",
                        Workspace.HEADER + ",colour,score,first_call_date,green,rating_fitch\n"
                                + BONDS.stream()
                                        .map(b -> "%s,X,USD,4,fixed,2,30/360,2020-01-01,%s,1000,%s,%s,%s,%s,%s\n"
                                                .formatted(
                                                        b.id,
                                                        b.maturity,
                                                        b.colour,
                                                        Objects.toString(b.score, ""),
                                                        Objects.toString(b.call, ""),
                                                        b.green,
                                                        b.rating))
                                        .collect(Collectors.joining()))
                .priceAtPar(BONDS.stream().map(Invented::id).toList(), LocalDate.of(2024, 12, 31));
        List<Composition> compositions = new ArrayList<>();

        Indexwright.run(workspace.methodology(), workspace.request().listening(new RunListener() {
            @Override
            public void rebalanced(Composition composition) {
                compositions.add(composition);
            }
        }));

        assertThat(compositions)
                .hasSize(12)
                .anyMatch(index -> !index.constituents().isEmpty());
        List<String> members = List.of();
        for (Composition index : compositions) {
            List<String> before = members;
            members = BONDS.stream()
                    .filter(bond -> oracle.holds(bond, index.dates(), before.contains(bond.id)))
                    .map(Invented::id)
                    .toList();
            assertThat(index.constituents())
                    .as("%s", index.dates())
                    .map(Constituent::id)
                    .isEqualTo(members);
        }
    }
}
