package dev.indexwright.text;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names of the months, whole or cut short, in English and the main languages of western Europe. */
final class MonthNames {

    private MonthNames() {}

    /** The other languages take a moment to load, and are seldom needed. */
    private static final class Abroad {
        static final Map<String, Month> NAMES = names();

        private static Map<String, Month> names() {
            Map<String, Month> names = new HashMap<>(Map.of("mrz", Month.MARCH));
            for (String language : List.of("fr", "de", "es", "it", "pt", "nl")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        names.put(Names.fold(month.getDisplayName(style, Locale.forLanguageTag(language))), month);
                    }
                }
            }
            return names;
        }
    }

    /** Of three letters or more. */
    static Optional<Month> find(String name) {
        String folded = Names.fold(name);
        return Arrays.stream(Month.values())
                .filter(month -> folded.length() >= 3
                        && month.name().toLowerCase(Locale.ROOT).startsWith(folded))
                .findFirst()
                .or(() -> Optional.ofNullable(Abroad.NAMES.get(folded)));
    }
}
