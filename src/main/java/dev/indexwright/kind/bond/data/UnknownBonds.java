package dev.indexwright.kind.bond.data;

import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.text.Numbers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts the rows of a table that name no known bond. They are ignored, which leaves the result sound. */
final class UnknownBonds {

    private static final int MOST_NAMED = 20;

    private final Bonds bonds;
    private final Map<String, Location> firstSeen = new LinkedHashMap<>();
    private final Map<String, Integer> rows = new HashMap<>();

    UnknownBonds(Bonds bonds) {

        this.bonds = bonds;
    }

    /** The number of the bond in that column; negative, and noted, if there is none. */
    int number(Row row, int column) {
        String id = row.requiredText(column);
        int bond = bonds.number(id);
        if (bond < 0) {
            note(id, row.location());
        }
        return bond;
    }

    void note(String id, Location location) {
        if (rows.merge(id, 1, Integer::sum) == 1) {
            firstSeen.put(id, location);
        }
    }

    void report(Table table, Problems problems) {
        // With a faulty bonds table, most of these would be its echo.
        if (problems.hasErrors()) {
            return;
        }
        firstSeen.entrySet().stream()
                .limit(MOST_NAMED)
                .forEach(unknown -> problems.warning(
                        unknown.getValue(),
                        "bond '%s' is not in the bonds table, so %s ignored"
                                .formatted(
                                        unknown.getKey(),
                                        Numbers.count(rows.getOrDefault(unknown.getKey(), 0), "row is", "rows are")),
                        ""));
        if (firstSeen.size() > MOST_NAMED) {
            problems.warning(
                    table.location(),
                    "the rows of " + Numbers.count(firstSeen.size() - MOST_NAMED, "more unknown bond") + " are ignored",
                    "");
        }
    }
}
