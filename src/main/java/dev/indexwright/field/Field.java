package dev.indexwright.field;

import java.util.List;
import java.util.Optional;

/**
 * A column of the bonds table.
 *
 * @param slot its position among a row's values
 * @param values the only words that a text column accepts; empty when it accepts any
 */
public record Field(String name, int slot, FieldType type, Presence presence, List<String> values) {

    /** What it means for the column, or one of its cells, to be absent. */
    public enum Presence {
        /** An absent column is an error if a rule reads it, and an empty cell keeps the bond out. */
        NEEDED,
        /** Empty means none, and a comparison with it is false. */
        OPTIONAL
    }

    /** The accepted spelling of a word, whatever its case; empty if the column does not accept it. */
    public Optional<String> spelling(String word) {
        return values.isEmpty()
                ? Optional.of(word)
                : values.stream().filter(word::equalsIgnoreCase).findFirst();
    }
}
