package dev.indexwright.construction.capping;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.calc.capping.Grouping;
import dev.indexwright.methodology.Cap;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.CapEffect;
import dev.indexwright.text.Numbers;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cap on one index's securities.
 *
 * @param bounds those in use, which are wider than the cap's own if it was relaxed
 * @param cut the groups that it lowered
 * @param lifted the groups that it raised to their floors
 * @param idle whether it is still waiting for a group to pass its {@code when_above}
 */
public record AppliedCap(Cap cap, Grouping grouping, GroupBounds bounds, BitSet cut, BitSet lifted, boolean idle) {
    private static final int LARGEST_SHOWN = 10;

    /** Far above rounding error, and far below any weight that matters. */
    private static final double TOLERANCE = 1e-9;

    public AppliedCap(Cap cap, Grouping grouping, GroupBounds bounds) {
        this(cap, grouping, bounds, new BitSet(), new BitSet(), cap.whenAbove() > 0);
    }

    /** The highest that any group has. */
    public double limit() {
        return bounds.highest();
    }

    /** It applies, and has moved no group yet. */
    AppliedCap afresh(GroupBounds others) {
        return new AppliedCap(cap, grouping, others, new BitSet(), new BitSet(), false);
    }

    AppliedCap afresh() {
        return afresh(bounds);
    }

    /** Throws if the weights break the cap, which they can only if the capping rules have been edited. */
    void verify(double[] weights) {
        GroupWeights groups = grouping.total(weights);
        Cap.Concentration terms = cap.concentration();
        if (terms != null) {
            double large = IntStream.range(0, groups.size())
                    .mapToDouble(groups::weight)
                    .filter(group -> ConcentrationCap.scalesTogether(this)
                            ? Group.rounded(group) > Group.rounded(terms.largeFrom())
                            : Group.rounded(group) >= Group.rounded(terms.largeFrom()))
                    .sum();
            require(large <= limit() + TOLERANCE, "the large groups together weigh", large, "limit", limit());
        }
        for (int group = 0; terms == null && group < groups.size(); group++) {
            double weight = groups.weight(group);
            if (idle) {
                require(
                        weight <= cap.whenAbove() + TOLERANCE,
                        "one " + cap.groupBy().text() + " weighs",
                        weight,
                        "when_above",
                        cap.whenAbove());
            } else if (!(weight <= bounds.limit(group) + TOLERANCE)
                    || (weight > 0 && weight < bounds.floor(group) - TOLERANCE)) {
                boolean low = weight < bounds.floor(group);
                require(
                        false,
                        "one " + cap.groupBy().text() + " weighs",
                        weight,
                        low ? "floor" : "limit",
                        low ? bounds.floor(group) : bounds.limit(group));
            }
        }
    }

    private void require(boolean holds, String what, double weight, String bound, double value) {
        if (!holds) {
            throw new InputException(
                    cap.clause().location(),
                    "rules/capping.drl leaves cap %s broken: %s %s, and the %s is %s"
                            .formatted(cap.clause().id(), what, Numbers.percent(weight), bound, Numbers.percent(value)),
                    "mend the rule file, or change the cap");
        }
    }

    /** Whether it moved any group. */
    public boolean binds() {
        return !cut.isEmpty() || !lifted.isEmpty();
    }

    boolean isSingle() {
        return cap.concentration() == null;
    }

    boolean mayRelax() {
        return cap.whenInfeasible() == Cap.WhenInfeasible.RELAX;
    }

    /** How each of an index's caps that was relaxed was so, in words. The others are named, for they may be why. */
    public static Stream<String> relaxations(List<AppliedCap> caps) {
        return caps.stream().flatMap(cap -> {
            String others = caps.stream()
                    .map(other -> other.cap.clause().id())
                    .filter(id -> !id.equals(cap.cap.clause().id()))
                    .collect(Collectors.joining(" and "));
            return cap.relaxation().stream()
                    .map(how -> how + (others.isEmpty() ? "" : "; the weights must also meet " + others));
        });
    }

    private Optional<String> relaxation() {
        if (!bounds.isRelaxed()) {
            return Optional.empty();
        }
        String id = cap.clause().id();
        return Optional.of(
                cap.fixedLimit().isPresent() && !cap.hasFloor()
                        ? "%s cannot be met at %s, and is relaxed to %s"
                                .formatted(
                                        id, Numbers.percent(cap.fixedLimit().orElseThrow()), Numbers.percent(limit()))
                        : id + " cannot be met, and its bounds are widened: " + widening());
    }

    private String widening() {
        GroupBounds declared = bounds.declared();
        Stream<String> raised = Stream.of("the highest limit goes from %s to %s"
                        .formatted(Numbers.percent(declared.highest()), Numbers.percent(limit())))
                .filter(any -> limit() > declared.highest());
        Stream<String> lowered = IntStream.range(0, grouping.names().size())
                .filter(group -> bounds.floor(group) < declared.floor(group))
                .boxed()
                .max(Comparator.comparingDouble(group -> declared.floor(group) - bounds.floor(group)))
                .map(group -> "the floor that is cut most is that of %s, from %s to %s"
                        .formatted(
                                grouping.names().get(group),
                                Numbers.percent(declared.floor(group)),
                                Numbers.percent(bounds.floor(group))))
                .stream();
        return Stream.concat(raised, lowered).collect(Collectors.joining(", and "));
    }

    /** On the largest groups and on those that it moved. */
    public CapEffect effect(double[] before, double[] after) {
        GroupWeights was = grouping.total(before);
        PriorityQueue<Double> largest = new PriorityQueue<>(Collections.nCopies(LARGEST_SHOWN, 0.0));
        for (int group = 0; group < was.size(); group++) {
            if (was.weight(group) > largest.element()) {
                largest.remove();
                largest.add(was.weight(group));
            }
        }
        double large = largest.element();
        Predicate<CapEffect.Group> moved = group -> group.cut() || group.lifted();
        List<CapEffect.Group> groups = groups(before, after)
                .filter(moved.or(group -> group.before() >= large))
                .sorted(Comparator.comparingDouble(CapEffect.Group::before).reversed())
                .toList();
        return effect(
                IntStream.range(0, groups.size())
                        .filter(rank -> rank < LARGEST_SHOWN || moved.test(groups.get(rank)))
                        .mapToObj(groups::get)
                        .toList(),
                limit());
    }

    /** On the group of the security at that position; on none if it is exempt. */
    public CapEffect effectOn(int security, double[] before, double[] after) {
        List<CapEffect.Group> own =
                groups(before, after).skip(grouping.groupOf(security)).limit(1).toList();
        return effect(own, own.isEmpty() ? limit() : own.get(0).limit());
    }

    private CapEffect effect(List<CapEffect.Group> groups, double limit) {
        return new CapEffect(
                cap.clause().id(), cap.clause().says(), cap.groupBy().text(), limit, groups, idle);
    }

    private Stream<CapEffect.Group> groups(double[] before, double[] after) {
        GroupWeights was = grouping.total(before);
        GroupWeights now = grouping.total(after);
        return IntStream.range(0, was.size())
                .mapToObj(group -> new CapEffect.Group(
                        grouping.names().get(group),
                        was.weight(group),
                        now.weight(group),
                        cut.get(group) || (!idle && bounds.limit(group) == 0),
                        lifted.get(group),
                        bounds.limit(group),
                        bounds.floor(group)));
    }
}
