package dev.indexwright.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An enum constant that users write as a word: {@code HALF_YEARLY} is {@code half-yearly}. */
public interface Keyword {

    String name();

    default String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E> & Keyword> List<String> all(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(Keyword::keyword).toList();
    }

    static <E extends Enum<E> & Keyword> Optional<E> find(Class<E> type, String word) {
        return KeywordIndex.find(type, word).map(type::cast);
    }
}
