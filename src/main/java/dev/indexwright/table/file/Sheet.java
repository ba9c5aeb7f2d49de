package dev.indexwright.table.file;

import java.util.List;
import java.util.function.Predicate;

/** One way to take rows from a file: a workbook's sheet, or a text file cut at one delimiter. */
public interface Sheet {

    /** The sheet's name in its workbook; empty for other formats. */
    default String name() {
        return "";
    }

    /** For people, and true of what has been read so far. */
    String format();

    /** Gives the rows from the first, until the visitor returns false. May be called again, even by the visitor. */
    void scan(Predicate<Cells> visitor);

    /** Whether a row may end before the header does, as a matter of course. */
    default boolean isRagged() {
        return true;
    }

    /** Whether its first row is the header and every other is data, as the format itself says. */
    default boolean holdsOnlyRecords() {
        return false;
    }

    /** Whether the format itself says that a column holds numbers in every row. */
    default boolean storesNumbers(int cell) {
        return false;
    }

    /** What to add to a bare number in a column of dates, to count it from 1900. */
    default int serialOffset() {
        return 0;
    }

    /** What the file says beside its records, as {@code date} in <code>{"date": ..., "data": [...]}</code>: a name and a value in each row. */
    default List<Cells> notes() {
        return List.of();
    }

    default boolean isHidden() {
        return false;
    }
}
