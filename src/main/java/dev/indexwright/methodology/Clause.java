package dev.indexwright.methodology;

import dev.indexwright.problem.Location;
import dev.indexwright.time.Validity;

/**
 * What a rule or a cap is called, and where it comes from.
 *
 * @param says the rule in words
 * @param source its place in the source document, or empty
 */
public record Clause(String id, String says, String source, Validity validity, Location location) {}
