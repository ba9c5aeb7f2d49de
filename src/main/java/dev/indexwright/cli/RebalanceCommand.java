package dev.indexwright.cli;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.output.TextTable;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Decision;
import dev.indexwright.result.Funnel;
import dev.indexwright.result.ProForma;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.RebalancingDates;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "rebalance",
        description =
                "Show one rebalancing in advance: the funnel, additions, deletions and weights. Needs no data later than the rules read.",
        footer = {"%nExample:", "  indexwright rebalance my-index.yaml --data data --date 2024-05-31 --out pro-forma"})
final class RebalanceCommand extends Subcommand {

    private static final int CHANGES_SHOWN = 15;
    private static final int LARGEST_SHOWN = 5;

    @Mixin
    private CalculationOptions inputs;

    @Option(
            names = "--date",
            required = true,
            paramLabel = "DATE",
            description =
                    "Any day in the month of the rebalancing. Where a month has several, the first on or after this day.")
    private LocalDate date;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Also write constituents.csv, changes.csv, decisions.csv, warnings.csv and manifest.json here.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        Methodology methodology = inputs.methodology();
        ProForma proForma;
        try (Progress progress = new Progress()) {
            RunRequest request = inputs.request().listening(progress);
            proForma = Indexwright.rebalance(methodology, folder == null ? request : request.writingTo(folder), date);
        }
        RebalancingDates dates = proForma.dates();
        out().println(methodology.name());
        out().println("Rebalancing of " + dates.rebalance() + ": reference date " + dates.reference() + ", announced "
                + dates.announcement()
                + (dates.pricing().equals(dates.reference()) ? "" : ", priced " + dates.pricing()));
        proForma.compositions().forEach(index -> print(index, methodology.holds()));
        out().println();
        proForma.notices().forEach(out()::println);
        if (folder != null) {
            out().println("Wrote constituents.csv, changes.csv, decisions.csv, warnings.csv, manifest.json to "
                    + folder);
        }
        return report(proForma.warnings(), proForma.stopped());
    }

    private void print(Composition index, String noun) {
        out().println("\n%s (%s): %s, %s added, %s deleted\n"
                .formatted(
                        index.name(),
                        index.index(),
                        Numbers.count(index.constituents().size(), noun),
                        index.count(Decision.Outcome.ADDED),
                        index.count(Decision.Outcome.DELETED)));
        Funnel funnel = index.funnel();
        TextTable steps = new TextTable("Rule", ">Removed", ">Left");
        steps.add(
                funnel.from().isEmpty() ? "(all known " + noun + "s)" : "(eligible for " + funnel.from() + ")",
                "",
                Numbers.fixed(funnel.candidates(), 0));
        funnel.steps()
                .forEach(step ->
                        steps.add(step.rule(), Numbers.fixed(step.removed(), 0), Numbers.fixed(step.remaining(), 0)));
        steps.print(out());
        if (!index.changes().isEmpty()) {
            TextTable changes = new TextTable(Names.capitalised(noun), "Change", "Rule", "Why");
            index.deletionsThenAdditions()
                    .limit(CHANGES_SHOWN)
                    .forEach(change ->
                            changes.add(change.id(), change.outcome().keyword(), change.rule(), change.detail()));
            out().println();
            changes.print(out());
        }
        if (index.changes().size() > CHANGES_SHOWN) {
            out().println("  and " + Numbers.count(index.changes().size() - CHANGES_SHOWN, "more change"));
        }
        if (!index.constituents().isEmpty()) {
            TextTable weights = new TextTable("Largest", "Name", ">Uncapped", ">Capped");
            index.largest()
                    .limit(LARGEST_SHOWN)
                    .forEach(bond -> weights.add(
                            bond.id(),
                            bond.name(),
                            Numbers.percent(bond.uncappedWeight(), 4),
                            Numbers.percent(bond.referenceWeight(), 4)));
            out().println();
            weights.print(out());
        }
    }
}
