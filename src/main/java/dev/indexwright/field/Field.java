package dev.indexwright.field;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A column of a table of securities.
 *
 * @param slot its position among a row's values
 * @param values the only words that a text column accepts; empty when it accepts any
 */
public record Field(String name, int slot, FieldType type, Presence presence, List<String> values, Unit unit) {
    public Field(String name, int slot, FieldType type, Presence presence, List<String> values) {
        this(name, slot, type, presence, values, Unit.PLAIN);
    }

    /** What it means for the column, or one of its cells, to be absent. */
    public enum Presence {
        /** An absent column is an error if a rule reads it, and an empty cell keeps the security out. */
        NEEDED,
        /** Empty means none, and a comparison with it is false. */
        OPTIONAL
    }

    /** The one spelling of a word, whatever its case or synonym; empty if the column does not accept it. */
    public Optional<String> spelling(String word) {
        if (!values.isEmpty()) {
            return values.stream().filter(word::equalsIgnoreCase).findFirst().or(() -> Synonyms.find(this, word));
        }
        return switch (name) {
            case "currency" -> code(word, 3);
            case "country" ->
                word.equalsIgnoreCase("UK") ? Optional.of("GB") : code(word, 2).or(() -> Places.country(word));
            case "state" -> Optional.of(word.length() > 2 ? Places.state(word).orElse(word) : word);
            default -> Optional.of(word);
        };
    }

    /** In capitals; empty unless the word is that many letters. */
    public static Optional<String> code(String word, int letters) {
        return Optional.of(word.toUpperCase(Locale.ROOT))
                .filter(code -> code.length() == letters && code.chars().allMatch(Character::isLetter));
    }

    /** Written out, with the quickest test first, because millions of cells ask. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Field field
                && slot == field.slot
                && name.equals(field.name)
                && type == field.type
                && presence == field.presence
                && values.equals(field.values);
    }

    @Override
    public int hashCode() {
        return slot;
    }
}
