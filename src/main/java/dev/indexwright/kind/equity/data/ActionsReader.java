package dev.indexwright.kind.equity.data;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.securities.Securities;
import dev.indexwright.securities.SecurityRecords;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import dev.indexwright.text.Keyword;
import dev.indexwright.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads and checks the actions table. */
final class ActionsReader {
    private static final List<IndexEvent.Type> TYPES = List.of(
            IndexEvent.Type.DIVIDEND,
            IndexEvent.Type.SPECIAL_DIVIDEND,
            IndexEvent.Type.SPLIT,
            IndexEvent.Type.SPIN_OFF,
            IndexEvent.Type.RIGHTS);
    private static final Map<String, IndexEvent.Type> BY_WORD =
            TYPES.stream().collect(Collectors.toMap(Keyword::keyword, type -> type));

    private final int date;
    private final int action;
    private final int value;
    private final int newId;
    private final int price;

    private ActionsReader(Header header) {
        header.require();
        this.date = header.column("date");
        this.action = header.column("action");
        this.value = header.column("value");
        this.newId = header.column("new_id");
        this.price = header.column("price");
    }

    /** In the order in which they are applied. None if there is no such table. */
    static List<Action> read(SecurityRecords tables) {
        List<Action> rows = new ArrayList<>();
        tables.read(EquityTables.ACTIONS, header -> {
            ActionsReader reader = new ActionsReader(header);
            header.warnOfSlips(tables.problems());
            return (row, stock) -> rows.add(reader.action(row, stock, tables.securities()));
        });
        rows.sort(Action.IN_ORDER);
        List<Action> distinct = new ArrayList<>(rows.size());
        for (Action next : rows) {
            if (distinct.isEmpty() || isNew(next, distinct.get(distinct.size() - 1), tables)) {
                distinct.add(next);
            }
        }
        return distinct;
    }

    /** A stock may pay two dividends on a day, but it splits only once. */
    private static boolean isNew(Action action, Action last, SecurityRecords tables) {
        if (action.stock() != last.stock()
                || !action.date().equals(last.date())
                || action.type() != last.type()
                || !action.newId().equals(last.newId())) {
            return true;
        }
        String subject = "the %s of %s on %s"
                .formatted(
                        action.type().keyword(), tables.securities().id(action.stock(), action.date()), action.date());
        boolean repeats = Action.IN_ORDER.compare(action, last) == 0;
        if (repeats) {
            tables.problems()
                    .warning(action.location(), subject + " is also at " + last.location() + ", and counts once", "");
        } else if (action.type() != IndexEvent.Type.DIVIDEND && action.type() != IndexEvent.Type.SPECIAL_DIVIDEND) {
            tables.problems()
                    .error(
                            action.location(),
                            subject + " is also at " + last.location() + ", with other terms",
                            "keep one");
        }
        return !repeats;
    }

    static IndexEvent.Type type(Row row, int column) {
        String word = row.requiredText(column);
        return Optional.ofNullable(BY_WORD.get(word))
                .or(() -> TYPES.stream()
                        .filter(type -> Names.fold(type.keyword()).equals(Names.fold(word)))
                        .findFirst())
                .orElseThrow(() -> row.unknownValue(
                        column,
                        "is not a corporate action",
                        Suggestions.hint(
                                word, TYPES.stream().map(Keyword::keyword).toList())));
    }

    private Action action(Row row, int stock, Securities<?> stocks) {
        IndexEvent.Type type = type(row, action);
        double amount = row.nonNegative(value);
        if (amount == 0 && type != IndexEvent.Type.DIVIDEND && type != IndexEvent.Type.SPECIAL_DIVIDEND) {
            throw row.error(
                    value,
                    "must be above 0",
                    "it is the number of new shares for one old: 2 for two-for-one, and 0.1 for one-for-ten");
        }
        expect(row, type, newId, "new_id", type == IndexEvent.Type.SPIN_OFF);
        expect(row, type, price, "price", type == IndexEvent.Type.RIGHTS);
        if (type == IndexEvent.Type.SPIN_OFF && stocks.number(row.text(newId)) == stock) {
            throw row.error(newId, "is the company itself", "new shares of the same company are a split");
        }
        return new Action(
                row.date(date),
                stock,
                type,
                amount,
                row.text(newId),
                row.isEmpty(price) ? Double.NaN : row.nonNegative(price),
                row.location());
    }

    private static void expect(Row row, IndexEvent.Type type, int column, String name, boolean filled) {
        if (filled && row.isEmpty(column)) {
            throw new InputException(
                    row.location(), "the action '" + type.keyword() + "' needs a cell in the column '" + name + "'");
        }
        if (!filled && !row.isEmpty(column)) {
            throw row.error(column, "does not go with the action '" + type.keyword() + "'", "leave it empty");
        }
    }
}
