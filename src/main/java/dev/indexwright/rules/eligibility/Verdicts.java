package dev.indexwright.rules.eligibility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.result.Verdict;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** One criterion's verdict on every bond. A bond with no signal raised has passed. */
final class Verdicts {

    private final Map<Verdict, BitSet> bonds = new EnumMap<>(Verdict.class);
    private final Map<Integer, String> reasons = new HashMap<>();

    Verdicts() {
        Arrays.stream(Verdict.values()).forEach(verdict -> bonds.put(verdict, new BitSet()));
    }

    BitSet with(Verdict verdict) {
        return requireNonNull(bonds.get(verdict));
    }

    Verdict on(int bond) {
        for (Map.Entry<Verdict, BitSet> verdict : bonds.entrySet()) {
            if (verdict.getValue().get(bond)) {
                return verdict.getKey();
            }
        }
        return Verdict.PASSED;
    }

    boolean keepsOut(int bond) {
        return with(Verdict.FAILED).get(bond) || with(Verdict.MISSING_DATA).get(bond);
    }

    /** Takes the bonds that this criterion keeps out from the set. */
    void removeFrom(BitSet eligible) {
        eligible.andNot(with(Verdict.FAILED));
        eligible.andNot(with(Verdict.MISSING_DATA));
    }

    void forget(BitSet these) {
        bonds.values().forEach(set -> set.andNot(these));
        reasons.keySet().removeIf(these::get);
    }

    /** Keeps the words of a rule that compares bonds, which no condition could give back. */
    void explain(int bond, String reason) {
        reasons.merge(bond, reason, (one, other) -> one.compareTo(other) <= 0 ? one : other);
    }

    String reason(int bond) {
        return reasons.getOrDefault(bond, "");
    }
}
