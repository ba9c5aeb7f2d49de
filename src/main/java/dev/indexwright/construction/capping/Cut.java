package dev.indexwright.construction.capping;

/** The decision to lower a group to a weight. */
public record Cut(Group group, double to) {}
