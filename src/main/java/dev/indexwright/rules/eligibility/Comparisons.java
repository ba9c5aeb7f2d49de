package dev.indexwright.rules.eligibility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.facts.Bond;
import dev.indexwright.facts.Exclusion;
import dev.indexwright.facts.Rebalancing;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.rules.RuleFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Runs a rule that looks at the remaining bonds together. */
final class Comparisons {

    private Comparisons() {}

    static RuleFile rules(Criterion criterion) {
        return RuleFile.of(((RuleTest.OwnRules) requireNonNull(criterion.test())).drl());
    }

    static List<Exclusion> exclusions(Screening screening, int position, BitSet bonds) {
        Criterion criterion = screening.review().plan().criteria().get(position);
        List<Object> facts = new ArrayList<>();
        facts.add(new OwnersView(screening.review().terms().occasion(), criterion.owner()));
        bonds.stream().mapToObj(screening::candidate).forEach(facts::add);
        return rules(criterion).conclude(facts, Exclusion.class);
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
