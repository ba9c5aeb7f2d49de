/** Arithmetic that several kinds share. It does no input or output. */
package dev.indexwright.calc;
