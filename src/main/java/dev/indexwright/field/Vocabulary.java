package dev.indexwright.field;

import dev.indexwright.text.Numbers;
import java.text.Normalizer;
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
        if (text.compareTo(spellings.get(code)) < 0 && key(text).equals(key(spellings.get(code)))) {
            spellings.set(code, text);
        }
        return code;
    }

    /** The code of a text from a rule, which leaves the data's spelling as it is. */
    public int code(String text) {
        return codes.computeIfAbsent(key(text), key -> {
            spellings.add(text);
            return spellings.size() - 1;
        });
    }

    /** Makes a text that has not been seen yet the same as another, whose spelling is shown. */
    public void equate(String text, String other) {
        codes.put(key(text), code(other));
    }

    /** The form in which texts are compared: without regard to case, runs of spaces, or how an accent is encoded. */
    public static String key(String text) {
        String composed = (isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC))
                .toLowerCase(Locale.ROOT)
                .replace('’', '\'')
                .replace('\u00a0', ' ');
        return composed.contains("  ") ? composed.replaceAll(" +", " ") : composed;
    }

    private static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > '~') {
                return false;
            }
        }
        return true;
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
