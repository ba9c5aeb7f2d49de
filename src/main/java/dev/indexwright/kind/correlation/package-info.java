/** Correlation studies: historical from series, implied from quotes or a proxy, and the summaries of both. */
package dev.indexwright.kind.correlation;
