/** The facts of {@code risk-control.drl}. */
package dev.indexwright.rules.riskcontrol;
