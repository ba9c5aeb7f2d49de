package dev.indexwright.construction.capping;

import dev.indexwright.methodology.Cap;
import java.util.List;

/** The outcome of capping one index. */
public sealed interface Capping {

    /** Weights by bond, which sum to 1 and obey every cap. */
    @SuppressWarnings("ArrayRecordComponent") // One for each of up to a million bonds, and never compared.
    record Met(double[] weights, List<AppliedCap> caps) implements Capping {}

    /** No weights can obey the caps. */
    record Infeasible(Cap cap, String reason) implements Capping {}
}
