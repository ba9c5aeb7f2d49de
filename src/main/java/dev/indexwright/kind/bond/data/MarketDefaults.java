package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import java.util.List;

/** The conventions that fill a bond's empty cells, by currency. */
public record MarketDefaults(List<Entry> entries) {

    public static final MarketDefaults NONE = new MarketDefaults(List.of());

    /** One column's value for one currency. */
    public record Entry(String currency, Field field, String value) {}

    public boolean fills(Field field) {
        return entries.stream().anyMatch(entry -> entry.field().equals(field));
    }
}
