package dev.indexwright.table;

import dev.indexwright.table.mapping.ColumnMap;
import dev.indexwright.text.Names;
import dev.indexwright.yaml.Scalar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Recognises a table's columns by what a file calls them. */
final class ColumnNames {

    /** What a required column adds to a score. Any other adds 1. */
    static final int REQUIRED = 2;

    /** Closest first. A closer match hides the others. */
    enum Closeness {
        EXACT,
        SPELT_OTHERWISE,
        SYNONYM
    }

    record Match(Column column, Closeness closeness) {}

    private final Map<String, Match> byFoldedName = new HashMap<>();
    private final Set<String> ignored;
    private final Map<String, Match> mapped = new HashMap<>();

    ColumnNames(Layout layout, ColumnMap map) {
        for (Column column : layout.columns()) {
            column.synonyms().forEach(name -> byFoldedName.put(Names.fold(name), new Match(column, Closeness.SYNONYM)));
            for (Scalar title : map.from().getOrDefault(column.name(), List.of())) {
                if (ColumnMap.position(title.text()).isEmpty()) {
                    mapped.put(Names.fold(title.text()), new Match(column, Closeness.EXACT));
                }
            }
        }
        layout.columns()
                .forEach(column ->
                        byFoldedName.put(Names.fold(column.name()), new Match(column, Closeness.SPELT_OTHERWISE)));
        this.ignored =
                map.ignored().stream().map(name -> Names.fold(name.text())).collect(Collectors.toSet());
    }

    /** By its name alone. */
    Optional<Match> match(String title) {
        String folded = Names.fold(Names.abridge(title));
        if (ignored.contains(folded)) {
            return Optional.empty();
        }
        return Optional.ofNullable(byFoldedName.get(folded))
                .map(match -> Names.snake(title).equals(match.column().name())
                        ? new Match(match.column(), Closeness.EXACT)
                        : match)
                .or(() -> Optional.ofNullable(byFoldedName.get(folded.replaceFirst("(in)?(pct|percent)$", "")))
                        .filter(match -> match.column().type().isPerHundred()));
    }

    /** By its name, or as {@code data.yaml} says. */
    Optional<Column> column(String title) {
        return Optional.ofNullable(mapped.get(Names.fold(title)))
                .or(() -> match(title))
                .map(Match::column);
    }

    /** How much a row looks like the table's header. */
    int score(List<String> titles) {
        return titles.stream()
                .flatMap(title -> column(title).stream())
                .distinct()
                .mapToInt(column -> column.required() ? REQUIRED : 1)
                .sum();
    }
}
