/** The facts of {@code correlation.drl}. */
package dev.indexwright.rules.correlation;
