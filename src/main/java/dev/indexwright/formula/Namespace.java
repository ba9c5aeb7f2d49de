package dev.indexwright.formula;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the names in a formula mean. */
public interface Namespace {
    /** Throws if the name is known and its own definition is faulty. */
    Optional<Formula> find(String name);

    /** For suggestions. */
    List<String> names();

    default Optional<LookupTable> table(String name) {
        return Optional.empty();
    }

    /** Whether a name is a term of the security's that, inside a window, gives way to a column of the prices, as {@code spread} does. */
    default boolean yieldsInWindow(String name) {
        return false;
    }

    /** The ids that {@code passes} may name. */
    default Set<String> rules() {
        return Set.of();
    }

    /** Whether there are securities, with their groups, prices and history. A row of a file has only its cells. */
    default boolean hasSecurities() {
        return true;
    }

    /** Whether its members are series, as a strategy's components are. They have days and groups, but no rows, prices or verdicts. */
    default boolean isOfSeries() {
        return false;
    }

    /** The length of a name of several words or marks that starts at an offset; 0 if none does. */
    default int longNameAt(String formula, int offset) {
        return 0;
    }
}
