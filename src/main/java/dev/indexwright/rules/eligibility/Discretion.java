package dev.indexwright.rules.eligibility;

import dev.indexwright.data.Bonds;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.rules.committee.Ruling;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The committee's standing waivers and bars at one rebalancing, by the index whose rules they touch. */
final class Discretion {

    private final Map<Integer, Map<Integer, CommitteeDecision>> waived = new HashMap<>();
    private final Map<Integer, Map<Integer, CommitteeDecision>> barred = new HashMap<>();
    private final BitSet bonds = new BitSet();

    Discretion(List<Ruling> standing, Plan plan, Bonds all) {
        for (Ruling ruling : standing) {
            int bond = all.number(ruling.decision().id());
            int owner = plan.indexIds().indexOf(ruling.decision().index());
            bonds.set(bond);
            if (ruling instanceof Ruling.Bar) {
                barred.computeIfAbsent(owner, key -> new HashMap<>()).put(bond, ruling.decision());
            } else {
                // A bond cannot be in an index without being in its parents, so their rules are waived too.
                plan.owners(owner == Criterion.FAMILY ? plan.soleTopIndex() : owner)
                        .forEach(each -> waived.computeIfAbsent(each, key -> new HashMap<>())
                                .put(bond, ruling.decision()));
            }
        }
    }

    /** Every bond that any standing decision names. */
    BitSet bonds() {
        return bonds;
    }

    /** The decision that waives a methodology's rule for a bond. Nothing waives what it takes to weigh the bond. */
    Optional<CommitteeDecision> waiver(Criterion criterion, int bond) {
        return bonds.get(bond) && criterion.isRule() ? find(waived, criterion, bond) : Optional.empty();
    }

    Optional<CommitteeDecision> bar(Criterion criterion, int bond) {
        return bonds.get(bond) && criterion.stage() == Criterion.Stage.COMMITTEE
                ? find(barred, criterion, bond)
                : Optional.empty();
    }

    BitSet waived(Criterion criterion) {
        return those(bond -> waiver(criterion, bond).isPresent());
    }

    BitSet barred(Criterion criterion) {
        return those(bond -> bar(criterion, bond).isPresent());
    }

    private BitSet those(IntPredicate test) {
        return bonds.stream().filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private static Optional<CommitteeDecision> find(
            Map<Integer, Map<Integer, CommitteeDecision>> byOwner, Criterion criterion, int bond) {
        return Optional.ofNullable(
                byOwner.getOrDefault(criterion.owner(), Map.of()).get(bond));
    }
}
