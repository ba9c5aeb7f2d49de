package dev.indexwright.kind.volatility.steps;

import dev.indexwright.acceptance.Cells;
import dev.indexwright.acceptance.Expect;
import dev.indexwright.acceptance.Trial;
import dev.indexwright.result.SpreadRange;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;

/** Steps for implied volatility indices. */
public final class OptionSteps {

    private final Trial trial;
    private final Cells shared = new Cells();

    public OptionSteps(Trial trial) {
        this.trial = trial;
    }

    @Given("the quotes are for {string} on {date}")
    public void subject(String underlying, LocalDate day) {
        shared.put("underlying", underlying).put("date", day.toString());
    }

    /** With the columns of the options table. An {@code expiry} may list several, separated by spaces. */
    @Given("these options:")
    public void options(DataTable table) {
        add("options", table);
    }

    @Given("these forwards:")
    public void forwards(DataTable table) {
        add("forwards", table);
    }

    private void add(String name, DataTable table) {
        for (Map<String, String> written : Expect.rows(table)) {
            Cells row = shared.copy().putAll(Cells.of(written));
            Stream.of(row.get("expiry").orElse("").split(" ", -1))
                    .forEach(expiry -> trial.market().addRow(name, row.copy().put("expiry", expiry)));
        }
    }

    @Then("the expected range is {figure} to {figure}, and the spread ends {word} it")
    public void range(String low, String high, String insideOrOutside) {
        SpreadRange range = trial.run().ranges().get(0);
        Expect.number("the low", low, range.low());
        Expect.number("the high", high, range.high());
        Expect.same(
                "where the spread ends",
                insideOrOutside,
                range.hasEnded() ? (range.endedInside() ? "inside" : "outside") : "nowhere yet");
    }
}
