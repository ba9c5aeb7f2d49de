/** The facts of {@code capping.drl}, which decides who breaches a cap and who is cut next. */
package dev.indexwright.rules.capping;
