package dev.indexwright.securities;

import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.ExportHeadings;
import dev.indexwright.table.Header;
import dev.indexwright.table.Layout;
import dev.indexwright.table.Row;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.universe.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The table of the securities that each index held before the first rebalancing. */
public final class MembersTable {
    public static final Layout LAYOUT = Layout.of(
            "members",
            Column.needed("id", ColumnType.ID, ExportHeadings.SECURITY),
            Column.optional("index", ColumnType.WORD, "index id"),
            Column.optional("rebalancings_in", ColumnType.AMOUNT, ""),
            Column.optional("rebalancings_out", ColumnType.AMOUNT, ""));

    private MembersTable() {}

    /** Empty if there is no such table, which is not the same as a table with no rows. */
    public static Optional<List<Member>> read(SecurityRecords tables) {
        List<Member> members = new ArrayList<>();
        boolean found = tables.read(LAYOUT, header -> {
            header.require();
            header.warnOfSlips(tables.problems());
            int index = header.column("index");
            UniqueRows<List<String>> seen = new UniqueRows<>();
            return (row, security) -> {
                int streak = streak(header, row, tables.securities().noun());
                if (seen.isNew(
                        List.of(tables.securities().firstId(security), row.text(index)),
                        (streak > 0 ? "in for " : "out for ") + Math.abs(streak),
                        row,
                        () -> "the membership of " + row.text(header.column("id")))) {
                    members.add(new Member(security, row.text(index), streak, row.location()));
                }
            };
        });
        return found ? Optional.of(members) : Optional.empty();
    }

    /** A member counts as chosen once, unless its row says otherwise. */
    private static int streak(Header header, Row row, String noun) {
        int in = header.column("rebalancings_in");
        int out = header.column("rebalancings_out");
        for (int column : List.of(in, out)) {
            if (!row.isEmpty(column)
                    && (row.nonNegative(column) != Math.rint(row.number(column))
                            || row.number(column) > Short.MAX_VALUE)) {
                throw row.error(column, "must be a whole number of rebalancings", "");
            }
        }
        int stayed = row.isEmpty(in) ? 0 : (int) row.number(in);
        int left = row.isEmpty(out) ? 0 : (int) row.number(out);
        if (stayed > 0 ? left > 0 : left == 0 && !(row.isEmpty(in) && row.isEmpty(out))) {
            throw row.error(
                    stayed > 0 || row.isEmpty(in) ? out : in,
                    "does not say whether the " + noun + " is in or out",
                    "a member has rebalancings_in of 1 or more; a " + noun
                            + " that has left has rebalancings_out of 1 or more");
        }
        return left > 0 ? -left : Math.max(1, stayed);
    }
}
