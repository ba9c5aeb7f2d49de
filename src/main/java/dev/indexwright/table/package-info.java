/** Finds a table in its files, whatever their layout, and reads its cells with the file and line of every fault. */
package dev.indexwright.table;
