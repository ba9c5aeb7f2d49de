package dev.indexwright.kind;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Asks a calculation what some days' returns were made of. Days come in order. */
public interface PartsRequest {

    /**
     * One day of one index, in one currency.
     *
     * @param setOn the rebalancing whose holdings earned it
     * @param others those of {@link #alsoValued} that are not held, as far as the data can value them
     * @param overnight by id, for each holding that changed between the previous close and the open
     */
    record Day(
            String index,
            String currency,
            LocalDate date,
            LocalDate previous,
            LocalDate setOn,
            List<DayPart> held,
            List<DayPart> others,
            Map<String, Change> overnight) {}

    /**
     * What a holding's quantity and its previous price were multiplied by.
     *
     * @param quantity 0 for one that has left, and infinite for one that has joined
     */
    record Change(double quantity, double price) {

        public static final Change NONE = new Change(1, 1);
    }

    boolean wants(String index, String currency, LocalDate day);

    /** The ids of securities whose returns are wanted even if the index does not hold them. */
    Set<String> alsoValued(String index, LocalDate day);

    void accept(Day day);
}
