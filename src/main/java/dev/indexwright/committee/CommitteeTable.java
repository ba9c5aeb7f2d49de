package dev.indexwright.committee;

import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.ExportHeadings;
import dev.indexwright.table.Layout;
import dev.indexwright.table.TableFormat;

/** The table of an index committee's decisions. */
public final class CommitteeTable {
    static final Layout COMMITTEE = Layout.of(
            "committee",
            Column.needed("date", ColumnType.DATE, "effective date"),
            Column.needed("action", ColumnType.WORD, "decision"),
            Column.needed("by", ColumnType.TEXT, "decided by, approved by"),
            Column.needed("reason", ColumnType.TEXT, "rationale"),
            Column.optional("index", ColumnType.WORD, "index id"),
            Column.optional("id", ColumnType.ID, ExportHeadings.SECURITY),
            Column.optional("value", ColumnType.WORD, ""),
            Column.optional("until", ColumnType.DATE, "end date"));

    public static final TableFormat FORMAT = TableFormat.of(COMMITTEE)
            .cleaning(
                    "action",
                    (header, row, column) -> CommitteeReader.action(row, column).keyword())
            .cleaning("value", (header, row, column) -> CommitteeReader.value(header, row));

    private CommitteeTable() {}
}
