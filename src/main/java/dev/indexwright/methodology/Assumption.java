package dev.indexwright.methodology;

/**
 * A choice made where the source document is unclear or silent.
 *
 * @param setting where in the methodology the choice can be changed, or empty
 */
public record Assumption(String id, String says, String setting) {}
