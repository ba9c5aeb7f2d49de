package dev.indexwright.text;

import java.text.Normalizer;
import java.util.Locale;

/** Compares names as people do. */
public final class Names {

    private Names() {}

    /** Letters and digits only, in lower case and without accents: {@code Moody's Rating} is {@code moodysrating}. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        Normalizer.normalize(name, Normalizer.Form.NFKD)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(folded::appendCodePoint);
        return folded.toString();
    }

    /** As a column would be named: {@code Asset Class} is {@code asset_class}. */
    public static String snake(String name) {
        return name.toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /** Short enough for a message, on one line. */
    public static String abridge(String text) {
        String line = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return line.replaceAll("\\p{Cntrl}", " ");
    }

    public static String capitalised(String word) {
        return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
