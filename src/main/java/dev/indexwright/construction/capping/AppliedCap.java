package dev.indexwright.construction.capping;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.calc.capping.Grouping;
import dev.indexwright.methodology.Cap;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.CapEffect;
import dev.indexwright.text.Numbers;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cap on one index's bonds.
 *
 * @param limit the one in use, which is above the cap's own if it was relaxed
 * @param cut the groups that it lowered
 */
public record AppliedCap(Cap cap, Grouping grouping, double limit, BitSet cut) {

    private static final int LARGEST_SHOWN = 10;

    /** Far above rounding error, and far below any weight that matters. */
    private static final double TOLERANCE = 1e-9;

    public AppliedCap(Cap cap, Grouping grouping) {
        this(cap, grouping, cap.limit(), new BitSet());
    }

    AppliedCap withLimit(double newLimit) {
        return new AppliedCap(cap, grouping, newLimit, new BitSet());
    }

    /** Throws if the weights break the cap, which they can only if the capping rules have been edited. */
    void verify(double[] weights) {
        GroupWeights groups = grouping.total(weights);
        Cap.Concentration terms = cap.concentration();
        DoubleStream each = IntStream.range(0, groups.size()).mapToDouble(groups::weight);
        double weight = terms == null
                ? each.max().orElse(0)
                : each.filter(group -> Group.rounded(group) >= Group.rounded(terms.largeFrom()))
                        .sum();
        if (weight > limit + TOLERANCE || Double.isNaN(weight)) {
            throw new InputException(
                    cap.clause().location(),
                    "rules/capping.drl leaves cap %s broken: %s %s, and the limit is %s"
                            .formatted(
                                    cap.clause().id(),
                                    terms == null
                                            ? "one " + cap.groupBy().name() + " weighs"
                                            : "the large groups together weigh",
                                    Numbers.percent(weight),
                                    Numbers.percent(limit)),
                    "mend the rule file, or change the cap");
        }
    }

    boolean isSingle() {
        return cap.concentration() == null;
    }

    boolean mayRelax() {
        return cap.whenInfeasible() == Cap.WhenInfeasible.RELAX;
    }

    public boolean isRelaxed() {
        return limit > cap.limit();
    }

    /** On the largest groups and on those that were cut. */
    public CapEffect effect(double[] before, double[] after) {
        GroupWeights was = grouping.total(before);
        double[] ascending =
                IntStream.range(0, was.size()).mapToDouble(was::weight).sorted().toArray();
        double large = ascending.length < LARGEST_SHOWN ? 0 : ascending[ascending.length - LARGEST_SHOWN];
        List<CapEffect.Group> groups = groups(before, after)
                .filter(group -> group.before() >= large || group.cut())
                .sorted(Comparator.comparingDouble(CapEffect.Group::before).reversed())
                .toList();
        return effect(IntStream.range(0, groups.size())
                .filter(rank -> rank < LARGEST_SHOWN || groups.get(rank).cut())
                .mapToObj(groups::get));
    }

    /** On the group of the bond at that position; on none if the bond is exempt. */
    public CapEffect effectOn(int bond, double[] before, double[] after) {
        return effect(groups(before, after).skip(grouping.groupOf(bond)).limit(1));
    }

    private CapEffect effect(Stream<CapEffect.Group> groups) {
        return new CapEffect(
                cap.clause().id(), cap.clause().says(), cap.groupBy().name(), limit, groups.toList());
    }

    private Stream<CapEffect.Group> groups(double[] before, double[] after) {
        GroupWeights was = grouping.total(before);
        GroupWeights now = grouping.total(after);
        return IntStream.range(0, was.size())
                .mapToObj(group -> new CapEffect.Group(
                        grouping.names().get(group), was.weight(group), now.weight(group), cut.get(group)));
    }
}
