package dev.indexwright.kind;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** What kinds keep between runs: one thing of each type. For one thread at a time. */
public final class KindCache implements AutoCloseable {
    /** Something that holds temporary files. */
    public interface Entry extends AutoCloseable {
        @Override
        void close();
    }

    private final Map<Class<?>, Entry> entries = new HashMap<>();

    public <T extends Entry> T of(Class<T> type, Supplier<T> fresh) {
        return type.cast(entries.computeIfAbsent(type, key -> fresh.get()));
    }

    @Override
    public void close() {
        entries.values().forEach(Entry::close);
    }
}
