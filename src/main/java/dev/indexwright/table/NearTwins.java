package dev.indexwright.table;

import dev.indexwright.problem.Problems;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Warns of two texts in one column that differ only by a stop or a space, for they would count as different things. */
final class NearTwins {

    private static final Set<String> PROSE = Set.of("name", "reason", "by", "value");
    private static final Pattern SLIGHT = Pattern.compile("[ .,;]");
    private static final int MOST_NAMED = 20;

    private record Spellings(Binding column, Set<String> seen, Map<String, String> firstByBareText) {}

    private final Header header;
    private final Problems problems;
    private final List<Spellings> columns;
    private int named;

    NearTwins(Header header, Problems problems) {
        this.header = header;
        this.problems = problems;
        this.columns = header.bound().stream()
                .filter(column -> column.type() == ColumnType.TEXT || column.type() == ColumnType.WORD)
                .filter(column -> !PROSE.contains(column.name()))
                .map(column -> new Spellings(column, new HashSet<>(), new HashMap<>()))
                .toList();
    }

    void check(Cells row) {
        for (Spellings spellings : columns) {
            String text = spellings.column().own(row);
            if (named < MOST_NAMED && spellings.seen().add(text)) {
                String bare = SLIGHT.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
                String first = spellings.firstByBareText().putIfAbsent(bare, text);
                if (first != null && !first.equalsIgnoreCase(text)) {
                    named++;
                    warn(spellings.column(), Names.abridge(text), Names.abridge(first), row);
                }
            }
        }
    }

    private void warn(Binding column, String text, String first, Cells row) {
        problems.warning(
                header.at(row),
                column.title() + " '" + text + "' is nearly '" + first + "', but may count as another",
                header.advice(
                        "if they are one, say so",
                        "values: {" + column.name() + ": {" + Source.quoted(text) + ": " + Source.quoted(first)
                                + "}}"));
    }
}
