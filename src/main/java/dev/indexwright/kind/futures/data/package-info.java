/** The tables of futures prices and contracts. */
package dev.indexwright.kind.futures.data;
