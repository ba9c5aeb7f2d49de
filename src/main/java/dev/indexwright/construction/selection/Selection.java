package dev.indexwright.construction.selection;

import dev.indexwright.calc.capping.Grouping;
import dev.indexwright.condition.Term;
import dev.indexwright.field.Unit;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Requirement;
import dev.indexwright.result.Funnel;
import dev.indexwright.result.FunnelStep;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.result.Verdict;
import dev.indexwright.universe.SecurityRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The verdicts of one rebalancing. Members, funnels and explanations are all read from them, so they cannot disagree. */
public final class Selection {

    private final Screening screening;
    private final Plan plan;
    private final List<Verdicts> verdicts;
    private final List<int[]> chains;
    private final Tracer tracer;

    Selection(Screening screening, List<Verdicts> verdicts, Discretion discretion) {
        this.screening = screening;
        this.plan = screening.values().plan();
        this.verdicts = verdicts;
        this.chains =
                IntStream.range(0, plan.indexIds().size()).mapToObj(plan::chain).toList();
        this.tracer = new Tracer(screening.values(), discretion);
    }

    /** The securities that had a row on the reference date. */
    public BitSet known() {
        return screening.known();
    }

    public boolean isKnown(int security) {
        return screening.isKnown(security);
    }

    public SecurityRow row(int security) {
        return screening.candidate(security).row();
    }

    /** Reads a value of any known security, as {@link FieldType} describes. */
    public IntToDoubleFunction values(Term term) {
        TermValues.Reader reader = screening.values().terms().reader(term, Criterion.FAMILY);
        return security -> reader.of(screening.candidate(security));
    }

    public BitSet members(int index) {
        return passing(index, criterion -> true);
    }

    /** The securities that meet the index's own rules, whatever its family's and its parent's say. */
    public BitSet meetingOwnRules(int index) {
        return passing(index, criterion -> criterion.owner() == index && criterion.isRule());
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
    public boolean hasBondsThatLackOnlyPrices(int index) {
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

    /** Sorts known securities into a cap's groups. Those that its {@code unless} leaves outside it are exempt. */
    public Grouping grouping(Cap cap, int[] securities) {
        int position = plan.criteria().stream().map(Criterion::clause).toList().indexOf(cap.clause());
        boolean byId = cap.groupBy().unit() == Unit.IDENTIFIER;
        int[] codes = Arrays.stream(securities)
                .map(security -> screening.isExempt(position, security)
                        ? Grouping.EXEMPT
                        : byId ? security : (int) row(security).value(cap.groupBy()))
                .toArray();
        return Grouping.of(
                codes,
                byId ? security -> row(security).id() : screening.values().vocabulary()::text);
    }

    /** Every rule that the index obeys, applied to a known security. A cap or a built-in check appears only if it keeps the security out. */
    public List<RuleTrace> trace(int index, int security) {
        return Arrays.stream(chains.get(index))
                .filter(position -> plan.criteria().get(position).isRule()
                        || verdicts.get(position).keepsOut(security))
                .mapToObj(position -> traceOf(position, security))
                .toList();
    }

    /** The rules that keep a known security out, in order. They are traced only as they are read. */
    public Stream<RuleTrace> failures(int index, int security) {
        return Arrays.stream(chains.get(index))
                .filter(position -> verdicts.get(position).keepsOut(security))
                .mapToObj(position -> traceOf(position, security));
    }

    /** The first rule that would keep the security out, had the committee not waived it. */
    public Optional<RuleTrace> waiver(int index, int security) {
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
            if (own.test(criterion) && (criterion.isRule() || left.cardinality() < before)) {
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
