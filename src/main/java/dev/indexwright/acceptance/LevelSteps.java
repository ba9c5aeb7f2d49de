package dev.indexwright.acceptance;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.Problems;
import dev.indexwright.result.Figure;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
                levelOn(day, series) / levelOn(series.levels().lowerKey(day), series) - 1);
    }

    private static double levelOn(@Nullable LocalDate day, LevelSeries series) {
        Expect.that(day != null, "the first day of a run has no return");
        Expect.that(
                series.levels().containsKey(day),
                "there is no level on " + day + "; the levels run from "
                        + series.levels().firstKey() + " to " + series.levels().lastKey());
        return series.on(requireNonNull(day));
    }

    @Then("the {word} return level on {date} is {figure}")
    public void level(String type, LocalDate day, String expected) {
        Expect.number("the " + type + " return level on " + day, expected, levelOn(day, series(type, "")));
    }

    @Then("the level on {date} is {figure}")
    public void firstLevel(LocalDate day, String expected) {
        Expect.number("the level on " + day, expected, series("", "").levels().getOrDefault(day, Double.NaN));
    }

    @Then("there is no level on {date}")
    public void noLevel(LocalDate day) {
        trial.expectCovered(day);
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

    /** Any that {@code explain} shows for the run's last day. */
    @Then("the figure {string} is {figure}")
    public void figure(String name, String expected) {
        Expect.number(name, expected, named(name).value());
    }

    @Then("the figure {string} says {string}")
    public void note(String name, String words) {
        Expect.that(
                Expect.says(named(name).note(), words),
                name + " does not say '" + words + "', but: " + named(name).note());
    }

    private Figure named(String name) {
        List<Figure> figures = trial.explainLevel().figures();
        return figures.stream()
                .filter(figure -> figure.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no figure '" + name + "' among " + figures));
    }

    @Then("a warning says {string}")
    public void warning(String words) {
        List<String> warnings = warnings();
        Expect.that(
                warnings.stream().anyMatch(warning -> Expect.says(warning, words)),
                "no warning says '" + words + "'; there are: " + warnings);
    }

    @Then("no warning may have changed a level")
    public void noSuspects() {
        Expect.same(
                "the warnings",
                List.of(),
                trial.run().warnings().stream()
                        .filter(type -> type.concern() == Warning.Concern.SUSPECT)
                        .flatMap(type -> type.first().stream())
                        .toList());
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
                problems.hasErrors() && Expect.says(problems.list().toString(), words),
                "the run was not refused with '" + words + "'; its problems are: " + problems.list());
    }

    /** With the columns {@code reference}, {@code announcement} and {@code rebalancing}, and perhaps then {@code pricing}. */
    @Then("the rebalancings from {date} to {date} are:")
    public void schedule(LocalDate from, LocalDate to, DataTable table) {
        int columns = table.width() == 4 && "pricing".equalsIgnoreCase(table.cell(0, 3)) ? 4 : 3;
        List<List<String>> actual = trial.schedule(from, to).stream()
                .map(dates -> Stream.of(dates.reference(), dates.announcement(), dates.rebalance(), dates.pricing())
                        .limit(columns)
                        .map(LocalDate::toString)
                        .toList())
                .toList();
        Expect.same("the schedule", Expect.cells(table, columns), actual);
    }

    @Then("there are no rebalancings from {date} to {date}")
    public void noRebalancings(LocalDate from, LocalDate to) {
        Expect.same("the schedule", List.of(), trial.schedule(from, to));
    }
}
