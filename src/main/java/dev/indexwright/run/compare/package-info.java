/** Runs two methodologies on the same data, and sets their results side by side. */
package dev.indexwright.run.compare;
