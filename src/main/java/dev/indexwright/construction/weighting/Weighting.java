package dev.indexwright.construction.weighting;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.BitSets;
import dev.indexwright.calc.Parallel;
import dev.indexwright.construction.capping.AppliedCap;
import dev.indexwright.construction.capping.Capper;
import dev.indexwright.construction.capping.Capping;
import dev.indexwright.construction.selection.Selection;
import dev.indexwright.field.FieldType;
import dev.indexwright.formula.columns.Gap;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.WeightingRule;
import dev.indexwright.problem.InputException;
import dev.indexwright.universe.SecurityRow;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Weights the members of a family's indices by their values or by a formula, and caps them. A security's place among those that are held is its slot. */
public final class Weighting {
    /** What a kind's securities are worth, at the prices at which weights hold. */
    public interface MarketValues {
        /** The members are given by slot, each with the factor that it has from a parent index, or 1. */
        Shares of(int index, int[] slots, double[] factors);
    }

    /**
     * Each member's share of an index, summing to 1; all zero if the index is worth nothing. Any shares after the members' are
     * cash, which a formula does not weight, and which is exempt from caps.
     */
    public interface Shares {
        double[] uncapped();

        /** With the members' factors. */
        double[] weights();
    }

    /** What came of one index. */
    public sealed interface Outcome {}

    /** A member's factor is its final weight over its weight by market value. Its tilt is the same before any cap. */
    @SuppressWarnings("ArrayRecordComponent") // One for each of up to a million securities, and never compared.
    public record Weighted(int[] slots, double[] tilts, double[] factors, List<AppliedCap> caps) implements Outcome {}

    /** The index cannot go on, because of the cap with that id. */
    public record Stopped(String cap, String reason) implements Outcome {}

    private final Capper capper = new Capper();
    private final Edition edition;
    private final Selection selection;
    private final boolean fromParent;
    private final Set<Integer> needed = new TreeSet<>();
    private final BitSet held = new BitSet();

    /** With {@code fromParent}, a sub-index starts from its securities' capped weights in its parent. */
    public Weighting(Selection selection, List<Integer> indices, boolean fromParent) {
        this.edition = selection.edition();
        this.selection = selection;
        this.fromParent = fromParent;
        indices.forEach(
                index -> IntStream.iterate(index, at -> at >= 0, this::source).forEach(needed::add));
        needed.forEach(index -> held.or(selection.members(index)));
    }

    /** The index that one takes its weights from, or -1. */
    private int source(int index) {
        return fromParent && edition.weightingOwner(index) != index ? edition.parentOf(index) : -1;
    }

    /** The securities that need a value. */
    public BitSet held() {
        return held;
    }

    /** By index position, for the indices that were asked for and any that they take their weights from. */
    public Map<Integer, Outcome> weigh(MarketValues values) {
        int[] securities = BitSets.numbers(held);
        int[] slotOf = new int[held.length()];
        IntStream.range(0, securities.length).forEach(slot -> slotOf[securities[slot]] = slot);
        CapGroups groups = new CapGroups(selection, securities);
        Map<Integer, Supplier<Outcome>> started = new TreeMap<>();
        Map<Integer, Outcome> outcomes = new TreeMap<>();
        IntFunction<Outcome> await = index -> outcomes.computeIfAbsent(
                index, key -> requireNonNull(started.get(key)).get());
        for (int index : needed) {
            Outcome parent = source(index) < 0 ? null : await.apply(source(index));
            if (parent instanceof Stopped stop) {
                started.put(
                        index,
                        () -> new Stopped(
                                stop.cap(),
                                "it takes its weights from "
                                        + edition.indices().get(source(index)).id() + ", which has stopped"));
                continue;
            }
            int[] slots = slotsOf(selection.members(index), slotOf);

            Shares shares = values.of(index, slots, inherited(parent, Weighted::factors, slots));
            Optional<double[]> byFormula = parent == null ? byFormula(index, shares.uncapped()) : Optional.empty();
            double[] tilts = byFormula
                    .map(weights -> over(weights, shares.uncapped(), 0))
                    .orElseGet(() -> parent == null
                            ? ones(shares.uncapped().length)
                            : inherited(parent, Weighted::tilts, slots));
            List<AppliedCap> caps = edition.capsOn(edition.indices().get(index)).stream()
                    .map(cap -> groups.of(cap, index, slots))
                    .map(cap -> new AppliedCap(
                            cap.cap(), cap.grouping().withExempt(tilts.length - slots.length), cap.bounds()))
                    .toList();
            Weighted uncapped = new Weighted(slots, tilts, tilts, caps);
            // The rules see every group, which takes time, so they run on another thread.
            started.put(
                    index,
                    Parallel.start(
                            () -> cap(uncapped, byFormula.orElse(shares.weights()), shares.uncapped()),
                            caps.isEmpty() ? 0 : slots.length));
        }
        started.forEach((index, outcome) -> outcomes.computeIfAbsent(index, key -> outcome.get()));
        return outcomes;
    }

