package dev.indexwright.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The columns of a table of securities: those that the kind knows, followed by any that a methodology declares.
 *
 * @param slots one more than the greatest slot
 * @param yielding the kind's columns whose names a methodology may take for a field or a table of its own
 */
public record Fields(List<Field> all, int slots, Set<Field> yielding) {
    /** These fields and one of a user's own. */
    public Fields with(String name, FieldType type, Field.Presence presence, List<String> values) {
        List<Field> more = new ArrayList<>(all);
        more.removeIf(field -> field.name().equals(name));
        more.add(new Field(name, slots, type, presence, values));
        return new Fields(List.copyOf(more), slots + 1, yielding);
    }

    public Fields without(String name) {
        return new Fields(
                all.stream().filter(field -> !field.name().equals(name)).toList(), slots, yielding);
    }

    public boolean yields(String name) {
        return find(name).filter(yielding::contains).isPresent();
    }

    public List<String> names() {
        return all.stream().map(Field::name).toList();
    }

    public Optional<Field> find(String name) {
        return all.stream().filter(field -> field.name().equals(name)).findFirst();
    }
}
