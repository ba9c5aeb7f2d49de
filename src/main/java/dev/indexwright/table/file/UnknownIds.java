package dev.indexwright.table.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Gives each unknown id a negative key of its own, from which its text can be had again. */
final class UnknownIds {

    private final List<String> ids = new ArrayList<>();

    ToIntFunction<String> numbering(ToIntFunction<String> keyOf) {
        return id -> {
            int key = keyOf.applyAsInt(id);
            if (key >= 0 || key == QuoteShape.ODD) {
                return key;
            }
            ids.add(id);
            return -ids.size();
        };
    }

    String text(int key) {
        return ids.get(-key - 1);
    }
}
