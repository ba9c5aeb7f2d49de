package dev.indexwright.kind.correlation.steps;

import dev.indexwright.acceptance.Cells;
import dev.indexwright.acceptance.Expect;
import dev.indexwright.acceptance.Trial;
import dev.indexwright.result.CorrelationStudy;
import dev.indexwright.result.PairDay;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Steps for correlation studies. */
public final class CorrelationSteps {
    private final Trial trial;

    public CorrelationSteps(Trial trial) {
        this.trial = trial;
    }

    @Given("these implied quotes:")
    public void implied(DataTable table) {
        Expect.rows(table).forEach(row -> trial.market().addRow("implied", Cells.of(row)));
    }

    @Then("the {word} correlation of {string} on {date} is {figure}")
    public void correlation(String kind, String pair, LocalDate day, String expected) {
        Expect.that(kind.matches("historical|implied"), "a correlation is historical or implied");
        trial.lookAt(pair);
        PairDay found = trial.run().correlations().stream()
                .flatMap(study -> study.days().stream())
                .filter(each -> each.date().equals(day))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no correlation of " + pair + " on " + day));
        Expect.number(
                "the " + kind + " correlation of " + pair,
                expected,
                kind.equals("implied") ? found.implied() : found.historical());
    }

    /** The summary is named by its period, such as {@code 2024-H1}. */
    @Then("the dispersion of the {word} correlation among pairs in {string} is {figure}")
    public void dispersion(String kind, String period, String expected) {
        Expect.that(kind.matches("historical|implied"), "a correlation is historical or implied");
        CorrelationStudy.Summary summary = trial.runFamily().correlations().stream()
                .flatMap(study -> Stream.of(study.byYear(), study.byHalfYear(), study.byMonth(), study.byDay()))
                .flatMap(List::stream)
                .filter(each -> each.of().equals(period))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no summary of " + period));
        Expect.number(
                "the dispersion in " + period,
                expected,
                (kind.equals("implied") ? summary.implied() : summary.historical()).amongPairs());
    }

    @Given("these assets:")
    public void assets(DataTable table) {
        Expect.rows(table).forEach(row -> trial.market().addRow("assets", Cells.of(row)));
    }
}
