package dev.indexwright.table.file;

import org.apache.parquet.format.SchemaElement;
import org.jspecify.annotations.Nullable;

/** One column, as text. */
final class ParquetColumn extends ParquetValues {

    /** The text of each entry of the dictionary, once it has been used. */
    private @Nullable String[] entries = {};

    private String text = "";

    ParquetColumn(SchemaElement schema) {
        super(schema);
    }

    /** The next row's. Empty for a null. */
    String next() {
        return advance() ? text : "";
    }

    @Override
    void expectEntries(int count) {
        entries = new String[count];
    }

    @Override
    public void addValueFromDictionary(int id) {
        String known = entries[id];
        if (known == null) {
            addEntry(id);
            entries[id] = text;
        } else {
            text = known;
        }
    }

    @Override
    void addText(String value) {
        text = value;
    }
}
