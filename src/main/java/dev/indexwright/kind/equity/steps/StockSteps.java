package dev.indexwright.kind.equity.steps;

import dev.indexwright.acceptance.Cells;
import dev.indexwright.acceptance.Expect;
import dev.indexwright.acceptance.InventedPrices;
import dev.indexwright.acceptance.Trial;
import dev.indexwright.result.EquityDetail;
import dev.indexwright.result.RunResult;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Steps that describe stocks and what happens to them, and that check an index's divisor and holdings. */
public final class StockSteps {
    private final Trial trial;
    private final InventedStocks stocks;

    public StockSteps(Trial trial) {
        this.trial = trial;
        this.stocks = trial.market().part(InventedStocks.class, InventedStocks::new);
    }

    @ParameterType("the stock|stock \"[^\"]+\"")
    public String stock(String text) {
        return InventedPrices.idOf(text);
    }

    @Given("an eligible stock has:")
    public void typicalStock(DataTable columnsAndValues) {
        stocks.typically(Cells.of(columnsAndValues.asMap()));
    }

    @Given("an eligible stock")
    public void oneStock() {
        stocks.add(stock("the stock"), new Cells());
    }

    @Given("an otherwise eligible stock with {}")
    public void stockWith(String words) {
        stocks.add(stock("the stock"), Cells.parse(words));
    }

    /** With columns of the securities table, and any of {@code shares}, {@code float}, {@code price} and {@code count}. */
    @Given("these otherwise eligible stocks:")
    public void stocks(DataTable table) {
        stocks.add(table, List.of());
    }

    @Given("on {date} it becomes known that {stock} has {}")
    public void news(LocalDate date, String id, String words) {
        stocks.revise(id, date, Cells.parse(words));
    }

    /** Their ids, with commas between them. */
    @Given("the list has always had {string}")
    public void listed(String ids) {
        Stream.of(ids.split(",", -1)).map(String::strip).forEach(stocks::list);
    }

    /** With the columns of the membership table. */
    @Given("the list changes:")
    public void listChanges(DataTable table) {
        add("membership", table);
    }

    /** With the columns of the actions table. */
    @Given("these corporate actions:")
    public void actions(DataTable table) {
        add("actions", table);
    }

    @Given("every stock pays a dividend of {figure} on {date}")
    public void allPay(String dividend, LocalDate day) {
        InventedPrices.of(trial.market())
                .ids()
                .forEach(id -> trial.market()
                        .addRow(
                                "actions",
                                new Cells()
                                        .put("date", day.toString())
                                        .put("id", id)
                                        .put("action", "dividend")
                                        .put("value", dividend)));
    }

    /** With the columns of the shares table. */
    @Given("these share counts:")
    public void counts(DataTable table) {
        add("shares", table);
    }

    private void add(String name, DataTable table) {
        Expect.rows(table).forEach(row -> trial.market().addRow(name, Cells.of(row)));
    }

    @Then("the divisor on {date} is {figure}")
    public void divisor(LocalDate day, String expected) {
        Expect.number(
                "the divisor on " + day,
                expected,
                detail().divisors().stream()
                        .filter(row -> row.date().equals(day))
                        .mapToDouble(EquityDetail.Divisor::divisor)
                        .findFirst()
                        .orElse(Double.NaN));
    }

    @Then("after the last close the index holds {figure} share(s) of {stock}")
    public void holds(String expected, String id) {
        Expect.number("the index shares of " + id, expected, held(id, EquityDetail.Holding::indexShares));
    }

    @Then("after the last close {stock} weighs {figure}")
    public void weighs(String id, String expected) {
        Expect.number("the weight of " + id, expected, held(id, EquityDetail.Holding::weight));
    }

    /** Their ids, in any order, with commas between them. */
    @Then("after the last close the index holds {string}")
    public void members(String ids) {
        Expect.same(
                "the holdings",
                Stream.of(ids.split(",", -1)).map(String::strip).sorted().toList(),
                detail().holdings().stream()
                        .map(EquityDetail.Holding::id)
                        .sorted()
                        .toList());
    }

    private double held(String id, ToDoubleFunction<EquityDetail.Holding> figure) {
        return detail().holdings().stream()
                .filter(holding -> holding.id().equals(id))
                .mapToDouble(figure)
                .findFirst()
                .orElseThrow(() -> new AssertionError("the index does not hold " + id));
    }

    private EquityDetail detail() {
        RunResult result = trial.run();
        Expect.that(!result.equities().isEmpty(), "there is no equity index with levels " + result.stopped());
        return result.equities().get(0);
    }
}
