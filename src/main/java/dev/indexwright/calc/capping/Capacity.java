package dev.indexwright.calc.capping;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/** The most weight that some limits can hold between them. Below 1, no weights meet them. */
public final class Capacity {
    /** The simplex method is dense, so a larger problem is left unsolved. */
    private static final int MOST_CELLS = 400;

    private Capacity() {}

    /**
     * Of single caps on several groupings of the same bonds; empty if there are too many groups to work it out.
     *
     * @param weights only the bonds that have some can take more
     */
    public static OptionalDouble ofSingleCaps(
            List<Grouping> groupings, List<IntToDoubleFunction> limits, double[] weights) {
        // Bonds that share all their groups are as good as one.
        List<List<Integer>> cells = IntStream.range(0, weights.length)
                .filter(bond -> weights[bond] > 0)
                .mapToObj(bond -> groupings.stream()
                        .map(grouping -> grouping.groupOf(bond))
                        .toList())
                .distinct()
                .limit(MOST_CELLS + 1)
                .toList();
        if (cells.size() > MOST_CELLS) {
            return OptionalDouble.empty();
        }
        double[] all = cells.stream().mapToDouble(cell -> 1).toArray();
        List<LinearConstraint> constraints = new ArrayList<>(List.of(new LinearConstraint(all, Relationship.LEQ, 1)));
        for (int cap = 0; cap < groupings.size(); cap++) {
            int at = cap;
            cells.stream()
                    .map(cell -> cell.get(at))
                    .distinct()
                    .filter(group -> group < groupings.get(at).names().size())
                    .forEach(group -> constraints.add(new LinearConstraint(
                            cells.stream()
                                    .mapToDouble(cell -> cell.get(at).equals(group) ? 1 : 0)
                                    .toArray(),
                            Relationship.LEQ,
                            limits.get(at).applyAsDouble(group))));
        }
        return OptionalDouble.of(new SimplexSolver()
                .optimize(
                        new LinearObjectiveFunction(all, 0),
                        new LinearConstraintSet(constraints),
                        GoalType.MAXIMIZE,
                        new NonNegativeConstraint(true),
                        PivotSelectionRule.BLAND)
                .getValue());
    }

    /** Whether so many groups can each be within a single cap, and those from {@code largeFrom} within a limit together. */
    public static boolean allowsConcentration(int groups, double singleLimit, double largeFrom, double limit) {
        double small = Math.min(singleLimit, largeFrom - 2 * GroupWeights.NOISE);
        return IntStream.rangeClosed(0, groups)
                .filter(large -> large * largeFrom <= limit + GroupWeights.NOISE)
                .anyMatch(large ->
                        Math.min(limit, large * singleLimit) + (groups - large) * small >= 1 - GroupWeights.NOISE);
    }
}
