package dev.indexwright.methodology;

import dev.indexwright.formula.Formula;

/**
 * One place in which an edition reads a formula.
 *
 * @param owner the position of the index whose rule, cap or weighting it is; -1 for the family
 * @param weighs whether it is read while weighting, when the members are known and prices are the pricing date's
 */
public record FormulaUse(Clause clause, Formula formula, int owner, boolean weighs) {}
