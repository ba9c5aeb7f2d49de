package dev.indexwright.construction.selection;

import static java.util.Objects.requireNonNull;

import dev.indexwright.result.Verdict;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One criterion's verdict on every security. Each comes from the rules: none is presumed. */
final class Verdicts {

    private static final List<Verdict> ALL = List.of(Verdict.values());

    private final Map<Verdict, BitSet> securities = new EnumMap<>(Verdict.class);
    private final Map<Integer, String> reasons = new HashMap<>();

    Verdicts() {
        ALL.forEach(verdict -> securities.put(verdict, new BitSet()));
    }

    BitSet with(Verdict verdict) {
        return requireNonNull(securities.get(verdict));
    }

    Verdict on(int security) {
        for (Verdict verdict : ALL) {
            if (with(verdict).get(security)) {
                return verdict;
            }
        }
        throw new IllegalStateException("security " + security + " has not been judged");
    }

    /** The securities that fail, or lack a value. */
    BitSet keptOut() {
        BitSet out = (BitSet) with(Verdict.FAILED).clone();
        out.or(with(Verdict.MISSING_DATA));
        return out;
    }

    /** The securities that pass, or are exempt. */
    BitSet passing() {
        BitSet passing = (BitSet) with(Verdict.PASSED).clone();
        passing.or(with(Verdict.EXEMPT));
        return passing;
    }

    /** Takes the securities that this criterion keeps out from the set. */
    void removeFrom(BitSet eligible) {
        eligible.andNot(with(Verdict.FAILED));
        eligible.andNot(with(Verdict.MISSING_DATA));
    }

    void forget(BitSet these) {
        securities.values().forEach(set -> set.andNot(these));
        reasons.keySet().removeIf(these::get);
    }

    /** Keeps the words of a rule that compares securities, which no condition could give back. */
    void explain(int security, String reason) {
        reasons.merge(security, reason, (one, other) -> one.compareTo(other) <= 0 ? one : other);
    }

    String reason(int security) {
        return reasons.getOrDefault(security, "");
    }
}
