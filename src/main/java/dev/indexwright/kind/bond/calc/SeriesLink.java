package dev.indexwright.kind.bond.calc;

import dev.indexwright.time.BusinessCalendar;

/**
 * The tie of a bond, or of its cash, to a published series.
 *
 * @param holder what messages call it, such as {@code bond A1}
 * @param calendar in which the series is published
 */
public record SeriesLink(String holder, String series, BusinessCalendar calendar) {}
