package dev.indexwright.acceptance;

import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.ParameterType;
import io.cucumber.java.Scenario;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Steps that choose a methodology and say when to run it, and the kinds of word that all steps share. */
public final class SetUpSteps {

    private final Trial trial;

    public SetUpSteps(Trial trial) {
        this.trial = trial;
    }

    @ParameterType("\\d{4}-\\d{2}-\\d{2}")
    public LocalDate date(String text) {
        return LocalDate.parse(text);
    }

    @ParameterType("[A-Z][a-z]+ \\d{4}")
    public YearMonth month(String text) {
        return YearMonth.parse(text, DateTimeFormatter.ofPattern("MMMM uuuu", Locale.ENGLISH));
    }

    @ParameterType("-?[\\d,]*\\.?\\d+%?")
    public String figure(String text) {
        return text;
    }

    @Given("the methodology {string}")
    public void methodology(String pathOrName) {
        trial.use(pathOrName);
    }

    @Given("a methodology that says:")
    public void ownMethodology(String yaml) {
        trial.define(yaml);
    }

    @Given("the methodology is changed to say:")
    public void overlay(String yaml) {
        trial.change(yaml);
    }

    @Given("the data in {string}")
    public void data(String folder) {
        trial.useData(folder);
    }

    @Given("the index {string}")
    public void index(String idOrTicker) {
        trial.lookAt(idOrTicker);
    }

    @When("the index is rebalanced for {month}")
    public void rebalance(YearMonth month) {
        trial.cover(month.atDay(1), month.atEndOfMonth());
    }

    @When("the index is calculated from {date} to {date}")
    public void calculate(LocalDate from, LocalDate to) {
        trial.cover(from, to);
    }

    @When("the index is calculated for {date}")
    public void calculateOneDay(LocalDate day) {
        trial.cover(day, day);
    }

    @Before
    public void locate(Scenario scenario) {
        trial.runBeside(scenario.getUri());
    }

    @After
    public void discard() {
        trial.discard();
    }
}
