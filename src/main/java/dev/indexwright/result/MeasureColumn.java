package dev.indexwright.result;

import java.util.List;

/**
 * A measure's values for an index's constituents, in their order. One of the two lists is empty.
 *
 * @param numbers of a measure that is a number; NaN where it has no value
 * @param texts of any other measure; empty text where it has no value
 */
public record MeasureColumn(String name, List<Double> numbers, List<String> texts) {}
