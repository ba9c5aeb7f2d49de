package dev.indexwright.kind;

import java.time.LocalDate;
import java.util.List;

/** What lies behind each day of a {@link Track}. */
public interface DayWorkings {

    DayWorkings NONE = proof -> {};

    /** Puts in the formulas of the proof's day. */
    void prove(Proof proof);

    /** What earned a day's return. None on the first day, or if the index holds nothing. */
    default List<DayPart> parts(LocalDate day) {
        return List.of();
    }

    /** When the holdings that earned a day's return were set. */
    default LocalDate setOn(LocalDate day) {
        return day;
    }
}
