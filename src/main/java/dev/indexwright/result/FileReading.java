package dev.indexwright.result;

import java.nio.file.Path;
import java.util.List;

/**
 * How one file was read.
 *
 * @param format such as {@code UTF-8 text, separated by commas}
 * @param filtered the rows that the {@code where} of {@code data.yaml} left out
 * @param skipped the rows below the header that are not data, such as footers and totals
 * @param otherColumns the file's columns that stand for none of the table's
 */
public record FileReading(
        String table,
        Path file,
        String format,
        int headerLine,
        long rows,
        long filtered,
        long skipped,
        List<Column> columns,
        List<String> otherColumns) {

    /**
     * One of the table's columns.
     *
     * @param source what the file calls it; empty if every row takes a default
     * @param notes how its cells were read, such as {@code decimal comma}
     */
    public record Column(String name, String source, List<String> notes) {}
}
