package dev.indexwright.kind;

import java.util.function.IntFunction;

/** The weights with which an index opens the day after a close, in order of id. */
@SuppressWarnings("ArrayRecordComponent") // One for each of up to a million securities, and never compared.
public record OpeningWeights(IntFunction<String> ids, double[] weights) {}
