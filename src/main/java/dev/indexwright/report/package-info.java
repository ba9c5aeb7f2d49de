/** Writes a run, a comparison and a rule book, for any kind of index. */
package dev.indexwright.report;
