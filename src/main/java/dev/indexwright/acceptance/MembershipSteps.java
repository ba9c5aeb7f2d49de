package dev.indexwright.acceptance;

import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.MeasureTrace;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.text.Numbers;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Steps about a rebalancing: who is in, by which rule, and at what weight. */
public final class MembershipSteps {

    private final Trial trial;

    public MembershipSteps(Trial trial) {
        this.trial = trial;
    }

    @ParameterType("the bond|the stock|bond \"[^\"]+\"|stock \"[^\"]+\"")
    public String security(String text) {
        return InventedPrices.idOf(text);
    }

    @Given("{security} is already a member")
    public void member(String id) {
        trial.market().addRow("members", new Cells().put("id", id));
    }

    @Given("{security} has been a member for {int} rebalancing(s)")
    public void memberFor(String id, int rebalancings) {
        trial.market()
                .addRow("members", new Cells().put("id", id).put("rebalancings_in", Integer.toString(rebalancings)));
    }

    @Given("{security} was a member, and has been out for {int} rebalancing(s)")
    public void outFor(String id, int rebalancings) {
        trial.market()
                .addRow("members", new Cells().put("id", id).put("rebalancings_out", Integer.toString(rebalancings)));
    }

    @Then("{security} is included")
    public void included(String id) {
        outcome(id, "included");
    }

    /** The rules are all that it fails, in order, so a scenario cannot pass for the wrong reason. */
    @Then("{security} is excluded by rule(s) {string}")
    public void excluded(String id, String rules) {
        outcome(id, "excluded by " + rules);
    }

    @Then("{security} is deleted by rule(s) {string}")
    public void deleted(String id, String rules) {
        Expect.that(outcome(id, "excluded by " + rules).wasMember(), id + " was not a member, so it was not deleted");
    }

    @Then("the reason for {security} says {string}")
    public void reason(String id, String words) {
        String summary = trial.explain(id, trial.index()).summary();
        Expect.that(Expect.says(summary, words), "the reason does not say '" + words + "': " + summary);
    }

    private BondExplanation.Membership outcome(String id, String expected) {
        BondExplanation.Membership membership = trial.explain(id, trial.index());
        String failed = membership.rules().stream()
                .filter(rule -> rule.verdict().keepsOut())
                .map(RuleTrace::rule)
                .collect(Collectors.joining(", "));
        String trace = membership.rules().stream()
                .map(rule -> "\n    " + rule.verdict().keyword() + " " + rule.rule() + ": " + rule.detail())
                .collect(Collectors.joining());
        String actual = membership.included() ? "included" : "excluded by " + failed;
        Expect.that(
                expected.equals(actual),
                "%s in index %s\n  expected: %s\n  got:      %s\n  rules:%s"
                        .formatted(id, membership.index(), expected, actual, trace));
        return membership;
    }

    /** A number, a date, a rating, {@code true}, {@code false}, text in single quotes, or {@code empty}. */
    @Then("the measure {string} of {security} is {}")
    public void measure(String name, String id, String expected) {
        List<MeasureTrace> read = trial.explain(id, trial.index()).measures();
        String actual = read.stream()
                .filter(measure -> measure.name().equals(name))
                .map(MeasureTrace::value)
                .findFirst()
                .orElseThrow(() ->
                        new AssertionError("no rule or weight read a measure " + name + " of " + id + "; they read: "
                                + read.stream().map(MeasureTrace::name).toList()));
        double number = Numbers.decimal(actual.replace(",", ""));
        if (Double.isNaN(number) || !expected.matches("-?[\\d,]*\\.?\\d+%?")) {
            Expect.same(
                    "the measure " + name + " of " + id,
                    Numbers.quantity(expected).stream()
                            .mapToObj(Numbers::readable)
                            .findFirst()
                            .orElse(expected),
                    actual);
        } else {
            Expect.number("the measure " + name + " of " + id, expected, number);
        }
    }

    @Then("{security} ranks {int} by rule {string}")
    public void rank(String id, int rank, String rule) {
        String detail = trial.explain(id, trial.index()).rules().stream()
                .filter(trace -> trace.rule().equals(rule))
                .map(RuleTrace::detail)
                .findFirst()
                .orElse("the index has no such rule");
        Expect.that(
                detail.startsWith("it ranks " + rank + " of "),
                id + " does not rank " + rank + " by rule " + rule + ": " + detail);
    }

    /** Their ids, in any order, with commas between them. */
    @Then("the members are {string}")
    public void members(String ids) {
        Expect.same(
                "the members",
                Stream.of(ids.split(",", -1)).map(String::strip).sorted().toList(),
                composition().constituents().stream()
                        .map(Constituent::id)
                        .sorted()
                        .toList());
    }

    @Then("{security} is held at a par of {figure}")
    public void par(String id, String par) {
        Expect.number("the par of " + id, par, constituent(composition(), id).par());
    }

    /** With the columns {@code id} and {@code weight}: each member's weight at the prices of the pricing date, after capping. */
    @Then("the weights are:")
    public void weights(DataTable table) {
        Composition index = composition();
        for (List<String> row : Expect.cells(table, 2)) {
            Expect.number(
                    "the weight of " + row.get(0),
                    row.get(1),
                    constituent(index, row.get(0)).referenceWeight());
        }
    }

    @Then("the index has {int} bond(s)/stock(s)")
    public void count(int count) {
        Expect.same("the number of members", count, composition().constituents().size());
    }

    @Then("the index is called {string}")
    public void name(String name) {
        Expect.same("the index's name", name, composition().name());
    }

    @Then("the index stops, because rule {string} cannot be met")
    public void stops(String rule) {
        Expect.same(
                "the rules that stop the index",
                List.of(rule),
                trial.run().stopped().stream().map(StoppedIndex::rule).toList());
    }

    private Composition composition() {
        ProForma proForma = trial.proForma();
        Expect.that(proForma.stopped().isEmpty(), "there are no weights: " + proForma.stopped());
        return proForma.compositions().get(0);
    }

    private static Constituent constituent(Composition index, String id) {
        return index.constituents().stream()
                .filter(bond -> bond.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError(id + " is not in the index"));
    }
}
