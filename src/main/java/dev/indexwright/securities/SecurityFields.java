package dev.indexwright.securities;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import java.util.List;

/** The columns that the table of any kind's securities starts with. */
public final class SecurityFields {
    public static final Field ID =
            new Field("id", 0, FieldType.TEXT, Field.Presence.NEEDED, List.of(), Unit.IDENTIFIER);
    public static final Field AS_OF = new Field("as_of", 1, FieldType.DATE, Field.Presence.OPTIONAL, List.of());
    public static final Field NAME = new Field("name", 2, FieldType.TEXT, Field.Presence.OPTIONAL, List.of());
    public static final Field CURRENCY =
            new Field("currency", 3, FieldType.TEXT, Field.Presence.NEEDED, List.of(), Unit.CURRENCY);
    public static final List<Field> FIRST = List.of(ID, AS_OF, NAME, CURRENCY);

    private SecurityFields() {}
}
