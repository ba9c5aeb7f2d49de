package dev.indexwright.construction.selection;

import dev.indexwright.calc.BitSets;
import dev.indexwright.committee.Ruling;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.universe.SecurityTable;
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
    private final BitSet securities = new BitSet();

    Discretion(List<Ruling> standing, Plan plan, SecurityTable all) {
        for (Ruling ruling : standing) {
            int security = all.number(ruling.decision().id());
            int owner = plan.indexIds().indexOf(ruling.decision().index());
            securities.set(security);
            if (ruling instanceof Ruling.Bar) {
                barred.computeIfAbsent(owner, key -> new HashMap<>()).put(security, ruling.decision());
            } else {
                // A security cannot be in an index without being in its parents, so their rules are waived too.
                plan.owners(owner == Criterion.FAMILY ? plan.soleTopIndex() : owner)
                        .forEach(each -> waived.computeIfAbsent(each, key -> new HashMap<>())
                                .put(security, ruling.decision()));
            }
        }
    }

    /** Every security that any standing decision names. */
    BitSet securities() {
        return securities;
    }

    /** The decision that waives a methodology's rule for a security. Nothing waives what it takes to weigh the security. */
    Optional<CommitteeDecision> waiver(Criterion criterion, int security) {
        return securities.get(security) && criterion.chooses() ? find(waived, criterion, security) : Optional.empty();
    }

    Optional<CommitteeDecision> bar(Criterion criterion, int security) {
        return securities.get(security) && criterion.stage() == Criterion.Stage.COMMITTEE
                ? find(barred, criterion, security)
                : Optional.empty();
    }

    BitSet waived(Criterion criterion) {
        return those(security -> waiver(criterion, security).isPresent());
    }

    BitSet barred(Criterion criterion) {
        return those(security -> bar(criterion, security).isPresent());
    }

    private BitSet those(IntPredicate test) {
        return BitSets.of(securities.stream().filter(test));
    }

    private static Optional<CommitteeDecision> find(
            Map<Integer, Map<Integer, CommitteeDecision>> byOwner, Criterion criterion, int security) {
        return Optional.ofNullable(
                byOwner.getOrDefault(criterion.owner(), Map.of()).get(security));
    }
}
