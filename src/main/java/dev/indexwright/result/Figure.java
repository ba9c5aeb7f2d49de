package dev.indexwright.result;

/**
 * One value on the way to a level.
 *
 * @param note the rule or formula that it comes from; may be empty
 */
public record Figure(String name, double value, String note) {}
