package dev.indexwright.formula;

/** What can be added to a date. */
public enum DateUnit {
    DAYS,
    BUSINESS_DAYS,
    MONTHS,
    YEARS
}
