package dev.indexwright.kind.equity.data;

import dev.indexwright.result.IndexEvent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The corporate actions, by day and by stock. */
public final class Actions {
    private final List<Action> all;
    private final List<List<Action>> byStock;

    /** They are in order. */
    Actions(List<Action> all, int stocks) {
        this.all = all;
        this.byStock =
                Stream.<List<Action>>generate(ArrayList::new).limit(stocks).toList();
        all.forEach(action -> byStock.get(action.stock()).add(action));
    }

    /** Those after one day, up to and including another. */
    public List<Action> between(LocalDate after, LocalDate last) {
        return DatedRows.between(all, Action::date, after, last);
    }

    /** One stock's, after one day, up to and including another. */
    public List<Action> of(int stock, LocalDate after, LocalDate last) {
        return DatedRows.between(byStock.get(stock), Action::date, after, last);
    }

    public boolean hasDividends() {
        return all.stream().anyMatch(action -> action.type() == IndexEvent.Type.DIVIDEND);
    }
}