    private static int[] slotsOf(BitSet members, int[] slotOf) {
        int[] slots = BitSets.numbers(members);
        for (int member = 0; member < slots.length; member++) {
            slots[member] = slotOf[slots[member]];
        }
        return slots;
    }

    /** Caps an index again between rebalancings, from the weights that these securities have. The selection gives their groups. */
    public static Capping capAgain(Selection selection, int index, int[] members, double[] weights) {
        CapGroups groups = new CapGroups(selection, members);
        int[] slots = IntStream.range(0, members.length).toArray();
        return new Capper()
                .cap(
                        weights,
                        selection.edition().capsOn(selection.edition().indices().get(index)).stream()
                                .map(cap -> groups.of(cap, index, slots))
                                .toList());
    }

    /** All 1 for an index that takes nothing from a parent. */
    private static double[] inherited(@Nullable Outcome parent, Function<Weighted, double[]> column, int[] slots) {
        double[] factors = ones(slots.length);
        if (parent instanceof Weighted above) {
            Arrays.setAll(factors, member -> column.apply(above)[Arrays.binarySearch(above.slots(), slots[member])]);
        }
        return factors;
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The members' weights in proportion to the index's formula; empty if it has none. */
    private Optional<double[]> byFormula(int index, double[] byMarketValue) {
        WeightingRule rule = edition.weightingOf(index);
        if (rule.by() == null || selection.members(index).isEmpty()) {
            return Optional.empty();
        }
        Values values =
                selection.asWeightsSee(edition.weightingOwner(index), index).of(rule.by());
        String role = "the weight in index " + edition.indices().get(index).id();
        int[] members = selection.members(index).stream().toArray();
        double[] amounts = Arrays.stream(members)
                .mapToDouble(security -> nonNegative(selection, rule.clause(), role, values, security))
                .toArray();
        double total = Arrays.stream(amounts).sum();
        if (total == 0 || Double.isInfinite(total)) {
            throw new InputException(
                    rule.clause().location(),
                    "%s is %s for every member on %s"
                            .formatted(
                                    role,
                                    total == 0 ? "0" : "too large to add up",
                                    selection.dates().rebalance()),
                    "an index needs some weight to hold");
        }
        IntStream.range(0, members.length)
                .filter(member -> amounts[member] > 0 && !(byMarketValue[member] > 0))
                .findFirst()
                .ifPresent(member -> {
                    SecurityRow row = selection.row(members[member]);
                    throw new InputException(
                            row.location(),
                            "%s cannot be given to %s on %s, because it is worth nothing"
                                    .formatted(role, row.id(), selection.dates().rebalance()),
                            "keep it out with a rule such as market_value > 0");
                });
        double invested = 1 - Arrays.stream(byMarketValue).skip(members.length).sum();
        double[] weights = byMarketValue.clone();
        IntStream.range(0, members.length).forEach(member -> weights[member] = invested * amounts[member] / total);
        return Optional.of(weights);
    }

    /** A member's value of a formula that gives a weight or a bound. Throws if it is empty or negative. */
    static double nonNegative(Selection selection, Clause clause, String role, Values values, int security) {
        double value = values.at(security);
        if (value >= 0) {
            return value;
        }
        SecurityRow row = selection.row(security);
        String why = values.gaps().of(security).map(Gap::toString).collect(Collectors.joining(" and "));
        throw new InputException(
                clause.location(),
                "%s is %s for %s (%s) on %s%s"
                        .formatted(
                                role,
                                selection.vocabulary().show(FieldType.NUMBER, value),
                                row.id(),
                                row.location(),
                                selection.dates().rebalance(),
                                why.isEmpty() ? "" : ", because " + why),
                "keep such securities out with a rule, or give them a value with "
                        + (value < 0 ? "max(.., 0)" : "coalesce(.., ..)"));
    }

    private Outcome cap(Weighted uncapped, double[] weights, double[] byMarketValue) {
        Capping outcome = capper.cap(
                weights,
                Arrays.stream(weights, 0, uncapped.slots().length).anyMatch(weight -> weight > 0)
                        ? uncapped.caps()
                        : List.of());
        if (outcome instanceof Capping.Infeasible infeasible) {
            return new Stopped(infeasible.cap().clause().id(), infeasible.reason());
        }
        Capping.Met met = (Capping.Met) outcome;
        double[] factors = over(met.weights(), byMarketValue, 1);
        for (int member = 0; member < factors.length; member++) {
            factors[member] = uncapped.tilts()[member] == 0 ? 0 : factors[member];
        }
        return new Weighted(uncapped.slots(), uncapped.tilts(), factors, met.caps());
    }

    private static double[] over(double[] weights, double[] byMarketValue, double ifWorthless) {
        double[] factors = new double[weights.length];
        for (int member = 0; member < factors.length; member++) {
            factors[member] = byMarketValue[member] == 0 ? ifWorthless : weights[member] / byMarketValue[member];
        }
        return factors;
    }
}
