package dev.indexwright.construction.capping;

import dev.indexwright.calc.capping.GroupWeights;

/** The bonds that a cap treats as one, such as an issuer's.
 *
 * @param exactFirstWeight before any cap
 */
public record Group(int number, String name, double exactWeight, double exactFirstWeight) {
    public double getFirstWeight() {
        return rounded(exactFirstWeight);
    }

    /** Groups are numbered in order of name, without regard to case. */
    public int getPlaceByName() {
        return number;
    }

    public double getWeight() {
        return rounded(exactWeight);
    }

    /** What rules compare. The calculator goes on with the exact weight. */
    static double rounded(double weight) {
        return Math.rint(weight / GroupWeights.NOISE) * GroupWeights.NOISE;
    }
}
