package dev.indexwright.condition;

import dev.indexwright.field.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The names that a methodology's conditions may use. */
public record Scope(Fields fields, List<Name> supplied, List<LookupTable> tables) {

    public static final String PRICED_BETWEEN = "priced_between";

    /** Not reserved: only the bracket after it makes it a function. */
    public static final String CONTAINS = "contains";

    private static final List<String> RESERVED =
            List.of("and", "or", "not", "in", "is", "empty", "true", "false", PRICED_BETWEEN);

    /** An engine-supplied name hides the column of that name, whose value it has taken into account. */
    public Optional<Term> term(String name) {
        return supplied.stream()
                .filter(found -> found.keyword().equals(name))
                .findFirst()
                .<Term>map(Term.Supplied::new)
                .or(() -> fields.find(name).map(Term.Column::new));
    }

    Optional<LookupTable> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    public List<String> names() {
        List<String> names = new ArrayList<>(fields.names());
        supplied.forEach(name -> names.add(name.keyword()));
        tables.forEach(table -> names.add(table.name()));
        names.add(PRICED_BETWEEN);
        return names;
    }

    /** Whether a user's own field or table cannot have this name. */
    public boolean isTaken(String name) {
        return isReserved(name) || table(name).isPresent() || (names().contains(name) && !fields.yields(name));
    }

    static boolean isReserved(String word) {
        return RESERVED.contains(word.toLowerCase(Locale.ROOT));
    }

    public Scope with(Fields other) {
        return new Scope(other, supplied, tables);
    }

    public Scope with(List<LookupTable> others) {
        return new Scope(fields, supplied, List.copyOf(others));
    }
}
