package dev.indexwright.construction.selection;

/**
 * A security's place among those of its group, in the order in which a ranking takes them.
 *
 * @param places how many of one group the rule lets in
 */
public record InGroup(Candidate bond, int place, int places, String standing) {}
