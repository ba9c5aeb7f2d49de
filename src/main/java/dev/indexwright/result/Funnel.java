package dev.indexwright.result;

import java.util.List;

/**
 * How an index's bonds were chosen.
 *
 * @param from the parent's id, or empty if the index chooses from all bonds
 * @param candidates the bonds known on the reference date, or those eligible for the parent
 */
public record Funnel(String from, int candidates, List<FunnelStep> steps) {}
