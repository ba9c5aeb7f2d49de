/**
 * What the engine returns. Read these types and do not construct them: their accessors are stable, and their
 * constructors may gain parameters. A number that has no value is NaN.
 */
package dev.indexwright.result;
