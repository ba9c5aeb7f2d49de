package dev.indexwright.acceptance.suite;

import dev.indexwright.problem.Location;
import java.util.List;

/**
 * A methodology with one small change, which some scenario should notice.
 *
 * @param owners the ids of the index and the rule that it changes, outermost first
 * @param change in words, such as {@code par >= 25 million -> par > 25 million}
 * @param text the whole file, changed
 */
public record Mutant(List<String> owners, String change, Location location, String text) {

    /** As an {@code equivalents.yaml} names it. */
    public String label() {
        return owners.isEmpty() ? change : String.join(" > ", owners) + ": " + change;
    }
}
