package dev.indexwright.methodology;

import dev.indexwright.time.BusinessCalendar;

/** The part of a methodology that depends on its kind. */
public sealed interface Family permits BondFamily {

    BusinessCalendar calendar();
}
