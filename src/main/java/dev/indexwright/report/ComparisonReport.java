package dev.indexwright.report;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Origin;
import dev.indexwright.output.PageTable;
import dev.indexwright.result.Comparison;
import dev.indexwright.result.RuleChange;
import dev.indexwright.result.Statistics;
import dev.indexwright.result.WeightChange;
import dev.indexwright.text.Numbers;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the page of a comparison shows. */
public record ComparisonReport(
        Definition before,
        Definition after,
        Comparison comparison,
        Map<String, List<WeightChange>> latestWeights,
        Origin origin) {

    private static final int MOVES_SHOWN = 25;
    private static final int WEIGHTS_SHOWN = 10;

    /** The bonds that one rule lets in or puts out. */
    public record RuleEffect(String rule, boolean enters, int bonds, double weight) {}

    /** Without the description, which heads the page. */
    public List<RuleChange> rules() {
        return comparison.rules().stream()
                .filter(change -> !(change.where().isEmpty() && change.setting().equals("description")))
                .toList();
    }

    /** What the change does to the first index, in a few sentences. */
    public String summary() {
        Stream<String> members = latest().stream()
                .limit(1)
                .map(row ->
                        "At the rebalancing of %s, %s would enter index %s and %s would leave. A switch would trade %s of the index."
                                .formatted(
                                        row.after().rebalanceDate(),
                                        Numbers.count(
                                                counts().atLatest(row.after().index(), true), after.holds()),
                                        row.after().index(),
                                        Numbers.fixed(
                                                (double) counts().atLatest(
                                                                row.after().index(), false),
                                                0),
                                        Numbers.percent(row.weightMoved(), 2)));
        Stream<String> returns = comparison.performance().stream()
                .limit(1)
                .map(pair -> "From %s to %s, "
                                .formatted(
                                        pair.after().levels().firstKey(),
                                        pair.after().levels().lastKey())
                        + (Double.isNaN(pair.returnAfter())
                                ? "the level of %s would have differed by %s on average."
                                        .formatted(pair.after().label(), Numbers.fixed(pair.meanDifference(), 3))
                                : "%s would have returned %s in place of %s, a difference of %s."
                                        .formatted(
                                                pair.after().label(),
                                                Numbers.percent(pair.returnAfter(), 3),
                                                Numbers.percent(pair.returnBefore(), 3),
                                                Numbers.basisPoints(pair.trackingDifference()))));
        return Stream.concat(members, returns).collect(Collectors.joining(" "));
    }

    private MoveCounts counts() {
        return new MoveCounts(comparison);
    }

    public PageTable<Comparison.Performance> performance() {
        return PageTable.of(comparison.performance())
                .text("Index", pair -> pair.after().index())
                .text(
                        "Series",
                        "muted",
                        pair -> pair.after().currency() + " "
                                + pair.after().returnType().keyword())
                .number(
                        "Last level before",
                        pair -> pair.before().levels().lastEntry().getValue(),
                        3)
                .number(
                        "Last level after",
                        pair -> pair.after().levels().lastEntry().getValue(),
                        3)
                .signed("Mean difference", Comparison.Performance::meanDifference, points -> Numbers.fixed(points, 3))
                .percent("Return before", Comparison.Performance::returnBefore, 3)
                .percent("Return after", Comparison.Performance::returnAfter, 3)
                .signed("Tracking difference", Comparison.Performance::trackingDifference, Numbers::basisPoints)
                .signed("Annualised tracking error", Comparison.Performance::trackingError, Numbers::basisPoints);
    }

    public PageTable<Comparison.Rebalancing> members() {
        MoveCounts counts = counts();
        return PageTable.of(latest())
                .text("Index", row -> row.after().index())
                .text("Members", "number", row -> both(row, side -> Numbers.fixed(side.count(), 0)))
                .number(
                        "Enter at the latest",
                        row -> (double) counts.atLatest(row.after().index(), true),
                        0)
                .number(
                        "Leave at the latest",
                        row -> (double) counts.atLatest(row.after().index(), false),
                        0)
                .number("Enter at any", row -> (double) counts.atAny(row.after().index(), true), 0)
                .number("Leave at any", row -> (double) counts.atAny(row.after().index(), false), 0)
                .percent("Turnover to switch", Comparison.Rebalancing::weightMoved, 2)
                .text(
                        "Mean turnover",
                        "number",
                        row -> Numbers.percent(meanTurnover(row.after().index(), false), 2) + " → "
                                + Numbers.percent(meanTurnover(row.after().index(), true), 2))
                .text("Yield", "number", row -> both(row, side -> Numbers.percent(side.yield() / 100, 2)))
                .text(
                        "Modified duration",
                        "number",
                        row -> both(row, side -> Numbers.fixed(side.modifiedDuration(), 2)));
    }

    private static String both(Comparison.Rebalancing row, Function<Statistics, String> figure) {
        return figure.apply(row.before()) + " → " + figure.apply(row.after());
    }

    /** Of each index. */
    public List<Comparison.Rebalancing> latest() {
        Map<String, Comparison.Rebalancing> latest = new LinkedHashMap<>();
        comparison.rebalancings().forEach(row -> latest.put(row.after().index(), row));
        return List.copyOf(latest.values());
    }

    /** Over an index's rebalancings. */
    private double meanTurnover(String index, boolean changed) {
        return comparison.rebalancings().stream()
                .filter(row -> row.after().index().equals(index))
                .mapToDouble(row -> (changed ? row.after() : row.before()).turnover())
                .filter(turnover -> !Double.isNaN(turnover))
                .average()
                .orElse(Double.NaN);
    }

    private Stream<Comparison.Move> movesAt(Comparison.Rebalancing row) {
        return comparison.moves().stream()
                .filter(move -> move.index().equals(row.after().index())
                        && move.rebalanceDate().equals(row.after().rebalanceDate()));
    }

    public List<RuleEffect> effects(Comparison.Rebalancing row) {
        Map<String, RuleEffect> effects = new TreeMap<>();
        movesAt(row)
                .forEach(move -> effects.merge(
                        move.rule() + move.enters(),
                        new RuleEffect(move.rule(), move.enters(), 1, move.weight()),
                        (sum, one) -> new RuleEffect(
                                sum.rule(), sum.enters(), sum.bonds() + 1, sum.weight() + one.weight())));
        return List.copyOf(effects.values());
    }

    public PageTable<Comparison.Move> largestMoves(Comparison.Rebalancing row) {
        return PageTable.of(movesAt(row)
                        .sorted(Comparator.comparingDouble(Comparison.Move::weight)
                                .reversed())
                        .limit(MOVES_SHOWN)
                        .toList())
                .text("Id", "id", Comparison.Move::id)
                .text("Name", "name", move -> origin.nameOf(move.id()))
                .text("Change", move -> move.enters() ? "enters" : "leaves")
                .percent("Weight", Comparison.Move::weight, 3)
                .text("Rule", "id", Comparison.Move::rule)
                .text("Why it is, or was, out", "prose", Comparison.Move::detail);
    }

    /** Of the bonds that stay. */
    public PageTable<WeightChange> largestWeightChanges(Comparison.Rebalancing row) {
        return PageTable.of(latestWeights.getOrDefault(row.after().index(), List.of()).stream()
                        .filter(change ->
                                change.rebalanceDate().equals(row.after().rebalanceDate())
                                        && change.before() > 0
                                        && change.after() > 0)
                        .sorted(Comparator.comparingDouble(change -> -Math.abs(change.after() - change.before())))
                        .limit(WEIGHTS_SHOWN)
                        .toList())
                .text("Id", "id", WeightChange::id)
                .text("Name", "name", change -> origin.nameOf(change.id()))
                .percent("Before", WeightChange::before, 3)
                .percent("After", WeightChange::after, 3);
    }
}
