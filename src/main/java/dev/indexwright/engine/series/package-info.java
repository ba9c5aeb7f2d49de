/** Indices that are built on series of levels: risk control, and the variants of any index. */
package dev.indexwright.engine.series;
