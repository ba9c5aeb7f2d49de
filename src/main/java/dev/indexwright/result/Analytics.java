package dev.indexwright.result;

import java.util.List;

/** The measures of every bond that has a price on a day, in order of id. */
public record Analytics(List<BondMeasures> bonds, List<WarningSummary> warnings) {}
