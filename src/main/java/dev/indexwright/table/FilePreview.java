package dev.indexwright.table;

import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.FileReading;
import dev.indexwright.table.mapping.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The start of one of a table's files, as it is read.
 *
 * @param files how many are read in the same way, itself included
 * @param sheets those that its workbook has
 * @param titles of its columns; none if its header cannot be found
 * @param rows the first few, with a cell for each column of the table
 * @param reading empty if it cannot be read at all
 */
public record FilePreview(
        Source source,
        Path file,
        int files,
        List<String> sheets,
        List<String> titles,
        List<List<String>> rows,
        Optional<FileReading> reading,
        List<Problem> problems) {
    /** Enough to show a fault in how a column is read, and quick on a file of any size. */
    public static final int ROWS_READ = 1000;

    static final int ROWS_KEPT = 3;

    /** Gives a row's cells in the documented layout. */
    public interface Cleaning {
        Function<Row, List<String>> of(Header header, Problems problems);
    }
}
