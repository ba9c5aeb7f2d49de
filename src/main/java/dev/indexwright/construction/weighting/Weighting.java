package dev.indexwright.construction.weighting;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.Parallel;
import dev.indexwright.calc.capping.Grouping;
import dev.indexwright.construction.capping.AppliedCap;
import dev.indexwright.construction.capping.Capper;
import dev.indexwright.construction.capping.Capping;
import dev.indexwright.construction.selection.Selection;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Edition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Weights the members of a family's indices by their values, and caps them. A security's place among those that are held is its slot. */
public final class Weighting {
    /** What a kind's securities are worth, at the prices at which caps hold. */
    public interface Values {
        /** The members are given by slot, each with the factor that it has from a parent index, or 1. */
        Shares of(int index, int[] slots, double[] factors);
    }

    /** Each member's share of an index, summing to 1; all zero if the index is worth nothing. */
    public interface Shares {
        double[] uncapped();

        /** With the members' factors. */
        double[] weights();
    }

    /** What came of one index. */
    public sealed interface Outcome {}

    /** A member's factor is its capped weight over its uncapped one. */
    @SuppressWarnings("ArrayRecordComponent") // One for each of up to a million securities, and never compared.
    public record Weighted(int[] slots, double[] factors, List<AppliedCap> caps) implements Outcome {}

    /** The index cannot go on, because of the cap with that id. */
    public record Stopped(String cap, String reason) implements Outcome {}

    private final Capper capper = new Capper();
    private final Edition edition;
    private final Selection selection;
    private final boolean fromParent;
    private final Set<Integer> needed = new TreeSet<>();
    private final BitSet held = new BitSet();

    /** With {@code fromParent}, a sub-index starts from its securities' capped weights in its parent. */
    public Weighting(Edition edition, Selection selection, List<Integer> indices, boolean fromParent) {
        this.edition = edition;
        this.selection = selection;
        this.fromParent = fromParent;
        indices.forEach(
                index -> IntStream.iterate(index, at -> at >= 0, this::source).forEach(needed::add));
        needed.forEach(index -> held.or(selection.members(index)));
    }

    /** The index that one takes its weights from, or -1. */
    private int source(int index) {
        return fromParent ? edition.parentOf(index) : -1;
    }

    /** The securities that need a value. */
    public BitSet held() {
        return held;
    }

    /** By index position, for the indices that were asked for and any that they take their weights from. */
    public Map<Integer, Outcome> weigh(Values values) {
        int[] securities = held.stream().toArray();
        int[] slotOf = new int[held.length()];
        IntStream.range(0, securities.length).forEach(slot -> slotOf[securities[slot]] = slot);
        // The indices that share a cap share the work of grouping.
        Map<Cap, Grouping> groupings = new HashMap<>();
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
            int[] slots = selection.members(index).stream()
                    .map(security -> slotOf[security])
                    .toArray();
            double[] factors = Arrays.stream(slots)
                    .mapToDouble(slot -> parent instanceof Weighted above
                            ? above.factors()[Arrays.binarySearch(above.slots(), slot)]
                            : 1)
                    .toArray();
            List<AppliedCap> caps = edition.capsOn(edition.indices().get(index)).stream()
                    .map(cap -> new AppliedCap(
                            cap,
                            groupings
                                    .computeIfAbsent(cap, same -> selection.grouping(cap, securities))
                                    .subset(slots)))
                    .toList();
            Shares shares = values.of(index, slots, factors);
            // The rules see every group, which takes time, so they run on another thread.
            started.put(index, Parallel.start(() -> cap(slots, shares, caps), caps.isEmpty() ? 0 : slots.length));
        }
        started.forEach((index, outcome) -> outcomes.computeIfAbsent(index, key -> outcome.get()));
        return outcomes;
    }

    private Outcome cap(int[] slots, Shares shares, List<AppliedCap> caps) {
        Capping outcome = capper.cap(
                shares.weights(), Arrays.stream(shares.weights()).anyMatch(weight -> weight > 0) ? caps : List.of());
        if (outcome instanceof Capping.Infeasible infeasible) {
            return new Stopped(infeasible.cap().clause().id(), infeasible.reason());
        }
        Capping.Met met = (Capping.Met) outcome;
        double[] uncapped = shares.uncapped();
        double[] factors = new double[slots.length];
        Arrays.setAll(factors, member -> uncapped[member] == 0 ? 1 : met.weights()[member] / uncapped[member]);
        return new Weighted(slots, factors, met.caps());
    }
}
