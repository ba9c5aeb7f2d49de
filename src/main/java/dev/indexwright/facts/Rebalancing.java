package dev.indexwright.facts;

import java.time.LocalDate;

/** The rebalancing being decided. */
public interface Rebalancing {

    LocalDate getRebalanceDate();

    LocalDate getReferenceDate();

    LocalDate getAnnouncementDate();

    /** Whether the bond is in the index that owns the rule; for a family's rule, in any of its indices. */
    boolean isMember(Bond bond);
}
