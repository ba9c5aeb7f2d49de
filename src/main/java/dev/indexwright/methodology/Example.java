package dev.indexwright.methodology;

import java.util.Set;

/**
 * A scenario as it is written.
 *
 * @param tags the ids of the rules that it is about
 * @param inheritedFrom the name of the extended methodology that it was written for; empty if it is this one's own
 * @param outdated whether one of those rules has been changed since that methodology
 */
public record Example(String name, Set<String> tags, String gherkin, String inheritedFrom, boolean outdated) {}
