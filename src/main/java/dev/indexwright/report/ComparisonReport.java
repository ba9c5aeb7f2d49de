package dev.indexwright.report;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Manifest;
import dev.indexwright.result.Comparison;
import dev.indexwright.result.WeightChange;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the page of a comparison shows. */
public record ComparisonReport(
        Definition before,
        Definition after,
        Comparison comparison,
        Map<String, List<WeightChange>> latestWeights,
        Manifest manifest) {

    private static final int MOVES_SHOWN = 25;
    private static final int WEIGHTS_SHOWN = 10;

    /** The bonds that one rule lets in or puts out. */
    public record RuleEffect(String rule, boolean enters, int bonds, double weight) {}

    /** Of each index. */
    public List<Comparison.Rebalancing> latest() {
        Map<String, Comparison.Rebalancing> latest = new LinkedHashMap<>();
        comparison.rebalancings().forEach(row -> latest.put(row.after().index(), row));
        return List.copyOf(latest.values());
    }

    /** Over an index's rebalancings. */
    public double meanTurnover(String index, boolean changed) {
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

    public long count(Comparison.Rebalancing row, boolean entering) {
        return movesAt(row).filter(move -> move.enters() == entering).count();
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

    public List<Comparison.Move> largestMoves(Comparison.Rebalancing row) {
        return movesAt(row)
                .sorted(Comparator.comparingDouble(Comparison.Move::weight).reversed())
                .limit(MOVES_SHOWN)
                .toList();
    }

    /** Of the bonds that stay. */
    public List<WeightChange> largestWeightChanges(Comparison.Rebalancing row) {
        return latestWeights.getOrDefault(row.after().index(), List.of()).stream()
                .filter(change -> change.rebalanceDate().equals(row.after().rebalanceDate())
                        && change.before() > 0
                        && change.after() > 0)
                .sorted(Comparator.comparingDouble(change -> -Math.abs(change.after() - change.before())))
                .limit(WEIGHTS_SHOWN)
                .toList();
    }
}
