package dev.indexwright.rules.eligibility;

import dev.indexwright.facts.Bond;
import dev.indexwright.facts.Exclusion;
import dev.indexwright.facts.Rebalancing;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.rules.RuleFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Runs one rule that looks at bonds together. */
final class Comparisons {

    private final Screening screening;
    private final int position;
    private final Criterion criterion;
    private final Occasion occasion;

    Comparisons(Screening screening, int position) {
        this.screening = screening;
        this.position = position;
        this.criterion = screening.review().plan().criteria().get(position);
        this.occasion = screening.review().terms().occasion();
    }

    static RuleFile rules(Criterion criterion) {
        return criterion.test() instanceof RuleTest.OwnRules own
                ? RuleFile.own(own.drl())
                : RuleFile.shipped("comparison");
    }

    /**
     * The bonds that the rule keeps out, of those that are left. It puts its reasons with the verdicts.
     *
     * @param waived those that are in whatever it says, and so take no other bond's place
     */
    BitSet exclude(BitSet left, BitSet waived, Verdicts verdicts) {
        List<Object> facts = new ArrayList<>();
        if (criterion.test() instanceof RuleTest.Prefer prefer) {
            (prefer.among() == RuleTest.Among.ALL ? screening.outstanding(screening.known()) : left)
                    .stream()
                            .mapToObj(screening::candidate)
                            .filter(bond -> bond.row().has(prefer.within()))
                            .forEach(bond -> facts.add(new Sibling(
                                    bond,
                                    (int) bond.row().value(prefer.within()),
                                    screening.isPreferred(position, bond.ordinal()),
                                    prefer)));
        } else if (criterion.test() instanceof RuleTest.Top top) {
            List<Candidate> contenders = left.stream()
                    .filter(bond -> !waived.get(bond) && screening.contends(position, bond))
                    .mapToObj(screening::candidate)
                    .toList();
            for (Ranked ranked : Ranking.of(top, contenders, screening.review(), criterion.owner())) {
                verdicts.explain(ranked.bond().ordinal(), ranked.standing());
                facts.add(ranked);
            }
        } else {
            facts.add(new OwnersView(occasion, criterion.owner()));
            left.stream().mapToObj(screening::candidate).forEach(facts::add);
        }
        BitSet excluded = new BitSet();
        for (Exclusion exclusion : rules(criterion).conclude(facts, Exclusion.class)) {
            int bond = ((Candidate) exclusion.bond()).ordinal();
            excluded.set(bond);
            verdicts.explain(bond, String.valueOf(exclusion.reason()));
        }
        return excluded;
    }

    /** The rebalancing as the index that owns the rule sees it. Public, because Drools calls it by reflection. */
    public record OwnersView(Occasion occasion, int owner) implements Rebalancing {

        @Override
        public LocalDate getRebalanceDate() {
            return occasion.dates().rebalance();
        }

        @Override
        public LocalDate getReferenceDate() {
            return occasion.dates().reference();
        }

        @Override
        public LocalDate getAnnouncementDate() {
            return occasion.dates().announcement();
        }

        @Override
        public boolean isMember(Bond bond) {
            return occasion.before().of(owner).get(((Candidate) bond).ordinal());
        }
    }
}
