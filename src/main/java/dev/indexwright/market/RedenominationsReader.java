package dev.indexwright.market;

import dev.indexwright.field.Field;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads and checks the redenominations table. */
final class RedenominationsReader {
    private RedenominationsReader() {}

    static Redenominations read(DataFolder folder, Problems problems) {
        List<Redenominations.Change> written = new ArrayList<>();
        UniqueRows<String> seen = new UniqueRows<>();
        problems.check(() -> folder.find(MarketTables.REDENOMINATIONS)
                .ifPresent(table -> table.read(problems, header -> {
                    header.require();
                    return row -> {
                        Redenominations.Change change = change(header, row);
                        String subject = "the redenomination of " + change.from() + " on " + change.date();
                        if (seen.isNew(
                                subject,
                                Numbers.exact(change.factor()) + " to one " + change.to(),
                                row,
                                () -> subject)) {
                            written.add(change);
                        }
                    };
                })));
        written.sort(Comparator.comparing(Redenominations.Change::date).thenComparing(Redenominations.Change::from));
        Problems found = new Problems();
        Redenominations all = withEachUnitNamed(written);
        check(all.changes(), found);
        found.list().forEach(problems::add);
        return found.hasErrors() ? new Redenominations(List.of(), Set.of()) : all;
    }

    private static Redenominations.Change change(Header header, Row row) {
        int factor = header.column("factor");
        if (row.number(factor) <= 0) {
            throw row.error(factor, "must be above zero", "give the old units that make one new one, such as 1000");
        }
        String from = code(row, header.column("currency"));
        if (from.equals(ExchangeRates.DOLLAR)) {
            throw row.error(
                    header.column("currency"), "cannot be redenominated, because rates are quoted against it", "");
        }
        return new Redenominations.Change(
                row.date(header.column("date")),
                from,
                code(row, header.column("new_currency")),
                row.number(factor),
                row.location());
    }

    private static String code(Row row, int column) {
        return Field.code(row.requiredText(column), 3)
                .orElseThrow(() -> row.error(column, "is not a three-letter code such as USD", ""));
    }

    /** Where a currency keeps its code, the earlier unit is called "old" and that code. */
    private static Redenominations withEachUnitNamed(List<Redenominations.Change> written) {
        Map<String, String> names = new HashMap<>();
        List<Redenominations.Change> changes = new ArrayList<>();
        Set<Redenominations.KeptCode> kept = new HashSet<>();
        for (int i = written.size() - 1; i >= 0; i--) {
            Redenominations.Change row = written.get(i);
            String to = names.getOrDefault(row.to(), row.to());
            boolean keepsCode = row.from().equals(row.to());
            Redenominations.Change change = new Redenominations.Change(
                    row.date(), keepsCode ? "old " + to : row.from(), to, row.factor(), row.location());
            changes.add(0, change);
            if (keepsCode) {
                names.put(row.from(), change.from());
                kept.add(new Redenominations.KeptCode(row.from(), change));
            }
        }
        return new Redenominations(List.copyOf(changes), kept);
    }

    private static void check(List<Redenominations.Change> changes, Problems problems) {
        for (int i = 0; i < changes.size(); i++) {
            Redenominations.Change change = changes.get(i);
            for (Redenominations.Change earlier : changes.subList(0, i)) {
                if (earlier.from().equals(change.from()) || earlier.from().equals(change.to())) {
                    problems.error(
                            change.location(),
                            earlier.from() + " has already given way to " + earlier.to() + ", at "
                                    + earlier.location());
                } else if (earlier.to().equals(change.to()) && !change.isJoining()) {
                    problems.error(
                            change.location(),
                            change.to() + " is already the new unit of " + earlier.from() + ", at "
                                    + earlier.location(),
                            "only the euro and the US dollar can take the place of several currencies");
                }
            }
        }
    }
}
