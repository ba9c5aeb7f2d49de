package dev.indexwright.acceptance;

import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.text.Numbers;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Steps that describe the data that any kind of index may read: series, exchange rates and committee decisions. */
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

    @Given("the series {string} is {figure} on every day from {date} to {date}")
    public void level(String id, String value, LocalDate first, LocalDate last) {
        first.datesUntil(last.plusDays(1))
                .forEach(day -> trial.market()
                        .addRow(
                                "series",
                                new Cells().put("date", day.toString()).put(id, value)));
    }

    /** With the columns {@code series} and {@code swing}. All rise and fall together, by that log return, and end at 100 on a rise. */
    @Given("on each {string} day from {date} to {date} these series swing:")
    public void swings(String calendar, LocalDate first, LocalDate last, DataTable table) {
        List<LocalDate> days = CalendarReader.named(calendar).businessDays(first, last);
        for (int day = 0; day < days.size(); day++) {
            Cells row = new Cells().put("date", days.get(day).toString());
            for (List<String> series : Expect.cells(table, 2)) {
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

    @Given("from {date} {figure} {word} are one {word}")
    public void redenomination(LocalDate date, String factor, String currency, String newCurrency) {
        trial.market()
                .addRow(
                        "redenominations",
                        Cells.of(Map.of(
                                "date",
                                date.toString(),
                                "currency",
                                currency,
                                "new_currency",
                                newCurrency,
                                "factor",
                                factor)));
    }

    @Given("a US dollar buys {figure} {word} from {date}")
    public void rate(String rate, String currency, LocalDate from) {
        trial.market().rate(currency, from, rate);
    }

    @Given("there is no rate for {word} from {date} to {date}")
    public void noRate(String currency, LocalDate first, LocalDate last) {
        trial.market().noRate(currency, first, last);
    }

    /** With the columns of the committee table. */
    @Given("the committee decides:")
    public void committee(DataTable table) {
        Expect.rows(table).forEach(row -> trial.market().addRow("committee", Cells.of(row)));
    }
}
