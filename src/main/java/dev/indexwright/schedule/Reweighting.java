package dev.indexwright.schedule;

import java.time.LocalDate;

/** The conclusion that the rebalancing of this day chooses nothing anew. */
public record Reweighting(LocalDate day) {}
