package dev.indexwright;

import dev.indexwright.problem.InputException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What to reconcile with. Immutable: each method returns a changed copy.
 *
 * @param levels a file of official levels, or a data folder that has them as its series
 * @param constituents a file of official constituents, a folder of such files, or a data folder that has them as its {@code constituents}
 * @param matches our ticker for each official name; the empty name stands for a file's only series
 * @param tolerance in basis points a day; empty to follow from the official figures' decimals
 * @param tries whether to run again with each other value of the methodology's assumptions
 */
public record ReconcileRequest(
        Path levels,
        Optional<Path> constituents,
        Map<String, String> matches,
        OptionalDouble tolerance,
        boolean tries) {

    public static ReconcileRequest against(Path levels) {
        return new ReconcileRequest(levels, Optional.empty(), Map.of(), OptionalDouble.empty(), false);
    }

    public ReconcileRequest withConstituents(Path file) {
        return new ReconcileRequest(levels, Optional.of(file), matches, tolerance, tries);
    }

    public ReconcileRequest matching(String official, String ticker) {
        Map<String, String> more = new LinkedHashMap<>(matches);
        more.put(official, ticker);
        return new ReconcileRequest(levels, constituents, Collections.unmodifiableMap(more), tolerance, tries);
    }

    public ReconcileRequest within(double basisPoints) {
        if (!(basisPoints >= 0 && Double.isFinite(basisPoints))) {
            throw new InputException("a tolerance is a number of basis points, and not below zero");
        }
        return new ReconcileRequest(levels, constituents, matches, OptionalDouble.of(basisPoints), tries);
    }

    public ReconcileRequest trying() {
        return new ReconcileRequest(levels, constituents, matches, tolerance, true);
    }
}
