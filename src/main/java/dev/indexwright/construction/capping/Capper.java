package dev.indexwright.construction.capping;

import dev.indexwright.calc.capping.GroupWeights;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Makes all of an index's caps hold together, relaxing those that allow it if there is no other way. */
public final class Capper {

    private static final int MOST_ROUNDS = 100;
    private static final int BISECTIONS = 40;

    private final CappingRules rules = new CappingRules();

    /** The weights sum to 1, and are left as they are. */
    public Capping cap(double[] weights, List<AppliedCap> stated) {
        List<AppliedCap> caps = woken(stated, weights);
        // What one cap shares out can wake another, and then all start again.
        while (true) {
            Capping outcome =
                    capActive(weights, caps.stream().filter(cap -> !cap.idle()).toList());
            if (!(outcome instanceof Capping.Met met)) {
                return outcome;
            }
            List<AppliedCap> next = woken(caps, met.weights());
            if (next.stream().filter(AppliedCap::idle).count()
                    == caps.stream().filter(AppliedCap::idle).count()) {
                caps.stream().filter(cap -> cap.idle() && cap.isSingle()).forEach(cap -> cap.verify(met.weights()));
                Iterator<AppliedCap> applied = met.caps().iterator();
                return new Capping.Met(
                        met.weights(),
                        caps.stream()
                                .map(cap -> cap.idle() ? cap : applied.next())
                                .toList());
            }
            caps = next;
        }
    }

    private List<AppliedCap> woken(List<AppliedCap> caps, double[] weights) {
        return caps.stream()
                .map(cap -> cap.idle() && rules.wakes(cap, cap.grouping().total(weights)) ? cap.afresh() : cap)
                .toList();
    }

    private Capping capActive(double[] uncapped, List<AppliedCap> stated) {
        double[] weights = uncapped.clone();
        // A limit of nothing cannot be reached by scaling, nor undone, so its groups go first.
        for (AppliedCap cap :
                stated.stream().filter(any -> any.bounds().barsAny()).toList()) {
            cap.grouping()
                    .scale(
                            weights,
                            group -> group < cap.grouping().names().size()
                                            && cap.bounds().limit(group) == 0
                                    ? 0
                                    : 1);
            if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
                return new Capping.Infeasible(
                        cap.cap(), cap.cap().clause().id() + " cannot be met: every group's limit is 0");
            }
        }
        if (!Arrays.equals(weights, uncapped)) {
            double left = Arrays.stream(weights).sum();
            Arrays.setAll(weights, security -> weights[security] / left);
        }
        List<AppliedCap> caps = stated.stream()
                .map(cap -> cap.isSingle() && cap.mayRelax() ? cap.afresh(feasibleBounds(cap, weights)) : cap)
                .toList();
        Optional<Capping.Infeasible> floors = caps.stream()
                .flatMap(cap -> SingleCaps.floorsOutOfReach(cap, weights).stream())
                .findFirst();
        if (floors.isPresent()) {
            return floors.get();
        }
        Capping outcome = attempt(weights, caps);
        if (!(outcome instanceof Capping.Infeasible infeasible)) {
            return outcome;
        }
        Predicate<AppliedCap> culprit = cap -> cap.mayRelax() && cap.cap().equals(infeasible.cap());
        return relax(weights, caps, culprit)
                .or(() -> relax(weights, caps, AppliedCap::mayRelax))
                .orElseGet(() ->
                        SingleCaps.shortfall(infeasible.cap(), caps, weights).orElse(infeasible));
    }

    private static GroupBounds feasibleBounds(AppliedCap cap, double[] weights) {
        GroupWeights groups = cap.grouping().total(weights);
        return cap.bounds().raisedTo(cap.bounds().lowestFeasibleLimit(groups)).withFloorsThatFit(groups);
    }

    /** Finds how little the chosen limits need to move towards 100%. */
    private Optional<Capping> relax(double[] weights, List<AppliedCap> caps, Predicate<AppliedCap> chosen) {
        DoubleFunction<Capping> at = share -> attempt(
                weights,
                caps.stream()
                        .map(cap -> chosen.test(cap)
                                ? cap.afresh(cap.bounds().raisedTo(cap.limit() + share * (1 - cap.limit())))
                                : cap)
                        .toList());
        if (caps.stream().noneMatch(chosen) || at.apply(1) instanceof Capping.Infeasible) {
            return Optional.empty();
        }
        double tooLittle = 0;
        double enough = 1;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (tooLittle + enough) / 2;
            if (at.apply(middle) instanceof Capping.Met) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        return Optional.of(at.apply(enough));
    }

    private Capping attempt(double[] uncapped, List<AppliedCap> limits) {
        double[] weights = uncapped.clone();
        List<AppliedCap> caps = limits.stream().map(AppliedCap::afresh).toList();
        List<AppliedCap> singles = caps.stream()
                .filter(single -> single.isSingle()
                        && caps.stream().noneMatch(limit -> ConcentrationCap.appliesToo(limit, single)))
                .toList();
        List<ConcentrationCap> concentrations = caps.stream()
                .filter(cap -> !cap.isSingle())
                .map(cap -> new ConcentrationCap(rules, cap, caps, uncapped))
                .toList();
        boolean alone = concentrations.size() == 1
                && caps.stream().map(cap -> cap.cap().groupBy()).distinct().count() == 1;
        // What a concentration limit shares out can breach a cap on other groups, so the two take turns.
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<AppliedCap> thisRound =
                    singles.stream().map(AppliedCap::afresh).toList();
            Optional<Capping.Infeasible> failure = new SingleCaps(rules).apply(thisRound, weights);
            if (failure.isPresent()) {
                return failure.get();
            }
            IntStream.range(0, singles.size()).forEach(i -> {
                singles.get(i).cut().or(thisRound.get(i).cut());
                singles.get(i).lifted().or(thisRound.get(i).lifted());
            });
            boolean settled = true;
            for (ConcentrationCap concentration : concentrations) {
                ConcentrationCap.Result result = concentration.apply(weights);
                if (result == ConcentrationCap.Result.NO_ROOM) {
                    return concentration.infeasible(alone);
                }
                settled &= result == ConcentrationCap.Result.UNCHANGED;
            }
            if (settled) {
                caps.forEach(cap -> cap.verify(weights));
                return new Capping.Met(weights, caps);
            }
        }
        return concentrations.get(0).infeasible(false);
    }
}
