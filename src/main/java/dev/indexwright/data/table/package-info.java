/** Finds a table's files and reads their cells, with the file and line of every fault. */
package dev.indexwright.data.table;
