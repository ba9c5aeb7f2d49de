package dev.indexwright.methodology;

import dev.indexwright.time.BusinessCalendar;
import java.util.List;
import java.util.stream.Stream;

/** The part of a methodology that depends on its kind. */
public sealed interface Family permits BondFamily, RiskControlFamily, VolatilityFamily, CorrelationFamily {

    BusinessCalendar calendar();

    /** Its indices, with their latest names. */
    List<Listing> listings();

    /** Its rules and caps, from every dated version. */
    Stream<Clause> allClauses();
}
