package dev.indexwright.securities;

import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.text.Numbers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts the rows of a table that name no known security. They are ignored, which leaves the result sound. */
final class UnknownSecurities {

    private static final int MOST_NAMED = 20;

    private final Securities<?> securities;
    private final Map<String, Location> firstSeen = new LinkedHashMap<>();
    private final Map<String, Integer> rows = new HashMap<>();

    UnknownSecurities(Securities<?> securities) {

        this.securities = securities;
    }

    /** The number of the security in that column; negative, and noted, if there is none. */
    int number(Row row, int column) {
        String id = row.requiredText(column);
        int security = securities.number(id);
        if (security < 0) {
            note(id, row.location());
        }
        return security;
    }

    void note(String id, Location location) {
        if (rows.merge(id, 1, Integer::sum) == 1) {
            firstSeen.put(id, location);
        }
    }

    void report(Table table, Problems problems) {
        // With a faulty securities table, most of these would be its echo.
        if (problems.hasErrors()) {
            return;
        }
        firstSeen.entrySet().stream()
                .limit(MOST_NAMED)
                .forEach(unknown -> problems.warning(
                        unknown.getValue(),
                        "%s, so %s ignored"
                                .formatted(
                                        securities.lacks(unknown.getKey()),
                                        Numbers.count(rows.getOrDefault(unknown.getKey(), 0), "row is", "rows are")),
                        securities.hint(unknown.getKey())));
        if (firstSeen.size() > MOST_NAMED) {
            problems.warning(
                    table.location(),
                    "the rows of " + Numbers.count(firstSeen.size() - MOST_NAMED, "more unknown " + securities.noun())
                            + " are ignored",
                    "");
        }
    }
}
