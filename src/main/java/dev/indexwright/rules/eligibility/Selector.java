package dev.indexwright.rules.eligibility;

import dev.indexwright.data.BondData;
import dev.indexwright.methodology.BondEdition;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.Verdict;
import dev.indexwright.rules.RuleFile;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses a family's bonds, one rebalancing after another. */
public final class Selector {

    private final BondFamily family;
    private final BondData data;
    private final VerdictTable table = new VerdictTable();
    private @Nullable Screening screening;
    private List<Verdicts> verdicts = List.of();

    /** The bonds that the committee has ever named, whose verdicts can change when no value does. */
    private final BitSet underDiscretion = new BitSet();

    public Selector(BondFamily family, BondData data) {
        this.family = family;
        this.data = data;
    }

    /** Compiles the rules that an edition needs, so that a fault shows early and a later run need not wait. */
    public static void compile(BondEdition edition) {
        Plan plan = Plan.of(edition);
        RuleFile.shipped(DerivedFacts.FILE);
        RuleFile.shipped(VerdictTable.FILE);
        Screening.compile(new Signals(plan));
        Problems problems = new Problems();
        plan.criteria().stream()
                .filter(criterion -> criterion.stage() == Criterion.Stage.COMPARE)
                .forEach(criterion -> problems.check(() -> Comparisons.rules(criterion)));
        problems.throwIfErrors();
    }

    /** The selection is a view, which holds until the next call. */
    public Selection select(Occasion occasion) {
        Plan plan = Plan.of(family.editions().on(occasion.dates().rebalance()));
        Screening current = screeningFor(plan, occasion);
        current.screen(occasion);
        Discretion discretion = new Discretion(occasion.standing(), plan, data.bonds());
        underDiscretion.or(discretion.bonds());
        Map<Integer, BitSet> eligible = new HashMap<>(Map.of(Criterion.FAMILY, current.known()));
        IntFunction<BitSet> eligibleFor = owner -> eligibleFor(owner, plan, eligible);
        for (int position = 0; position < plan.criteria().size(); position++) {
            Criterion criterion = plan.criteria().get(position);
            Verdicts judged = verdicts.get(position);
            if (criterion.stage() == Criterion.Stage.COMPARE) {
                compare(current, discretion, position, eligibleFor.apply(criterion.owner()));
            } else {
                BitSet changed = current.changed(position);

                changed.or(underDiscretion);
                judged.forget(changed);
                judge(current, discretion, position, changed, discretion.barred(criterion));
            }
            if (criterion.stage() != Criterion.Stage.DELETE) {
                judged.removeFrom(eligibleFor.apply(criterion.owner()));
            }
        }
        return new Selection(current, verdicts, discretion);
    }

    /** An index starts from what its parent has left, and criteria come parents first. */
    private static BitSet eligibleFor(int owner, Plan plan, Map<Integer, BitSet> eligible) {
        BitSet bonds = eligible.get(owner);
        if (bonds == null) {
            bonds = (BitSet)
                    eligibleFor(plan.parents().get(owner), plan, eligible).clone();
            eligible.put(owner, bonds);
        }
        return bonds;
    }

    private Screening screeningFor(Plan plan, Occasion occasion) {
        if (screening == null || !screening.review().plan().equals(plan)) {
            screening = new Screening(plan, family, data, occasion);
            verdicts =
                    Stream.generate(Verdicts::new).limit(plan.criteria().size()).toList();
        }
        return screening;
    }

    private void compare(Screening current, Discretion discretion, int position, BitSet eligible) {
        BitSet left = current.outstanding(eligible);
        Criterion criterion = current.review().plan().criteria().get(position);
        Verdicts judged = verdicts.get(position);
        BitSet out = current.known();
        judged.forget(out);
        out.andNot(left);
        judged.with(Verdict.NOT_REACHED).or(out);
        judge(
                current,
                discretion,
                position,
                left,
                new Comparisons(current, position).exclude(left, discretion.waived(criterion), judged));
    }

    /** {@code breached} is what the committee, or a rule that compares bonds, adds to the signals. */
    private void judge(Screening current, Discretion discretion, int position, BitSet bonds, BitSet breached) {
        if (!bonds.isEmpty()) {
            breached.or(current.raised(position, Signals.Wiring::breached));
            table.judge(
                    bonds,
                    breached,
                    current.raised(position, Signals.Wiring::exempt),
                    current.raised(position, Signals.Wiring::dataMissing),
                    discretion.waived(current.review().plan().criteria().get(position)),
                    verdicts.get(position));
        }
    }
}
