package dev.indexwright.acceptance;

import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.result.CorrelationStudy;
import dev.indexwright.result.Exposure;
import dev.indexwright.result.PairDay;
import dev.indexwright.text.Numbers;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Steps for indices that are built on series: risk control and variants. */
public final class SeriesSteps {

    private final Trial trial;

    public SeriesSteps(Trial trial) {
        this.trial = trial;
    }

    /** A {@code date} column, and one for each series. */
    @Given("these series:")
    public void series(DataTable table) {
        Expect.rows(table).forEach(row -> trial.market().addRow("series", Cells.of(row)));
    }

    /** With the columns {@code series} and {@code swing}. All rise and fall together, by that log return, and end at 100 on a rise. */
    @Given("on each {string} day from {date} to {date} these series swing:")
    public void swings(String calendar, LocalDate first, LocalDate last, DataTable table) {
        List<LocalDate> days = CalendarReader.named(calendar).businessDays(first, last);
        for (int day = 0; day < days.size(); day++) {
            Cells row = new Cells().put("date", days.get(day).toString());
            for (List<String> series : Expect.cells(table)) {
                double swing = (days.size() - day) % 2 == 0
                        ? Numbers.quantity(series.get(1)).orElseThrow()
                        : 0;
                row.put(series.get(0), Numbers.exact(100 * Math.exp(-swing)));
            }
            trial.market().addRow("series", row);
        }
    }

    /** With the columns of the fx table, in place of the usual flat rates. */
    @Given("these exchange rates:")
    public void rates(DataTable table) {
        Expect.rows(table).forEach(row -> trial.market().addRow("fx", Cells.of(row)));
    }

    @Then("the leverage on {date} is {figure}")
    public void leverage(LocalDate day, String expected) {
        Expect.number("the leverage on " + day, expected, exposure(day).leverage());
    }

    @Then("the realized volatility on {date} is {figure}")
    public void volatility(LocalDate day, String expected) {
        Expect.number(
                "the realized volatility on " + day, expected, exposure(day).realizedVolatility());
    }

    @Then("the weight of {string} on {date} is {figure}")
    public void weight(String id, LocalDate day, String expected) {
        double weight = exposure(day).components().stream()
                .filter(component -> component.id().equals(id))
                .mapToDouble(Exposure.Component::weight)
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no component " + id));
        Expect.number("the weight of " + id + " on " + day, expected, weight);
    }

    private Exposure exposure(LocalDate day) {
        return trial.run().exposures().stream()
                .filter(exposure -> exposure.date().equals(day))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no exposure on " + day));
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
