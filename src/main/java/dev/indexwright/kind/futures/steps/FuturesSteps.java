package dev.indexwright.kind.futures.steps;

import dev.indexwright.acceptance.Cells;
import dev.indexwright.acceptance.Expect;
import dev.indexwright.acceptance.Trial;
import dev.indexwright.result.Allocation;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Steps that describe a futures market, and check which contracts an index holds. A contract is written like {@code CL 2024-03}. */
public final class FuturesSteps {
    private final Trial trial;
    private final InventedFutures futures;

    public FuturesSteps(Trial trial) {
        this.trial = trial;
        this.futures = trial.market().part(InventedFutures.class, market -> new InventedFutures());
    }

    /** With the column {@code contract}, and any of {@code price}, {@code expiry} and {@code first notice}. A price stands on every day. */
    @Given("these {word} contracts:")
    public void contracts(String root, DataTable table) {
        for (Map<String, String> row : Expect.rows(table)) {
            Cells cells = Cells.of(row).put("root", root);
            String contract = root + " "
                    + cells.get("contract").orElseThrow(() -> new AssertionError("each row needs a contract"));
            futures.price(contract, LocalDate.MIN, cells.take("price").orElse(""));
            cells.get("expiry").ifPresent(expiry -> {
                futures.expires(contract, LocalDate.parse(expiry));
                trial.market().addRow("contracts", cells);
            });
        }
    }

    @Given("every {word} contract from {month} to {month} is priced at {figure}")
    public void strip(String root, YearMonth first, YearMonth last, String price) {
        Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .forEach(month -> futures.price(root + " " + month, LocalDate.MIN, price));
    }

    @Given("contract {string} is priced at {figure} from {date}")
    public void priced(String contract, String price, LocalDate from) {
        futures.price(contract, from, price);
    }

    @Given("contract {string} has no price from {date} to {date}")
    public void unpriced(String contract, LocalDate first, LocalDate last) {
        futures.unpriced(contract, first, last);
    }

    /** With the columns {@code date}, {@code contract} and {@code quantity}. The rows of a date are all that is held from its close. */
    @Then("the contracts held are:")
    public void held(DataTable table) {
        List<Allocation> all = trial.run().allocations();
        Expect.cells(table, 3).stream()
                .collect(Collectors.groupingBy(row -> LocalDate.parse(row.get(0)), TreeMap::new, Collectors.toList()))
                .forEach((day, rows) -> {
                    List<Allocation.Position> held = all.stream()
                            .filter(close -> close.date().equals(day))
                            .flatMap(close -> close.positions().stream())
                            .toList();
                    Expect.same(
                            "the contracts held on " + day,
                            rows.stream().map(row -> row.get(1)).toList(),
                            held.stream().map(Allocation.Position::id).toList());
                    IntStream.range(0, rows.size())
                            .forEach(row -> Expect.number(
                                    "the quantity of " + held.get(row).id() + " on " + day,
                                    rows.get(row).get(2),
                                    held.get(row).quantity()));
                });
    }
}
