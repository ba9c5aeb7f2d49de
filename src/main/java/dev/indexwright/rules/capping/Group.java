package dev.indexwright.rules.capping;

import dev.indexwright.calc.capping.GroupWeights;

/** The bonds that a cap treats as one, such as an issuer's. */
public record Group(int number, String name, double exactWeight) {

    public double getWeight() {
        return rounded(exactWeight);
    }

    /** What rules compare. The calculator goes on with the exact weight. */
    static double rounded(double weight) {
        return Math.rint(weight / GroupWeights.NOISE) * GroupWeights.NOISE;
    }
}
