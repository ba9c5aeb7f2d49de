package dev.indexwright.kind.bond.data;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins the rows of a bond that has had several ids into one history. */
final class Successions {
    private final Map<String, List<BondRow>> rowsById;
    private final Problems problems;

    /** By the earlier id, the first row under the later one. */
    private final Map<String, BondRow> successors = new HashMap<>();

    private final Set<String> later = new HashSet<>();

    private Successions(Map<String, List<BondRow>> rowsById, Problems problems) {
        this.rowsById = rowsById;
        this.problems = problems;
    }

    /** Each bond's rows, oldest first, in order of the bond's first id. Each id's rows are given oldest first too. */
    static List<List<BondRow>> histories(Map<String, List<BondRow>> rowsById, Problems problems) {
        Successions successions = new Successions(rowsById, problems);
        rowsById.values().forEach(rows -> problems.check(() -> successions.link(rows)));
        return rowsById.keySet().stream()
                .filter(id -> !successions.later.contains(id))
                .sorted()
                .map(successions::history)
                .toList();
    }

    private void link(List<BondRow> rows) {
        BondRow first = rows.get(0);
        String earlier = first.text(BondFields.REPLACES);
        for (BondRow row : rows) {
            if (row.has(BondFields.REPLACES) && !row.text(BondFields.REPLACES).equals(earlier)) {
                throw new InputException(
                        row.location(),
                        "bond %s replaces %s here, but not in its first row, at %s"
                                .formatted(row.id(), row.text(BondFields.REPLACES), first.location()),
                        "'replaces' gives the id that a bond had before its first row; two bonds cannot be merged");
            }
        }
        if (earlier.isEmpty()) {
            return;
        }
        List<BondRow> before = rowsById.get(earlier);
        if (before == null) {
            problems.warning(
                    first.location(),
                    "bond %s replaces %s, which is not in the bonds table, so it counts as a new bond"
                            .formatted(first.id(), earlier),
                    "keep the rows of the old id");
            return;
        }
        // This also rules out a circle.
        if (!first.asOf().isAfter(before.get(0).asOf())) {
            throw new InputException(
                    first.location(),
                    "bond %s replaces %s, so it needs an as_of later than that of %s"
                            .formatted(first.id(), earlier, before.get(0).location()),
                    "as_of is the first day of the new id");
        }
        BondRow rival = successors.putIfAbsent(earlier, first);
        if (rival != null) {
            throw new InputException(
                    first.location(),
                    "bond %s replaces %s, and so does %s at %s"
                            .formatted(first.id(), earlier, rival.id(), rival.location()),
                    "a bond has one id at a time; record a split as a redemption and a new bond");
        }
        later.add(first.id());
    }

    private List<BondRow> history(String id) {
        List<BondRow> own = requireNonNull(rowsById.get(id));
        BondRow successor = successors.get(id);
        if (successor == null) {
            return own;
        }
        List<BondRow> history = new ArrayList<>();
        for (BondRow row : own) {
            if (row.asOf().isBefore(successor.asOf())) {
                history.add(row);
            } else {
                problems.warning(
                        row.location(),
                        "this row is ignored, because %s has replaced %s since %s"
                                .formatted(successor.id(), id, successor.asOf()),
                        "");
            }
        }
        history.addAll(history(successor.id()));
        return history;
    }
}
