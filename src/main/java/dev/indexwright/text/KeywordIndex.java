package dev.indexwright.text;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Each enum's constants by keyword, because every row of a large table looks some up. */
final class KeywordIndex {

    private static final ClassValue<Map<String, Keyword>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Keyword> computeValue(Class<?> type) {
            Map<String, Keyword> constants = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            Arrays.stream(type.getEnumConstants())
                    .map(Keyword.class::cast)
                    .forEach(constant -> constants.putIfAbsent(constant.keyword(), constant));
            return constants;
        }
    };

    private KeywordIndex() {}

    static Optional<Keyword> find(Class<? extends Keyword> type, String word) {
        return Optional.ofNullable(CONSTANTS.get(type).get(word));
    }
}
