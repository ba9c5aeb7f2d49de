package dev.indexwright.construction.selection;

import dev.indexwright.result.Verdict;

/**
 * A rule that keeps a security out, and why.
 *
 * @param index the one that owns the rule; empty for the family
 */
public record RuleFailure(String rule, String index, Verdict verdict, String detail) {}
