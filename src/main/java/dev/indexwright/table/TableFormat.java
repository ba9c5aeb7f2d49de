package dev.indexwright.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A table that a kind of index reads, and how it is written in its documented layout.
 *
 * @param cleaners by column, for the cells whose clean form does not follow from their type
 */
public record TableFormat(Layout layout, Set<Trait> traits, Map<String, Cleaner> cleaners) {
    /** What a table is to the tools that handle every table. */
    public enum Trait {
        /** A folder that has this table holds data for an index. */
        MAIN,
        /** Market data: a row cannot bear on any day before its own. */
        DAILY,
        /** Each day has many prices, so a day that is the same as another has been sent twice. */
        QUOTES,
        /** A row without a figure says nothing, and is dropped. */
        SPARSE,
        /** The columns are date, id and a value, which stands until the id's next row. */
        CARRIED
    }

    /** Gives a cell that is not empty its one documented form. */
    public interface Cleaner {
        String clean(Header header, Row row, int column);
    }

    public static TableFormat of(Layout layout, Trait... traits) {
        return new TableFormat(layout, Set.of(traits), Map.of());
    }

    public TableFormat cleaning(String column, Cleaner cleaner) {
        Map<String, Cleaner> more = new HashMap<>(cleaners);
        more.put(column, cleaner);
        return new TableFormat(layout, traits, more);
    }

    /** For a table that two methodologies read, each with columns of its own. */
    public TableFormat withColumnsOf(TableFormat other) {
        Map<String, Cleaner> both = new HashMap<>(other.cleaners);
        both.putAll(cleaners);
        List<Column> columns = Stream.concat(
                        layout.columns().stream(),
                        other.layout.columns().stream()
                                .filter(column -> layout.find(column.name()).isEmpty()))
                .toList();
        return new TableFormat(new Layout(name(), columns, layout.others(), layout.form()), traits, both);
    }

    public String name() {
        return layout.name();
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
