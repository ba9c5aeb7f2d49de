package dev.indexwright.kind;

import java.util.List;
import java.time.LocalDate;
import java.util.Set;
/** Asks a calculation what some days' returns were made of. Days come in order. */
public interface PartsRequest {

    /**
     * One day of one index, in one currency.
     *
     * @param setOn the rebalancing whose holdings earned it
     * @param others those of {@link #alsoValued} that are not held, as far as the data can value them
     */
    record Day(String index, String currency, LocalDate date, LocalDate previous, LocalDate setOn, List<DayPart> held, List<DayPart> others) {}

    boolean wants(String index, String currency, LocalDate day);

    /** The ids of securities whose returns are wanted even if the index does not hold them. */
    Set<String> alsoValued(String index, LocalDate day);

    void accept(Day day);
}
