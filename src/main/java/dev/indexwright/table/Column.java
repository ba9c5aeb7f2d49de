package dev.indexwright.table;

import java.util.List;

/**
 * A column that a table may have.
 *
 * @param synonyms what exports call it; case, spaces and punctuation do not matter
 */
public record Column(String name, ColumnType type, boolean required, List<String> synonyms) {

    /** The synonyms are what exports call the column, separated by commas. */
    public static Column needed(String name, ColumnType type, String synonyms) {
        return new Column(name, type, true, split(synonyms));
    }

    public static Column optional(String name, ColumnType type, String synonyms) {
        return new Column(name, type, false, split(synonyms));
    }

    public static List<String> split(String synonyms) {
        return synonyms.isEmpty() ? List.of() : List.of(synonyms.split(", ", -1));
    }
}
