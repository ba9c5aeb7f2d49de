package dev.indexwright.methodology;

import dev.indexwright.result.ReturnType;

/** A series of levels in the data, and what they measure. */
public record InputSeries(String id, String currency, ReturnType returnType) {}
