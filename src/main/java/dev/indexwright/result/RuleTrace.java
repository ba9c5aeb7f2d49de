package dev.indexwright.result;

import java.util.List;

/**
 * One rule applied to one bond.
 *
 * @param index the index whose rule it is; empty for a rule of the whole family
 * @param source its place in the source document, or empty
 * @param inForce the dates of this version, or empty if the rule has only one
 * @param definedAt its file and line
 * @param detail the reason for the verdict, in one line
 */
public record RuleTrace(
        String rule,
        String index,
        String says,
        String source,
        String inForce,
        String definedAt,
        Verdict verdict,
        String detail,
        List<Observation> observations) {}
