/** File formats: each gives rows of cells, and knows nothing of what they mean. */
package dev.indexwright.data.file;
