/** Moves weight between groups of bonds. Which group is cut is for the rules to say. Nothing is rounded. */
package dev.indexwright.calc.capping;
