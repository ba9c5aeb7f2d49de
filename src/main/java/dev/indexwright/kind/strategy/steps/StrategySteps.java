package dev.indexwright.kind.strategy.steps;

import static java.util.Objects.requireNonNull;

import dev.indexwright.acceptance.Cells;
import dev.indexwright.acceptance.Expect;
import dev.indexwright.acceptance.Trial;
import dev.indexwright.result.Allocation;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Steps that give a strategy its target weights, and check what it holds. */
public final class StrategySteps {
    private final Trial trial;

    public StrategySteps(Trial trial) {
        this.trial = trial;
    }

    /** With the columns of the weights table. */
    @Given("these target weights:")
    public void targets(DataTable table) {
        Expect.rows(table).forEach(row -> trial.market().addRow("weights", Cells.of(row)));
    }

    /** With a {@code date} column, and one for each component to check, or for {@code cash}. */
    @Then("the weights at the close are:")
    public void weights(DataTable table) {
        List<Allocation> all = trial.run().allocations();
        Expect.that(
                table.width() > 1 && "date".equals(table.cell(0, 0)),
                "the table needs a date column, and then one for each component");
        for (Map<String, String> row : Expect.rows(table)) {
            LocalDate day = LocalDate.parse(requireNonNull(row.get("date")));
            Allocation held = all.stream()
                    .filter(close -> close.date().equals(day))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("the index has no weights on " + day));
            table.row(0).stream()
                    .skip(1)
                    .forEach(id -> Expect.number(
                            "the weight of " + id + " on " + day, Objects.toString(row.get(id), ""), weight(held, id)));
        }
    }

    private static double weight(Allocation held, String id) {
        return id.equals(held.cashId())
                ? held.cash()
                : held.positions().stream()
                        .filter(position -> position.id().equals(id))
                        .mapToDouble(Allocation.Position::weight)
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("the index has no component " + id));
    }
}
