/** File formats: each gives rows of cells, and knows nothing of what they mean. */
package dev.indexwright.table.file;
