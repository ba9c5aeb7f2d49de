/** Indices that hold futures contracts, and roll from each to the next. */
package dev.indexwright.kind.futures;
