package dev.indexwright.kind.bond.sample;

import java.util.HashMap;
import java.util.Map;

/** A row of a table that is being invented, as the text of each column. */
final class InventedRow {
    private final Map<String, String> cells = new HashMap<>();

    InventedRow put(String column, String text) {
        cells.put(column, text);
        return this;
    }

    /** Empty for a column that it has not been given. */
    String get(String column) {
        return cells.getOrDefault(column, "");
    }

    InventedRow copy() {
        InventedRow copy = new InventedRow();
        copy.cells.putAll(cells);
        return copy;
    }
}
