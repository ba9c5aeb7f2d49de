package dev.indexwright.acceptance;

import dev.indexwright.result.LedgerRun;
import dev.indexwright.result.Posting;
import dev.indexwright.text.Numbers;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Steps that publish to a scenario's own ledger, and check what it holds. */
public final class LedgerSteps {

    private final Trial trial;
    private Optional<Posting> posting = Optional.empty();

    public LedgerSteps(Trial trial) {
        this.trial = trial;
    }

    @When("the index is published from {date} to {date}")
    public void publish(LocalDate from, LocalDate to) {
        accept(from, to, "");
    }

    @When("the index is published from {date} to {date}, accepting {string}")
    public void accept(LocalDate from, LocalDate to, String reason) {
        trial.cover(from, to);
        posting = Optional.of(trial.ledger().accept(trial.methodology(), trial.wholeFamily(), to, reason));
    }

    @When("the index is published strictly from {date} to {date}")
    public void publishStrictly(LocalDate from, LocalDate to) {
        trial.cover(from, to);
        posting = Optional.of(trial.ledger().strict().publish(trial.methodology(), trial.wholeFamily(), to));
    }

    @When("the index is restated from {date} to {date}, because {string}")
    public void restate(LocalDate from, LocalDate to, String reason) {
        trial.cover(from, to);
        posting = Optional.of(trial.ledger().restate(trial.methodology(), trial.wholeFamily(), to, reason));
    }

    private Posting posting() {
        return posting.orElseThrow(() -> new AssertionError("publish the index first"));
    }

    @Then("{int} new day(s) is/are published")
    public void newDays(int count) {
        Expect.same(
                "the new days",
                count,
                posting().run().isPresent() ? posting().newDays().size() : 0);
    }

    @Then("the publication is {word}, saying {string}")
    public void stopped(String outcome, String words) {
        Expect.same("the publication", outcome, posting().outcome().keyword());
        String said = posting().causes() + " " + posting().reasons();
        Expect.that(Expect.says(said, words), "it does not say '" + words + "', but: " + said);
    }

    @Then("the publication warns that {string}")
    public void warns(String words) {
        String said = posting().warnings().stream()
                .flatMap(type -> type.first().stream())
                .toList()
                .toString();
        Expect.that(Expect.says(said, words), "it does not warn that '" + words + "', but: " + said);
    }

    @Then("the published level on {date} is {figure}")
    public void level(LocalDate day, String expected) {
        Expect.number("the published level on " + day, expected, level(day, Instant.MAX));
    }

    @Then("the level first published for {date} is {figure}")
    public void firstLevel(LocalDate day, String expected) {
        Instant first = trial.ledger().runs().stream()
                .filter(run -> !run.through().isBefore(day))
                .map(LedgerRun::at)
                .findFirst()
                .orElse(Instant.MAX);
        Expect.number("the level first published for " + day, expected, level(day, first));
    }

    private double level(LocalDate day, Instant at) {
        return trial.ledger()
                .levels(List.of(trial.index()), at)
                .lines()
                .filter(line -> line.startsWith(day.toString()))
                .mapToDouble(line -> Numbers.decimal(line.substring(line.lastIndexOf(',') + 1)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no level is published for " + day));
    }

    @Then("the ledger replays exactly")
    public void replays() {
        Expect.same("the faults", List.of(), trial.ledger().replay().faults());
    }
}
