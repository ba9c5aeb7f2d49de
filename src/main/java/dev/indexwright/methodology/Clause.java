package dev.indexwright.methodology;

import dev.indexwright.problem.Location;
import dev.indexwright.text.Keyword;
import dev.indexwright.time.Validity;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a rule or a cap is called, and where it comes from.
 *
 * @param says the rule in words
 * @param source its place in the source document, or empty
 */
public record Clause(String id, String says, String source, Validity validity, Location location) {

    /** A step's id and words, with the dates of any versions; empty if the methodology gives it none. */
    public static String quote(List<Clause> clauses, Keyword step) {
        String words = clauses.stream()
                .filter(clause -> clause.id().equals(step.keyword()))
                .map(clause -> (clause.validity().equals(Validity.ALWAYS) ? "" : "(" + clause.validity() + ") ")
                        + clause.says())
                .collect(Collectors.joining(" "));
        return words.isEmpty() ? "" : step.keyword() + ": " + words;
    }
}
