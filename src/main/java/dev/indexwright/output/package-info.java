/** CSV, JSON, pages and the folder that they go to. The same results always give the same bytes. */
package dev.indexwright.output;
