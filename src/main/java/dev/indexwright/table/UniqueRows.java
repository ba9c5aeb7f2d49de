package dev.indexwright.table;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Lets a row be repeated, as exports often do, but not contradicted. */
public final class UniqueRows<K> {

    private record First(String value, Location location) {}

    private final Map<K, First> seen = new HashMap<>();

    /** False for a repeat. Throws, with both places, if the key came before with another value. */
    public boolean isNew(K key, String value, Row row, Supplier<String> subject) {
        First first = seen.putIfAbsent(key, new First(value, row.location()));
        if (first != null && !first.value().equals(value)) {
            throw new InputException(
                    row.location(),
                    subject.get() + " is " + value + " here, but " + first.value() + " at " + first.location());
        }
        return first == null;
    }

    /** Where a key was first seen. */
    public Location location(K key) {
        return requireNonNull(seen.get(key)).location();
    }
}
