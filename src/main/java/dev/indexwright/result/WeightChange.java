package dev.indexwright.result;

import java.time.LocalDate;

/** A bond's weight in an index under each of two methodologies; 0 where it is not held. */
public record WeightChange(LocalDate rebalanceDate, String index, String id, double before, double after) {}
