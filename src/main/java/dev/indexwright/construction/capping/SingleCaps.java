package dev.indexwright.construction.capping;

import dev.indexwright.calc.capping.Capacity;
import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.calc.capping.Grouping;
import dev.indexwright.methodology.Cap;
import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Limits and floors on single groups. Several hold together, and the weights stay as near their old proportions as they can. */
final class SingleCaps {

    private static final int MOST_SWEEPS = 5000;
    /** Caps that have not settled by this sweep are worth a linear program, which can show at once that they never will. */
    private static final int SWEEP_OF_DOUBT = 100;

    private static final double SETTLED = 2 * GroupWeights.NOISE;

    /** Where caps contradict each other, some group is pushed towards nothing. */
    private static final double VANISHED = 1e-12;

    private static final double SOLVER_NOISE = 1e-9;

    private final CappingRules rules;

    SingleCaps(CappingRules rules) {
        this.rules = rules;
    }

    /**
     * Changes the weights in place. Each cap in turn undoes its own earlier scaling and caps afresh (Dykstra's method),
     * so a cut that another cap has made needless is given back, and the order of the caps does not matter.
     */
    Optional<Capping.Infeasible> apply(List<AppliedCap> caps, double[] weights) {
        List<GroupWeights> previous = new ArrayList<>(
                caps.stream().map(cap -> cap.grouping().total(weights)).toList());
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double moved = 0;
            for (int i = 0; i < caps.size(); i++) {
                AppliedCap cap = caps.get(i);
                GroupWeights standing = cap.grouping().total(weights);
                GroupWeights groups =
                        sweep == 0 ? cap.grouping().total(weights) : undo(cap.grouping(), previous.get(i), weights);
                if (!capGroups(cap, groups)) {
                    return Optional.of(notMet(cap, caps));
                }
                cap.grouping().scale(weights, groups::factor);
                previous.set(i, groups);
                moved = Math.max(moved, groups.distanceFrom(standing));
            }
            if (caps.size() < 2 || moved < SETTLED) {
                return Optional.empty();
            }
            if (previous.stream().anyMatch(groups -> groups.smallestFactor() < VANISHED)
                    || (sweep == SWEEP_OF_DOUBT
                            && together(caps.get(0).cap(), caps, weights).isPresent())) {
                break;
            }
        }
        return Optional.of(notMet(caps.get(caps.size() - 1), caps));
    }

    private static Capping.Infeasible notMet(AppliedCap culprit, List<AppliedCap> caps) {
        return new Capping.Infeasible(
                culprit.cap(), names(caps) + " cannot be met together while every member keeps some weight");
    }

    private static String names(List<AppliedCap> caps) {
        return caps.stream().map(cap -> cap.cap().clause().id()).collect(Collectors.joining(" and "));
    }

    /** Why the single caps among these cannot hold all the weight, if that is so: the fewest of them that fall short. */
    static Optional<Capping.Infeasible> shortfall(Cap culprit, List<AppliedCap> all, double[] weights) {
        List<AppliedCap> caps = all.stream().filter(AppliedCap::isSingle).toList();
        Stream<List<AppliedCap>> pairs = IntStream.range(0, caps.size())
                .boxed()
                .flatMap(
                        one -> caps.subList(one + 1, caps.size()).stream().map(other -> List.of(caps.get(one), other)));
        return caps.stream()
                .filter(cap -> cap.bounds().lowestFeasibleLimit(cap.grouping().total(weights))
                        > cap.limit() + GroupWeights.NOISE)
                .findFirst()
                .map(cap -> tooFewGroups(cap, cap.grouping().total(weights)))
                .or(() -> Stream.concat(pairs, Stream.of(caps).filter(many -> many.size() > 2))
                        .flatMap(some -> together(culprit, some, weights).stream())
                        .findFirst());
    }

    private static Optional<Capping.Infeasible> together(Cap culprit, List<AppliedCap> caps, double[] weights) {
        double capacity = Capacity.ofSingleCaps(
                        caps.stream().map(AppliedCap::grouping).toList(),
                        caps.stream()
                                .<IntToDoubleFunction>map(cap -> cap.bounds()::limit)
                                .toList(),
                        weights)
                .orElse(1);
        Cap named = caps.stream()
                .map(AppliedCap::cap)
                .filter(culprit::equals)
                .findFirst()
                .orElse(caps.get(0).cap());
        return capacity < 1 - SOLVER_NOISE
                ? Optional.of(new Capping.Infeasible(
                        named,
                        names(caps) + " cannot be met together: between them they allow only "
                                + Numbers.percent(capacity) + " of the index"))
                : Optional.empty();
    }

    private static GroupWeights undo(Grouping grouping, GroupWeights earlier, double[] weights) {
        grouping.scale(weights, group -> 1 / earlier.factor(group));
        double total = Arrays.stream(weights).sum();
        grouping.scale(weights, group -> 1 / total);
        return grouping.total(weights);
    }

    /**
     * Of the groups that are out of bounds, those on the side that is further out stay at their bounds whatever follows. The others may
     * come back within theirs once the difference is shared, so they are asked about again (the method of Bitran and Hax).
     */
    private boolean capGroups(AppliedCap cap, GroupWeights groups) {
        cap.cut().clear();
        cap.lifted().clear();
        IntPredicate free = group -> !cap.cut().get(group) && !cap.lifted().get(group);
        // Each step fixes a group. Rules that have been edited to go on longer are caught when the cap is verified.
        for (int step = 0; step <= groups.size(); step++) {
            List<Cut> moves = rules.cuts(cap, groups);
            ToDoubleFunction<Cut> gives = move -> groups.weight(move.group().number()) - move.to();
            boolean cutting = moves.stream().mapToDouble(gives).sum() >= 0;
            double excess = 0;
            for (Cut move : moves.stream()
                    .filter(each -> (gives.applyAsDouble(each) >= 0) == cutting)
                    .toList()) {
                excess += groups.cut(move.group().number(), move.to());
                (cutting ? cap.cut() : cap.lifted()).set(move.group().number());
            }
            if (excess == 0) {
                return true;
            }
            if (Math.abs(cutting ? groups.share(excess, free, Double.POSITIVE_INFINITY) : groups.take(-excess, free))
                    > GroupWeights.NOISE) {
                return false;
            }
        }
        return true;
    }

    /** Why a cap's floors cannot be met, whatever the other caps, if that is so. */
    static Optional<Capping.Infeasible> floorsOutOfReach(AppliedCap cap, double[] weights) {
        if (!cap.cap().hasFloor()) {
            return Optional.empty();
        }
        GroupWeights groups = cap.grouping().total(weights);
        GroupBounds bounds = cap.bounds();
        String by = cap.cap().groupBy().text();
        return bounds.squeezed(groups).stream()
                .mapToObj(group -> "the floor of %s '%s', %s, is above its limit, %s"
                        .formatted(
                                by,
                                cap.grouping().names().get(group),
                                Numbers.percent(bounds.floor(group)),
                                Numbers.percent(bounds.limit(group))))
                .findFirst()
                .or(() -> Optional.of(bounds.floorsTogether(groups))
                        .filter(floors -> floors > 1 + GroupWeights.NOISE)
                        .map(floors -> "the floors of its %s groups by %s add up to %s"
                                .formatted(groups.withWeight(), by, Numbers.percent(floors))))
                .map(why -> new Capping.Infeasible(cap.cap(), cap.cap().clause().id() + " cannot be met: " + why));
    }

    private static Capping.Infeasible tooFewGroups(AppliedCap cap, GroupWeights groups) {
        if (!cap.bounds().isUniform()) {
            return new Capping.Infeasible(
                    cap.cap(),
                    "%s cannot be met: the limits of its %s groups by %s add up to only %s"
                            .formatted(
                                    cap.cap().clause().id(),
                                    groups.withWeight(),
                                    cap.cap().groupBy().text(),
                                    Numbers.percent(cap.bounds().limitsTogether(groups))));
        }
        return new Capping.Infeasible(
                cap.cap(),
                "%s cannot be met: a limit of %s on each %s needs at least %s of them, and the index has %s"
                        .formatted(
                                cap.cap().clause().id(),
                                Numbers.percent(cap.limit()),
                                cap.cap().groupBy().text(),
                                (long) Math.ceil(1 / cap.limit() - GroupWeights.NOISE),
                                groups.withWeight() == groups.size()
                                        ? groups.size()
                                        : "only " + groups.withWeight() + " with any weight, of " + groups.size()));
    }
}
