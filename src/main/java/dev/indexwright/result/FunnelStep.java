package dev.indexwright.result;

/**
 * One rule's effect, when the rules are applied one after another.
 *
 * @param removed the bonds that fail this rule and no earlier one
 * @param remaining the bonds left after it
 * @param failing the bonds at the top of the funnel that fail this rule, whatever else they fail
 */
public record FunnelStep(String rule, String says, int removed, int remaining, int failing) {}
