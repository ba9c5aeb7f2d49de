package dev.indexwright.kind.equity.data;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** Finds rows in a list that is in order of date. */
public final class DatedRows {
    private DatedRows() {}

    /** Those after one day, up to and including another. */
    public static <T> List<T> between(List<T> rows, Function<T, LocalDate> date, LocalDate after, LocalDate last) {
        int first = countThrough(rows, date, after);
        return rows.subList(first, Math.max(first, countThrough(rows, date, last)));
    }

    static <T> int countThrough(List<T> rows, Function<T, LocalDate> date, LocalDate last) {
        int low = 0;
        int high = rows.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (date.apply(rows.get(middle)).isAfter(last)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
