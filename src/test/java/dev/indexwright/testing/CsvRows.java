package dev.indexwright.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Reads CSV with a library that the writer does not use. */
public final class CsvRows {

    private CsvRows() {}

    /** One row, by column name. */
    public record Line(NamedCsvRecord record) {
        public String text(String column) {
            return record.getField(column);
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }

        /** Several cells, joined by spaces. */
        public String key(String... columns) {
            return Arrays.stream(columns).map(this::text).collect(Collectors.joining(" "));
        }
    }

    public static List<Line> read(Path file) {
        return parse(Workspace.read(file));
    }

    public static List<Line> parse(String text) {
        return CsvReader.builder().ofNamedCsvRecord(text).stream()
                .map(Line::new)
                .toList();
    }
}
