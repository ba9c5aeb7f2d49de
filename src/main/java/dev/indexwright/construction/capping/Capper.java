package dev.indexwright.construction.capping;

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
        List<AppliedCap> caps = stated.stream()
                .map(cap -> cap.isSingle() && cap.mayRelax() ? cap.withLimit(lowestLimit(cap, weights)) : cap)
                .toList();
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

    private static double lowestLimit(AppliedCap cap, double[] weights) {
        return Math.max(cap.limit(), cap.grouping().total(weights).lowestFeasibleLimit());
    }

    /** Finds how little the chosen limits need to move towards 100%. */
    private Optional<Capping> relax(double[] weights, List<AppliedCap> caps, Predicate<AppliedCap> chosen) {
        DoubleFunction<Capping> at = share -> attempt(
                weights,
                caps.stream()
                        .map(cap -> chosen.test(cap) ? cap.withLimit(cap.limit() + share * (1 - cap.limit())) : cap)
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
        List<AppliedCap> caps =
                limits.stream().map(cap -> cap.withLimit(cap.limit())).toList();
        List<AppliedCap> singles = caps.stream().filter(AppliedCap::isSingle).toList();
        List<ConcentrationCap> concentrations = caps.stream()
                .filter(cap -> !cap.isSingle())
                .map(cap -> new ConcentrationCap(rules, cap, caps, uncapped))
                .toList();
        boolean alone = concentrations.size() == 1
                && caps.stream().map(cap -> cap.cap().groupBy()).distinct().count() == 1;
        // What a concentration limit shares out can breach a cap on other groups, so the two take turns.
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<AppliedCap> thisRound =
                    singles.stream().map(cap -> cap.withLimit(cap.limit())).toList();
            Optional<Capping.Infeasible> failure = new SingleCaps(rules).apply(thisRound, weights);
            if (failure.isPresent()) {
                return failure.get();
            }
            IntStream.range(0, singles.size())
                    .forEach(i -> singles.get(i).cut().or(thisRound.get(i).cut()));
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
