package dev.indexwright.table;

import dev.indexwright.table.file.Cells;
import java.util.List;

/**
 * Where a file names its columns.
 *
 * @param row the main row of names
 * @param more the rows next to it that belong to the header, such as units or tickers
 * @param titles a name for each column, taken from all these rows
 * @param score 0 if no name is one that the table knows
 */
record Heading(Cells row, List<Cells> more, List<String> titles, int score) {

    /** The data begins after it. */
    int lastLine() {
        return more.stream().mapToInt(Cells::line).reduce(row.line(), Math::max);
    }
}
