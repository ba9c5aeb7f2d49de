/** Runs a methodology as a graph of families, each after those that it reads. */
package dev.indexwright.run;
