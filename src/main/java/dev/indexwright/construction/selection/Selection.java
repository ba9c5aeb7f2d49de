package dev.indexwright.construction.selection;

import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.Requirement;
import dev.indexwright.result.Funnel;
import dev.indexwright.result.FunnelStep;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.result.Verdict;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.SecurityRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The verdicts of one rebalancing. Members, funnels and explanations are all read from them, so they cannot disagree. */
public final class Selection {

    private final Screening screening;
    private final Plan plan;
    private final List<Verdicts> verdicts;
    private final List<int[]> chains;
    private final List<BitSet> keptOut;
    private final Map<Integer, RuleFailure[]> failures = new HashMap<>();
    private final Discretion discretion;
    private final Tracer tracer;

    private final Edition edition;
    private final Map<List<Integer>, Evaluator> weighing = new HashMap<>();

    Selection(Edition edition, Screening screening, List<Verdicts> verdicts, Discretion discretion) {
        this.edition = edition;
        this.screening = screening;
        this.plan = screening.values().plan();
        this.verdicts = verdicts;
        this.chains = IntStream.range(0, plan.indexIds().size())
                .mapToObj(index ->
                        plan.chain(index, readings().selectionDay().staying().keySet()))
                .toList();
        this.tracer = new Tracer(screening, discretion);
        this.discretion = discretion;
        this.keptOut = verdicts.stream().map(Verdicts::keptOut).toList();
    }

    /** The securities that had a row on the reference date. */
    public BitSet known() {
        return screening.known();
    }

    public boolean isKnown(int security) {
        return screening.isKnown(security);
    }

    public SecurityRow row(int security) {
        return screening.row(security);
    }

    Plan plan() {
        return plan;
    }

    Readings readings() {
        return screening.values().readings();
    }

    FormulaInputs inputs(Evaluator values, int security) {
        return new FormulaInputs(values, screening, security);
    }

    public Edition edition() {
        return edition;
    }

    public RebalancingDates dates() {
        return readings().selectionDay().dates();
    }

    public Vocabulary vocabulary() {
        return screening.values().vocabulary();
    }

    /** Those of the known securities that had not been repaid by the reference date. Not to be changed. */
    public BitSet outstanding() {
        return readings().outstanding();
    }

    /** The values of formulas as the rules of an index, or of the family, saw them. */
    public Evaluator asRulesSee(int owner) {
        return readings().of(owner);
    }

    /** The values of formulas in an owner's weighting or cap, while an index is weighted. */
    public Evaluator asWeightsSee(int owner, int index) {
        return weighing.computeIfAbsent(List.of(owner, index), key -> readings().weighing(owner, members(index)));
    }

    /** Whether the index chose nothing anew. */
    public boolean keepsMembers(int index) {
        return readings().selectionDay().staying().containsKey(index);
    }

    public BitSet members(int index) {
        return passing(index, criterion -> true);
    }

    /** Whether the security is known, and no rule keeps it out. */
    public boolean admits(int index, int security) {
        return isKnown(security) && firstAgainst(index, security) < 0;
    }

    /** The position of the first criterion that keeps the security out; -1 if none does. */
    private int firstAgainst(int index, int security) {
        for (int position : chains.get(index)) {
            if (keptOut.get(position).get(security)) {
                return position;
            }
        }
        return -1;
    }

    /** The securities that meet the index's own rules, whatever its family's and its parent's say. */
    public BitSet meetingOwnRules(int index) {
        BitSet securities = known();
        IntStream.range(0, verdicts.size())
                .filter(position -> plan.criteria().get(position).owner() == index
                        && plan.criteria().get(position).isRule())
                .forEach(position -> verdicts.get(position).removeFrom(securities));
        return securities;
    }

    private BitSet passing(int index, Predicate<Criterion> counts) {
        BitSet securities = known();
        for (int position : chains.get(index)) {
            if (counts.test(plan.criteria().get(position))) {
                verdicts.get(position).removeFrom(securities);
            }
        }
        return securities;
    }

    /** Whether any security fails nothing but the rules that read prices. */
    public boolean hasAnyThatLackOnlyPrices(int index) {
        return !passing(index, criterion -> !criterion.readsPrices()).equals(members(index));
    }

