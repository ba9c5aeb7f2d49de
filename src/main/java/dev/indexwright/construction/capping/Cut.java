package dev.indexwright.construction.capping;

/** The decision to set a group to a weight: its limit, or its floor. */
public record Cut(Group group, double to) {}
