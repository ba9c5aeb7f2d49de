package dev.indexwright.kind.bond.steps;

import dev.indexwright.acceptance.Expect;
import dev.indexwright.acceptance.Trial;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.result.StoppedIndex;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.util.List;
import java.util.stream.Collectors;

/** Steps that check a rebalancing: who is in, by which rule, and at what weight. */
public final class MembershipSteps {

    private final Trial trial;

    public MembershipSteps(Trial trial) {
        this.trial = trial;
    }

    @Then("{bond} is included")
    public void included(String id) {
        outcome(id, "included");
    }

    /** The rules are all that it fails, in order, so a scenario cannot pass for the wrong reason. */
    @Then("{bond} is excluded by rule(s) {string}")
    public void excluded(String id, String rules) {
        outcome(id, "excluded by " + rules);
    }

    @Then("{bond} is deleted by rule(s) {string}")
    public void deleted(String id, String rules) {
        Expect.that(outcome(id, "excluded by " + rules).wasMember(), id + " was not a member, so it was not deleted");
    }

    @Then("the reason for {bond} says {string}")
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

    @Then("{bond} is held at a par of {figure}")
    public void par(String id, String par) {
        Expect.number("the par of " + id, par, constituent(composition(), id).par());
    }

    /** With the columns {@code id} and {@code weight}: each bond's weight at reference-date prices, after capping. */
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

    @Then("the index has {int} bond(s)")
    public void count(int count) {
        Expect.same("the number of bonds", count, composition().constituents().size());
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
