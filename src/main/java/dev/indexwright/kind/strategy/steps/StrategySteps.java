package dev.indexwright.kind.strategy.steps;
import dev.indexwright.acceptance.Cells;

import dev.indexwright.result.Allocation;
import io.cucumber.datatable.DataTable;
import dev.indexwright.acceptance.Expect;
import dev.indexwright.result.Figure;
import io.cucumber.java.en.Given;
import java.util.List;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import io.cucumber.java.en.Then;
import dev.indexwright.acceptance.Trial;
import static java.util.Objects.requireNonNull;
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
        Expect.that(table.width() > 1 && "date".equals(table.cell(0, 0)), "the table needs a date column, and then one for each component");
        for (Map<String, String> row : Expect.rows(table)) {
            LocalDate day = LocalDate.parse(requireNonNull(row.get("date")));
            Allocation held = all.stream().filter(close -> close.date().equals(day)).findFirst().orElseThrow(() -> new AssertionError("the index has no weights on " + day));
            table.row(0).stream().skip(1).forEach(id -> Expect.number("the weight of " + id + " on " + day, Objects.toString(row.get(id), ""), weight(held, id)));
        }
    }

    private static double weight(Allocation held, String id) {
        return id.equals(held.cashId()) ? held.cash() : held.positions().stream().filter(position -> position.id().equals(id)).mapToDouble(Allocation.Position::weight).findFirst()
                .orElseThrow(() -> new AssertionError("the index has no component " + id));
    }

    /** Any figure that {@code explain} shows for the run's last day, such as a measure. A flag is 1 or 0. */
    @Then("on the last day, {string} is {figure}")
    public void figure(String name, String expected) {
        List<Figure> figures = trial.explainLevel().figures();
        Expect.number(name, expected, figures.stream().filter(figure -> figure.name().equals(name)).mapToDouble(Figure::value).findFirst()
                .orElseThrow(() -> new AssertionError("the day has no figure " + name + "; it has: " + figures.stream().map(Figure::name).toList())));
    }
}