    /** The securities that no rule rejects, and that are out only because a cell is empty. */
    public BitSet outForMissingData(int index) {
        BitSet securities = known();
        for (int position : chains.get(index)) {
            if (plan.criteria().get(position).builtIn() != Requirement.Role.TERMS) {
                securities.andNot(verdicts.get(position).with(Verdict.FAILED));
            }
        }
        securities.andNot(members(index));
        return securities;
    }

    /** The securities that a cap's {@code unless} leaves outside it, while an index is weighted. */
    public IntPredicate exempt(Cap cap, int index) {
        int position = plan.criteria().stream().map(Criterion::clause).toList().indexOf(cap.clause());
        Condition unless = cap.unless();
        boolean repriced = unless != null
                && unless.needs().has(Dependence.PRICING)
                && edition.scheduleOf(index).pricing() != null;
        if (unless == null || (plan.criteria().get(position).unless() != null && !repriced)) {
            return screening.raised(position, ConditionRules.Wiring::exempt)::get;
        }
        Values holds = asWeightsSee(edition.ownerOf(cap, index), index).of(unless);
        BitSet lacking = holds.gaps().lacks().securities();
        return security -> holds.holds(security) && !lacking.get(security);
    }

    /** Every rule that the index obeys, applied to a known security. A cap or a built-in check appears only if it keeps the security out. */
    public List<RuleTrace> trace(int index, int security) {
        return Arrays.stream(chains.get(index))
                .filter(position -> plan.criteria().get(position).chooses()
                        || keptOut.get(position).get(security))
                .mapToObj(position -> traceOf(position, security))
                .toList();
    }

    /** The rules that keep a known security out, in order. */
    public List<RuleFailure> failures(int index, int security) {
        List<RuleFailure> failures = new ArrayList<>();
        for (int position : chains.get(index)) {
            if (keptOut.get(position).get(security)) {
                failures.add(failure(position, security));
            }
        }
        return failures;
    }

    /** The first of the {@link #failures}, of a known security that is out. */
    public RuleFailure firstFailure(int index, int security) {
        return failure(firstAgainst(index, security), security);
    }

    /** A family's rule fails a security in every index, and is put into words once. */
    private RuleFailure failure(int position, int security) {
        RuleFailure[] told = failures.computeIfAbsent(
                position, any -> new RuleFailure[keptOut.get(position).length()]);
        if (told[security] == null) {
            told[security] = tracer.failure(
                    plan.criteria().get(position), screening.candidate(security), verdicts.get(position));
        }
        return told[security];
    }

    /** The first rule that would keep the security out, had the committee not waived it. */
    public Optional<RuleTrace> waiver(int index, int security) {
        if (!discretion.securities().get(security)) {
            return Optional.empty();
        }
        return Arrays.stream(chains.get(index))
                .filter(position -> verdicts.get(position).with(Verdict.WAIVED).get(security))
                .mapToObj(position -> traceOf(position, security))
                .findFirst();
    }

    private RuleTrace traceOf(int position, int security) {
        return tracer.trace(plan.criteria().get(position), screening.candidate(security), verdicts.get(position));
    }

    public Funnel funnel(int index) {
        int parent = plan.parents().get(index);
        Predicate<Criterion> own = criterion ->
                parent == Criterion.FAMILY || criterion.owner() == index || criterion.stage() == Criterion.Stage.DELETE;
        BitSet top = passing(index, own.negate());
        BitSet left = (BitSet) top.clone();
        List<FunnelStep> steps = new ArrayList<>();
        for (int position : chains.get(index)) {
            Criterion criterion = plan.criteria().get(position);
            int before = left.cardinality();
            BitSet alone = (BitSet) top.clone();
            verdicts.get(position).removeFrom(left);
            verdicts.get(position).removeFrom(alone);
            if (own.test(criterion) && (criterion.chooses() || left.cardinality() < before)) {
                steps.add(new FunnelStep(
                        criterion.id(),
                        plan.idOf(criterion.owner()),
                        criterion.clause().says(),
                        before - left.cardinality(),
                        left.cardinality(),
                        top.cardinality() - alone.cardinality()));
            }
        }
        return new Funnel(plan.idOf(parent), top.cardinality(), steps);
    }
}
