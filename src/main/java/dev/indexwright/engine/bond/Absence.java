package dev.indexwright.engine.bond;

import java.time.YearMonth;

/** A bond that an index does not hold after one month's rebalancing. */
public record Absence(YearMonth month, String index, String id) {}
