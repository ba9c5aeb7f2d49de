package dev.indexwright.data.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** A file's column names. Case and surrounding spaces do not matter, and spaces inside a name count as underscores. */
public final class Header {

    /** The position of a column that the file does not have. Its cells read as empty. */
    public static final int ABSENT = -1;

    private final String table;
    private final Location location;
    private final List<String> names;

    Header(String table, Location location, List<String> cells) {
        this.table = table;
        this.location = location;
        this.names = cells.stream()
                .map(cell -> cell.replace("\uFEFF", "")
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '_'))
                .toList();
    }

    public Location location() {
        return location;
    }

    public List<String> names() {
        return names;
    }

    public int column(String name) {
        if (names.indexOf(name) != names.lastIndexOf(name)) {
            throw new InputException(location, "two columns are named '" + name + "'");
        }
        return names.indexOf(name);
    }

    /** Throws, naming every column that is absent. */
    public void require(String... columns) {
        Problems problems = new Problems();
        List<String> others =
                names.stream().filter(name -> !List.of(columns).contains(name)).toList();
        for (String name : columns) {
            if (column(name) == ABSENT) {
                problems.error(location, "the " + table + " table has no column '" + name + "'", hint(name, others));
            }
        }
        problems.throwIfErrors();
    }

    private String hint(String name, List<String> others) {
        if (names.size() == 1 && names.get(0).matches(".*[;\\t|].*")) {
            return "the columns must be separated by commas";
        }
        return Suggestions.closest(name, others)
                .map(near -> "is '" + near + "' meant to be it?")
                .orElse("");
    }

    /** An optional column that is misspelt would otherwise be ignored without a word. */
    public void warnOfSlips(Problems problems, Collection<String> known) {
        List<String> absent =
                known.stream().filter(name -> !names.contains(name)).toList();
        List<String> unused =
                names.stream().filter(name -> !known.contains(name)).toList();
        absent.forEach(name -> Suggestions.slip(name, unused)
                .ifPresent(near -> problems.warning(
                        location, "column '" + near + "' is not used", "did you mean '" + name + "'?")));
    }
}
