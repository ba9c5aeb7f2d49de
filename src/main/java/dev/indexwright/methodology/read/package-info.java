/** Reads methodology and calendar files into records, and reports every fault with its place. */
package dev.indexwright.methodology.read;
