package dev.indexwright.construction.selection;

import dev.indexwright.facts.Bond;
import dev.indexwright.facts.Exclusion;
import dev.indexwright.facts.Rebalancing;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.rules.RuleFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/** Runs one rule that looks at securities together. */
final class Comparisons {
    static final String FILE = "comparison";

    private final Screening screening;
    private final int position;
    private final Criterion criterion;
    private final SelectionDay selectionDay;

    Comparisons(Screening screening, int position) {
        this.screening = screening;
        this.position = position;
        this.criterion = screening.values().plan().criteria().get(position);
        this.selectionDay = screening.values().readings().selectionDay();
    }

    /** Does some work with a criterion's rule file. A fault in a user's own file names the rule that it is for. */
    static <T> T withRules(Criterion criterion, Function<RuleFile, T> work) {
        if (!(criterion.test() instanceof RuleTest.OwnRules own)) {
            return work.apply(RuleFile.shipped(FILE));
        }
        try {
            return work.apply(RuleFile.own(own.drl()));
        } catch (InputException e) {
            throw new InputException(e.problems().stream()
                    .map(fault -> new Problem(
                            fault.severity(),
                            fault.location(),
                            fault.message() + " (in rule " + criterion.id() + ", "
                                    + criterion.clause().location() + ")",
                            fault.hint()))
                    .toList());
        }
    }

    /**
     * The securities that the rule keeps out, of those that are left. It puts its reasons with the verdicts.
     *
     * @param waived those that are in whatever it says, and so take no other security's place
     */
    BitSet exclude(BitSet left, BitSet waived, Verdicts verdicts) {
        List<Object> facts = new ArrayList<>();
        if (criterion.test() instanceof RuleTest.Prefer prefer) {
            (prefer.among() == RuleTest.Among.ALL ? screening.outstanding(screening.known()) : left)
                    .stream()
                            .mapToObj(screening::candidate)
                            .filter(security -> security.row().has(prefer.within()))
                            .forEach(security -> facts.add(new Sibling(
                                    security,
                                    (int) security.row().value(prefer.within()),
                                    screening.isPreferred(position, security.ordinal()),
                                    prefer)));
        } else if (criterion.test() instanceof RuleTest.Top top) {
            List<Candidate> contenders = left.stream()
                    .filter(security -> !waived.get(security) && screening.contends(position, security))
                    .mapToObj(screening::candidate)
                    .toList();
            return new Ranking(criterion, top, screening.values(), verdicts).exclude(contenders);
        } else {
            screening.values().ownRulesOf(criterion.owner());
            facts.add(new OwnersView(selectionDay, criterion.owner()));
            left.stream().mapToObj(screening::candidate).forEach(facts::add);
        }
        return excluded(criterion, facts, verdicts);
    }

    /** Asks the criterion's rule file which securities these facts keep out. */
    static BitSet excluded(Criterion criterion, List<?> facts, Verdicts verdicts) {
        BitSet excluded = new BitSet();
        for (Exclusion exclusion : withRules(criterion, rules -> rules.conclude(facts, Exclusion.class))) {
            int security = ((Candidate) exclusion.bond()).ordinal();
            excluded.set(security);
            verdicts.explain(security, String.valueOf(exclusion.reason()));
        }
        return excluded;
    }

    /** The rebalancing as the index that owns the rule sees it. Public, because Drools calls it by reflection. */
    public record OwnersView(SelectionDay selectionDay, int owner) implements Rebalancing {

        @Override
        public LocalDate getRebalanceDate() {
            return selectionDay.dates().rebalance();
        }

        @Override
        public LocalDate getReferenceDate() {
            return selectionDay.dates().reference();
        }

        @Override
        public LocalDate getAnnouncementDate() {
            return selectionDay.dates().announcement();
        }

        @Override
        public boolean isMember(Bond security) {
            return selectionDay.before().of(owner).get(((Candidate) security).ordinal());
        }
    }
}
