package dev.indexwright.field;

import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Gives each distinct text a number, ignoring case. Rules compare these numbers, so no user's text is ever part of a
 * rule's code.
 */
public final class Vocabulary {

    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> spellings = new ArrayList<>();

    /** The code of a text from the data. Of several spellings the first in sort order is shown, whatever the row order. */
    public int add(String text) {
        int code = code(text);
        if (text.compareTo(spellings.get(code)) < 0) {
            spellings.set(code, text);
        }
        return code;
    }

    /** The code of a text from a rule, which leaves the data's spelling as it is. */
    public int code(String text) {
        return codes.computeIfAbsent(text.toLowerCase(Locale.ROOT).replace('’', '\''), key -> {
            spellings.add(text);
            return spellings.size() - 1;
        });
    }

    public String text(double code) {
        return spellings.get((int) code);
    }

    /** A value of any type, as a person would read it. */
    public String show(FieldType type, double value) {
        if (Double.isNaN(value)) {
            return "empty";
        }
        return switch (type) {
            case TEXT -> "'" + text(value) + "'";
            case NUMBER -> Numbers.readable(value);
            case DATE -> LocalDate.ofEpochDay((long) value).toString();
            case FLAG -> Boolean.toString(value != 0);
            case RATING -> new Rating((int) value).toString();
        };
    }
}
