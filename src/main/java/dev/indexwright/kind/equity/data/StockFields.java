package dev.indexwright.kind.equity.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Fields;
import dev.indexwright.securities.SecurityFields;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The columns of the securities table that the engine knows. */
public final class StockFields {
    public static final Field COMPANY = text("company", 0, Field.Presence.NEEDED);
    public static final Field COUNTRY = text("country", 1, Field.Presence.NEEDED);
    public static final Field SECTOR = text("sector", 2, Field.Presence.NEEDED);
    static final Field REPLACES = text("replaces", 3, Field.Presence.OPTIONAL);
    private static final List<Field> ALL = Stream.concat(
                    SecurityFields.FIRST.stream(), Stream.of(COMPANY, COUNTRY, SECTOR, REPLACES))
            .toList();
    public static final Fields STANDARD = new Fields(ALL, ALL.size(), Set.of());

    private StockFields() {}

    private static Field text(String name, int place, Field.Presence presence) {
        return new Field(name, SecurityFields.FIRST.size() + place, FieldType.TEXT, presence, List.of());
    }
}
