package dev.indexwright.committee;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.CommitteeDecision.Action;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Keyword;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Reads the committee table, which is the same for every kind of index. */
public final class CommitteeReader {

    private static final Set<Action> ABOUT_DATES =
            Set.of(Action.MOVE_REBALANCING, Action.CLOSE_MARKET, Action.REBALANCE);

    private final Header header;

    private CommitteeReader(Header header) {
        header.require();
        this.header = header;
    }

    /** In date order; none if there is no such table. */
    public static List<Minute> read(DataFolder folder, Problems problems) {
        List<Minute> minutes = new ArrayList<>();
        UniqueRows<String> seen = new UniqueRows<>();
        problems.check(() -> folder.find(CommitteeTable.COMMITTEE)
                .ifPresent(table -> table.read(problems, header -> {
                    header.warnOfSlips(problems);
                    CommitteeReader reader = new CommitteeReader(header);
                    return row -> {
                        CommitteeDecision decision = reader.decision(row);
                        if (seen.isNew(
                                subject(decision),
                                "to " + decision.summary(),
                                row,
                                () -> "the decision of " + decision.date())) {
                            minutes.add(new Minute(decision, row.location(), List.of(), decision.id()));
                        }
                    };
                })));
        minutes.sort(Comparator.comparing((Minute minute) -> minute.decision().date())
                .thenComparing(minute -> minute.decision().toString()));
        return minutes;
    }

    /** Adding and removing are two answers to one question. */
    private static String subject(CommitteeDecision decision) {
        Action question = decision.action() == Action.REMOVE ? Action.ADD : decision.action();
        return String.join("\n", decision.date().toString(), question.keyword(), decision.index(), decision.id());
    }

    static Action action(Row row, int column) {
        return Keyword.find(Action.class, row.requiredText(column).replaceAll("[ _]", "-"))
                .orElseThrow(() -> row.unknownValue(
                        column,
                        "is not something that a committee can do",
                        Suggestions.hint(row.text(column), Keyword.all(Action.class))));
    }

    private CommitteeDecision decision(Row row) {
        Action action = action(row, header.column("action"));
        if (row.isEmpty(header.column("by")) || row.isEmpty(header.column("reason"))) {
            throw new InputException(
                    row.location(), "a committee decision must say who made it and why", "fill in 'by' and 'reason'");
        }
        LocalDate date = row.date(header.column("date"));
        checkCells(row, action);
        int untilColumn = header.column("until");
        LocalDate until = row.isEmpty(untilColumn) ? null : row.date(untilColumn);
        if (until != null && until.isBefore(date)) {
            throw row.error(untilColumn, "is before the decision's date", "");
        }
        return new CommitteeDecision(
                date,
                action,
                text(row, "by"),
                text(row, "reason"),
                text(row, "index"),
                text(row, "id"),
                value(header, row),
                until);
    }

    private void checkCells(Row row, Action action) {
        if (ABOUT_DATES.contains(action)) {
            forbid(row, action, "id");
        } else {
            need(row, action, "id");
        }
        switch (action) {
            case ADD -> forbid(row, action, "value");
            case PRICE -> {
                need(row, action, "value");
                forbid(row, action, "index");
            }
            case MOVE_REBALANCING -> forbid(row, action, "index", "until");
            case CLOSE_MARKET -> forbid(row, action, "index", "value");
            case REBALANCE -> forbid(row, action, "value", "until");
            case REMOVE, HOLD -> {}
        }
    }

    static String value(Header header, Row row) {
        int column = header.column("value");
        if (row.isEmpty(column)) {
            return "";
        }
        return action(row, header.column("action")) == Action.MOVE_REBALANCING
                ? row.date(column).toString()
                : Numbers.exact(row.number(column));
    }

    private void need(Row row, Action action, String column) {
        if (text(row, column).isEmpty()) {
            throw new InputException(
                    row.location(),
                    "the action '" + action.keyword() + "' needs a cell in the column '" + column + "'");
        }
    }

    private void forbid(Row row, Action action, String... columns) {
        for (String column : columns) {
            if (!text(row, column).isEmpty()) {
                throw row.error(
                        header.column(column),
                        "does not go with the action '" + action.keyword() + "'",
                        column.equals("index") ? "this action applies to the whole family" : "leave it empty");
            }
        }
    }

    private String text(Row row, String column) {
        return row.text(header.column(column));
    }
}
