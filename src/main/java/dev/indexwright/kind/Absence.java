package dev.indexwright.kind;

import java.time.LocalDate;

/** A bond that an index does not hold after one rebalancing. */
public record Absence(LocalDate rebalanceDate, String index, String id) {}
