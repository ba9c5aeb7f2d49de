package dev.indexwright.construction.selection;

/**
 * A security's place under a coverage.
 *
 * @param before the share of the total that those ahead of it cover
 */
public record Covering(Candidate bond, double before, double reach, String standing) {}
