package dev.indexwright.acceptance;

import dev.indexwright.problem.Problems;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Steps that check a run: returns, levels, warnings and dates. */
public final class LevelSteps {

    private final Trial trial;

    public LevelSteps(Trial trial) {
        this.trial = trial;
    }

    @Then("the {word} return on {date} is {figure}")
    public void dayReturn(String type, LocalDate day, String expected) {
        dayReturnIn(type, "", day, expected);
    }

    @Then("the {word} return in {word} on {date} is {figure}")
    public void dayReturnIn(String type, String currency, LocalDate day, String expected) {
        LevelSeries series = series(type, currency);
        Expect.number(
                "the " + type + " return on " + day,
                expected,
                series.on(day) / series.levels().lowerEntry(day).getValue() - 1);
    }

    @Then("the {word} return level on {date} is {figure}")
    public void level(String type, LocalDate day, String expected) {
        Expect.number(
                "the " + type + " return level on " + day,
                expected,
                series(type, "").on(day));
    }

    @Then("the level on {date} is {figure}")
    public void firstLevel(LocalDate day, String expected) {
        Expect.number("the level on " + day, expected, series("", "").levels().getOrDefault(day, Double.NaN));
    }

    @Then("there is no level on {date}")
    public void noLevel(LocalDate day) {
        Expect.that(!series("", "").levels().containsKey(day), "there is a level on " + day);
    }

    /** Without a type or a currency, the index's first. */
    private LevelSeries series(String type, String currency) {
        RunResult result = trial.run();
        return result.series().stream()
                .filter(series ->
                        (type.isEmpty() || series.returnType().keyword().equals(type))
                                && (currency.isEmpty() || series.currency().equals(currency)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no " + type + " return series " + result.stopped()));
    }

    @Then("a warning says {string}")
    public void warning(String words) {
        List<String> warnings = warnings();
        Expect.that(
                warnings.stream().anyMatch(warning -> warning.contains(words)),
                "no warning says '" + words + "'; there are: " + warnings);
    }

    @Then("there are no warnings")
    public void noWarnings() {
        Expect.same("the warnings", List.of(), warnings());
    }

    private List<String> warnings() {
        return trial.run().warnings().stream()
                .flatMap(summary -> summary.first().stream())
                .map(Warning::toString)
                .toList();
    }

    @Then("the run is refused, saying {string}")
    public void refused(String words) {
        Problems problems = new Problems();
        problems.check(trial::run);
        Expect.that(
                problems.hasErrors() && problems.list().toString().contains(words),
                "the run was not refused with '" + words + "'; its problems are: " + problems.list());
    }

    /** With the columns {@code reference}, {@code announcement} and {@code rebalancing}. */
    @Then("the rebalancings from {date} to {date} are:")
    public void schedule(LocalDate from, LocalDate to, DataTable table) {
        List<List<String>> actual = trial.schedule(from, to).stream()
                .map(dates -> Stream.of(dates.reference(), dates.announcement(), dates.rebalance())
                        .map(LocalDate::toString)
                        .toList())
                .toList();
        Expect.same("the schedule", table.asLists().subList(1, table.height()), actual);
    }
}
