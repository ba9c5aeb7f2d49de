package dev.indexwright.acceptance;

import static java.util.Objects.requireNonNull;

import dev.indexwright.output.OutputFolder;
import io.cucumber.datatable.DataTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rows of a table of securities that a scenario describes. A kind says which table, and what a typical row holds. */
public abstract class InventedSecurities implements InventedMarket.Part {
    private final String table;
    private final Cells template;
    private final InventedMarket market;
    private final Map<String, List<Cells>> rows = new LinkedHashMap<>();

    protected InventedSecurities(String table, Map<String, String> typical, InventedMarket market) {
        this.table = table;
        this.template = Cells.of(typical);
        this.market = market;
        InventedPrices.of(market);
    }

    /** Takes out of a new row, or adds to it, whatever the kind must. The id is the row's own. */
    protected abstract void complete(String id, Cells row, Cells written);

    /** Sets what every security has unless it says otherwise. */
    public final void typically(Cells cells) {
        template.putAll(cells);
    }

    /** A {@code price} holds until a step changes it. A {@code member} of yes was in the index before the first rebalancing. */
    public final void add(String id, Cells cells) {
        Cells row = template.copy().put("id", id).putAll(cells);
        InventedPrices.of(market).add(id);
        row.take("price").ifPresent(price -> InventedPrices.of(market).price(id, LocalDate.MIN, price));
        row.take("member")
                .filter("yes"::equalsIgnoreCase)
                .ifPresent(yes -> market.addRow("members", new Cells().put("id", id)));
        complete(id, row, cells);
        rows.put(id, new ArrayList<>(List.of(row)));
        row.get("currency").filter(currency -> !currency.equals("USD")).ifPresent(market::ratesOf);
    }

    /** A {@code count} makes that many copies, numbered from 1. In some columns, an empty cell is as if the column were not there. */
    public final void add(DataTable written, List<String> emptyMeansOwn) {
        for (Map<String, String> row : Expect.rows(written)) {
            Cells cells = Cells.of(row);
            String id = cells.take("id").orElseThrow(() -> new AssertionError("each row needs an id"));
            emptyMeansOwn.forEach(column -> cells.take(column).ifPresent(name -> cells.put(column, name)));
            int count = cells.take("count").map(Integer::parseInt).orElse(1);
            for (int copy = 1; copy <= count; copy++) {
                add(count == 1 ? id : id + copy, cells);
            }
        }
    }

    public final void revise(String id, LocalDate known, Cells changes) {
        Expect.that(rows.containsKey(id), "the scenario has no " + id);
        List<Cells> history = requireNonNull(rows.get(id));
        history.add(history.get(history.size() - 1).copy().putAll(changes).put("as_of", known.toString()));
    }

    @Override
    public final boolean isEmpty() {
        return rows.isEmpty();
    }

    @Override
    public final void write(OutputFolder out, LocalDate first, LocalDate last) {
        Cells.write(rows.values().stream().flatMap(List::stream).toList(), out, table + ".csv");
    }
}
