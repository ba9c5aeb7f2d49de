package dev.indexwright.construction.selection;

/**
 * A security's place in the order in which a ranking takes them.
 *
 * @param rank from 1. A buffer, or a full group, can make it differ from the rank by value
 * @param places how many the rule lets in
 * @param standing the same in words
 */
public record Ranked(Candidate bond, int rank, int among, int places, String standing) {}
