package dev.indexwright.formula.columns;

import dev.indexwright.calc.BitSets;
import dev.indexwright.formula.Formula;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which securities each {@link Gap} touches. It never changes, and is nearly always empty. */
public final class Gaps {
    public static final Gaps NONE = new Gaps(Map.of());

    private final Map<Gap, BitSet> securities;

    private Gaps(Map<Gap, BitSet> securities) {
        this.securities = securities;
    }

    public static Gaps of(Formula at, Gap.Cause cause, BitSet securities) {
        return securities.isEmpty() ? NONE : new Gaps(Map.of(new Gap(at, cause), securities));
    }

    public boolean isEmpty() {
        return securities.isEmpty();
    }

    public Gaps and(Gaps other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        Map<Gap, BitSet> both = new LinkedHashMap<>(securities);
        other.securities.forEach((gap, those) -> both.merge(gap, those, (one, more) -> {
            BitSet all = (BitSet) one.clone();
            all.or(more);
            return all;
        }));
        return new Gaps(both);
    }

    /** Each gap with the securities that a function gives for it. */
    public Gaps map(BiFunction<Gap, BitSet, BitSet> change) {
        if (isEmpty()) {
            return this;
        }
        Map<Gap, BitSet> changed = new LinkedHashMap<>();
        securities.forEach((gap, those) -> changed.put(gap, change.apply(gap, those)));
        changed.values().removeIf(BitSet::isEmpty);
        return changed.isEmpty() ? NONE : new Gaps(changed);
    }

    public Gaps only(Predicate<Gap> kept) {
        return map((gap, those) -> kept.test(gap) ? those : new BitSet());
    }

    /** Without the empty cells and the missing history. */
    public Gaps faults() {
        return only(gap -> !gap.isAbsence());
    }

    public Gaps lacks() {
        return only(Gap::isLack);
    }

    public Gaps among(IntPredicate kept) {
        return map((gap, those) -> BitSets.of(those.stream().filter(kept)));
    }

    public BitSet securities() {
        BitSet all = new BitSet();
        securities.values().forEach(all::or);
        return all;
    }

    public Stream<Gap> of(int security) {
        return securities.entrySet().stream()
                .filter(gap -> gap.getValue().get(security))
                .map(Map.Entry::getKey);
    }

    public void forEach(BiConsumer<Gap, BitSet> visitor) {
        securities.forEach(visitor);
    }
}
