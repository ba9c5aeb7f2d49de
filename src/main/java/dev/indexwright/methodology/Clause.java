package dev.indexwright.methodology;

import dev.indexwright.problem.Location;
import dev.indexwright.text.Keyword;
import dev.indexwright.time.Validity;
import java.util.List;

/**
 * What a rule or a cap is called, and where it comes from.
 *
 * @param says the rule in words
 * @param source its place in the source document, or empty
 */
public record Clause(String id, String says, String source, Validity validity, Location location) {

    /** A step's id and words; empty if the methodology gives it none. */
    public static String quote(List<Clause> clauses, Keyword step) {
        return clauses.stream()
                .filter(clause -> clause.id().equals(step.keyword()))
                .map(clause -> clause.id() + ": " + clause.says())
                .findFirst()
                .orElse("");
    }
}
