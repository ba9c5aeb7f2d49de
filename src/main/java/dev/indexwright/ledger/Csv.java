package dev.indexwright.ledger;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.indexwright.output.CsvFile;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The ledger's documents are CSV with a header, so that they can be read without this program. */
final class Csv {

    private Csv() {}

    static String text(String columns, Consumer<CsvFile> rows) {
        StringWriter text = new StringWriter();
        rows.accept(new CsvFile(text, "the ledger", columns.split(",", -1)));
        return text.toString();
    }

    static List<List<String>> rows(String text) {
        return CsvReader.builder().ofCsvRecord(text).stream()
                .skip(1)
                .map(CsvRecord::getFields)
                .toList();
    }

    static String header(String text) {
        return text.substring(0, text.indexOf('\n') + 1);
    }

    static List<String> columns(String text) {
        return List.of(header(text).strip().split(",", -1));
    }

    static String body(String text) {
        return text.substring(text.indexOf('\n') + 1);
    }

    static Stream<String> column(String text, String name) {
        return records(text).map(row -> row.getField(name));
    }

    static Stream<NamedCsvRecord> records(String text) {
        return CsvReader.builder().ofNamedCsvRecord(text).stream();
    }
}
