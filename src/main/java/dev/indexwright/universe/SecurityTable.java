package dev.indexwright.universe;

import dev.indexwright.calc.BitSets;
import dev.indexwright.field.Field;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.problem.Location;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** The table that lists a kind's securities. They are numbered from 0, in order of id. */
public interface SecurityTable {
    /** Such as {@code bonds}. */
    String name();

    /** What messages call one of them, such as {@code bond}. */
    default String noun() {
        return "security";
    }

    int count();

    /** Negative for an id that the table does not have. */
    int number(String id);

    /** Of ids that the table has. */
    default BitSet numbers(Stream<String> ids) {
        return BitSets.of(ids.mapToInt(this::number));
    }

    /** An id by which {@link #number} always finds the security. */
    String firstId(int security);

    Stream<? extends SecurityRow> allRows();

    Vocabulary vocabulary();

    boolean hasColumn(Field field);

    /** The file's columns that are none of the fields. */
    List<String> unusedColumns();

    Location header();
}
