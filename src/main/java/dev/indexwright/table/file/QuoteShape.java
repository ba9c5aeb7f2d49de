package dev.indexwright.table.file;

import dev.indexwright.text.DecimalMark;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * What a plain row of quotes looks like in one file: a date, an id and a number, among any other cells.
 *
 * @param date the cell's position; negative if every row has the date that the empty text stands for
 * @param days a date's days since 1970, or {@link #ODD}. Called from several threads
 * @param isEmpty whether a number's cell says that there is none
 */
public record QuoteShape(
        char delimiter,
        int width,
        int date,
        int id,
        int value,
        DecimalMark mark,
        ToIntFunction<String> days,
        Predicate<String> isEmpty) {

    /** In place of a number, for a cell that only the general reader can judge. */
    public static final int ODD = Integer.MIN_VALUE;
}
