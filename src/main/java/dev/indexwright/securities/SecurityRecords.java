package dev.indexwright.securities;

import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Header;
import dev.indexwright.table.Layout;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import java.util.Optional;
import java.util.function.Function;

/** Reads an optional table whose every row is about one security. */
public record SecurityRecords(DataFolder folder, Securities<?> securities, Problems problems) {
    /** Takes a row, with the number of its security. */
    public interface Rows {
        void accept(Row row, int security);
    }

    /** False if there is no such table. Rows about unknown securities are ignored, with a warning. */
    public boolean read(Layout layout, Function<Header, Rows> open) {
        Optional<Table> found = problems.attempt(() -> folder.find(layout)).flatMap(table -> table);
        found.ifPresent(table -> {
            UnknownSecurities unknown = new UnknownSecurities(securities);
            table.read(problems, header -> {
                Rows rows = open.apply(header);
                int id = header.column("id");
                return row -> {
                    int security = unknown.number(row, id);
                    if (security >= 0) {
                        rows.accept(row, security);
                    }
                };
            });
            unknown.report(table, problems);
        });
        return found.isPresent();
    }
}
