package dev.indexwright.result;

/**
 * One rule's effect, when the rules are applied one after another.
 *
 * @param owner the index whose rule it is; empty for a rule of the whole family
 * @param removed the bonds that fail this rule and no earlier one
 * @param remaining the bonds left after it
 * @param failing the bonds at the top of the funnel that fail this rule, whatever else they fail
 */
public record FunnelStep(String rule, String owner, String says, int removed, int remaining, int failing) {}
