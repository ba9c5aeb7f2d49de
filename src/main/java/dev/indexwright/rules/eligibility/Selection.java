package dev.indexwright.rules.eligibility;

import dev.indexwright.data.BondRow;
import dev.indexwright.field.Rating;
import dev.indexwright.methodology.Cap;
import dev.indexwright.result.Funnel;
import dev.indexwright.result.FunnelStep;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.result.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The verdicts of one rebalancing. Members, funnels and explanations are all read from them, so they cannot disagree. */
public final class Selection {

    private final Screening screening;
    private final Plan plan;
    private final List<Verdicts> verdicts;
    private final List<int[]> chains;
    private final Tracer tracer;

    Selection(Screening screening, List<Verdicts> verdicts, Discretion discretion) {
        this.screening = screening;
        this.plan = screening.review().plan();
        this.verdicts = verdicts;
        this.chains =
                IntStream.range(0, plan.indexIds().size()).mapToObj(plan::chain).toList();
        this.tracer = new Tracer(screening.review(), discretion);
    }

    /** The bonds that had a row on the reference date. */
    public BitSet known() {
        return screening.known();
    }

    public boolean isKnown(int bond) {
        return screening.isKnown(bond);
    }

    public BondRow row(int bond) {
        return screening.candidate(bond).row();
    }

    public @Nullable Rating lowestRating(int bond) {
        return screening.candidate(bond).getLowestRating();
    }

    public BitSet members(int index) {
        return passing(index, criterion -> true);
    }

    /** The bonds that meet the index's own rules, whatever its family's and its parent's say. */
    public BitSet meetingOwnRules(int index) {
        return passing(index, criterion -> criterion.owner() == index && criterion.isRule());
    }

    private BitSet passing(int index, Predicate<Criterion> counts) {
        BitSet bonds = known();
        for (int position : chains.get(index)) {
            if (counts.test(plan.criteria().get(position))) {
                verdicts.get(position).removeFrom(bonds);
            }
        }
        return bonds;
    }

    /** Whether any bond fails nothing but the rules that read prices. */
    public boolean hasBondsThatLackOnlyPrices(int index) {
        return !passing(index, criterion -> !criterion.readsPrices()).equals(members(index));
    }

    /** The bonds that no rule rejects, and that are out only because a cell is empty. */
    public BitSet outForMissingData(int index) {
        BitSet bonds = known();
        for (int position : chains.get(index)) {
            if (!plan.criteria().get(position).equals(BuiltInChecks.TERMS)) {
                bonds.andNot(verdicts.get(position).with(Verdict.FAILED));
            }
        }
        bonds.andNot(members(index));
        return bonds;
    }

    /** The bonds that a cap's {@code unless} leaves outside it. */
    public IntPredicate exemptFrom(Cap cap) {
        int position = plan.criteria().stream().map(Criterion::clause).toList().indexOf(cap.clause());
        return bond -> screening.isExempt(position, bond);
    }

    /** Every rule that the index obeys, applied to a known bond. A cap or a built-in check appears only if it keeps the bond out. */
    public List<RuleTrace> trace(int index, int bond) {
        return Arrays.stream(chains.get(index))
                .filter(position -> plan.criteria().get(position).isRule()
                        || verdicts.get(position).keepsOut(bond))
                .mapToObj(position -> traceOf(position, bond))
                .toList();
    }

    /** The rules that keep a known bond out, in order. They are traced only as they are read. */
    public Stream<RuleTrace> failures(int index, int bond) {
        return Arrays.stream(chains.get(index))
                .filter(position -> verdicts.get(position).keepsOut(bond))
                .mapToObj(position -> traceOf(position, bond));
    }

    /** The first rule that would keep the bond out, had the committee not waived it. */
    public Optional<RuleTrace> waiver(int index, int bond) {
        return Arrays.stream(chains.get(index))
                .filter(position -> verdicts.get(position).with(Verdict.WAIVED).get(bond))
                .mapToObj(position -> traceOf(position, bond))
                .findFirst();
    }

    private RuleTrace traceOf(int position, int bond) {
        return tracer.trace(plan.criteria().get(position), screening.candidate(bond), verdicts.get(position));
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
