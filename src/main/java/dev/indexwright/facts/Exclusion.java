package dev.indexwright.facts;

/**
 * Inserted by a rule to keep a bond out.
 *
 * @param reason shown wherever the bond is explained
 */
public record Exclusion(Bond bond, String reason) {}
