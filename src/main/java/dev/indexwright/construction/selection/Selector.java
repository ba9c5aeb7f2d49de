package dev.indexwright.construction.selection;

import dev.indexwright.construction.measure.Lookback;
import dev.indexwright.methodology.Edition;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.Verdict;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.universe.Universe;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses a family's securities, one rebalancing after another. */
public final class Selector {

    private final BusinessCalendar calendar;
    private final VerdictTable table = new VerdictTable();
    private @Nullable Screening screening;
    private List<Verdicts> verdicts = List.of();
    private Collection<List<Integer>> rounds = List.of();

    /** The securities that the committee has ever named, whose verdicts can change when no value does. */
    private final BitSet underDiscretion = new BitSet();

    public Selector(BusinessCalendar calendar) {
        this.calendar = calendar;
    }

    /** The Drools that an edition's conditions become. */
    public static String conditions(Edition edition) {
        return new ConditionRules(Plan.of(edition)).drl();
    }

    /** The shipped rule files that selection uses. */
    public static List<String> shippedRules() {
        return List.of(VerdictTable.FILE, Comparisons.FILE);
    }

    /** Compiles the rules that an edition needs, so that a fault shows early and a later run need not wait. */
    public static void compile(Edition edition) {
        Plan plan = Plan.of(edition);

        RuleFile.shipped(VerdictTable.FILE);
        new ConditionRules(plan).compile();
        Problems problems = new Problems();
        plan.criteria().stream()
                .filter(criterion -> criterion.stage() == Criterion.Stage.COMPARE)
                .forEach(criterion -> problems.check(() -> Comparisons.withRules(criterion, rules -> rules)));
        problems.throwIfErrors();
    }

    /** The selection is a view, which holds until the next call. */
    public Selection select(Edition edition, Universe universe, SelectionDay selectionDay) {
        Plan plan = Plan.of(edition);
        Screening current = screeningFor(plan, universe, selectionDay);
        current.open(
                selectionDay,
                (owner, id) -> plan.rule(owner, id).stream()
                        .mapToObj(position -> verdicts.get(position).passing())
                        .findFirst());
        Discretion discretion = new Discretion(selectionDay.standing(), plan, universe.table());
        underDiscretion.or(discretion.securities());
        for (List<Integer> round : rounds) {
            current.ask(round);
            round.forEach(position -> apply(current, discretion, position, selectionDay.staying()));
        }
        return new Selection(edition, current, verdicts, discretion);
    }

    private void apply(Screening current, Discretion discretion, int position, Map<Integer, BitSet> staying) {
        Plan plan = current.values().plan();
        Criterion criterion = plan.criteria().get(position);
        if (criterion.stage() == Criterion.Stage.COMPARE) {
            BitSet eligible = current.known();
            // An index that keeps its members still has its rankings, for passes(..) to read.
            Set<Integer> above = staying.keySet().stream()
                    .filter(index -> index != criterion.owner())
                    .collect(Collectors.toSet());
            Arrays.stream(plan.chain(criterion.owner(), above))
                    .filter(other -> other < position)
                    .forEach(other -> verdicts.get(other).removeFrom(eligible));
            compare(current, discretion, position, eligible);
        } else if (criterion.stage() != Criterion.Stage.STAY) {
            BitSet changed = current.changed(position);
            changed.or(underDiscretion);
            verdicts.get(position).forget(changed);
            judge(current, discretion, position, changed, discretion.barred(criterion));
        } else if (staying.containsKey(criterion.owner())) {
            BitSet others = current.known();
            verdicts.get(position).forget(others);
            others.andNot(staying.get(criterion.owner()));
            judge(current, discretion, position, current.known(), others);
        }
    }

    private Screening screeningFor(Plan plan, Universe universe, SelectionDay selectionDay) {
        if (screening == null || !screening.isFor(plan, universe)) {
            screening = new Screening(
                    plan,
                    universe,
                    new Lookback(universe, calendar, selectionDay.memory().start()));
            rounds = plan.rounds();
            verdicts =
                    Stream.generate(Verdicts::new).limit(plan.criteria().size()).toList();
        }
        return screening;
    }

    private void compare(Screening current, Discretion discretion, int position, BitSet eligible) {
        BitSet left = current.outstanding(eligible);
        Criterion criterion = current.values().plan().criteria().get(position);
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

    /** {@code breached} is what the committee, or a rule that compares securities, adds to the questions. */
    private void judge(Screening current, Discretion discretion, int position, BitSet securities, BitSet breached) {
        if (!securities.isEmpty()) {
            breached.or(current.raised(position, ConditionRules.Wiring::breached));
            table.judge(
                    securities,
                    breached,
                    current.raised(position, ConditionRules.Wiring::exempt),
                    current.raised(position, ConditionRules.Wiring::dataMissing),
                    discretion.waived(current.values().plan().criteria().get(position)),
                    verdicts.get(position));
        }
    }
}
