package dev.indexwright.universe;

import dev.indexwright.problem.Location;

/**
 * What the members table says of a security before the first rebalancing.
 *
 * @param index an id or ticker; empty for every index of the family
 * @param streak for how many rebalancings in a row it has been in; negative for how many it has been out
 */
public record Member(int security, String index, int streak, Location location) {}
