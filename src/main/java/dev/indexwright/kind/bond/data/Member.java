package dev.indexwright.kind.bond.data;

import dev.indexwright.problem.Location;

/**
 * A bond that was in an index before the first rebalancing.
 *
 * @param index an id or ticker; empty for every index of the family
 */
public record Member(int bond, String index, Location location) {}
