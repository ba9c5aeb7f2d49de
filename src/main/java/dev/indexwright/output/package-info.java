/** Writes results as files. The same results always give the same bytes. */
package dev.indexwright.output;
