package dev.indexwright.cli;

import dev.indexwright.output.TextTable;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.ReturnType;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;

/** Prints how a day's levels came about. */
final class LevelText {

    private static final int MEMBERS_SHOWN = 8;
    private static final double BASIS_POINTS = 1e4;

    private final PrintWriter out;

    private final String noun;

    /** The noun is that of the securities which the indices hold, if they hold any. */
    LevelText(PrintWriter out, String noun) {
        this.noun = noun.isEmpty() ? "member" : noun;
        this.out = out;
    }

    void print(List<LevelExplanation> explanations) {
        explanations.forEach(this::print);
        explanations.stream()
                .flatMap(explanation -> explanation.committee().stream())
                .distinct()
                .forEach(decision -> out.println("Note the " + decision));
        explanations.stream()
                .flatMap(explanation -> explanation.notices().stream())
                .distinct()
                .forEach(out::println);
    }

    private void print(LevelExplanation day) {
        out.println(day.name() + " (" + day.index() + ")" + (day.currency().isEmpty() ? "" : " in " + day.currency())
                + " on " + day.date());
        if (day.levels().stream().anyMatch(step -> step.returnType() != ReturnType.LEVEL)) {
            printLevels(day);
        }
        if (!day.events().isEmpty()) {
            TextTable events = new TextTable("Event", "Stock", ">Divisor after", "What happened");
            day.events()
                    .forEach(event -> events.add(
                            event.type().keyword(),
                            event.id(),
                            Numbers.readable(Numbers.trimmed(event.divisorAfter())),
                            event.detail()));
            events.print(out);
            out.println();
        }
        if (!day.figures().isEmpty()) {
            TextTable figures = new TextTable("Figure", ">Value", "From");
            day.figures()
                    .forEach(figure -> figures.add(
                            figure.name(),
                            Numbers.fixed(
                                    figure.value(),
                                    figure.value() == Math.rint(figure.value())
                                            ? 0
                                            : Math.abs(figure.value()) > 1e6 ? 3 : 9),
                            figure.note()));
            figures.print(out);
            out.println();
        }
        if (!day.contributions().isEmpty()) {
            printMembers(day);
            out.println();
        }
    }

    private void printLevels(LevelExplanation day) {
        String earnedBy = day.rebalanceDate() == null
                ? ""
                : " of the "
                        + Numbers.count(
                                day.contributions().stream()
                                        .filter(held -> !held.isCash())
                                        .count(),
                                noun) + " held since the rebalancing of " + day.rebalanceDate();
        out.println(
                day.previousDate() == null
                        ? "This is its first day, so there is no return.\n"
                        : "Each level is that of " + day.previousDate() + " times one plus the return" + earnedBy
                                + ".\n");
        TextTable levels = new TextTable("Series", "Ticker", ">Previous level", ">Return", ">Level");
        day.levels()
                .forEach(step -> levels.add(
                        step.returnType().keyword(),
                        step.ticker(),
                        Numbers.fixed(step.previousLevel(), 9),
                        Numbers.percent(step.dayReturn(), 6),
                        Numbers.fixed(step.level(), 9)));
        levels.print(out);
        out.println();
    }

    private void printMembers(LevelExplanation day) {
        List<LevelExplanation.Contribution> ranked = day.contributions().stream()
                .sorted(Comparator.comparingDouble((LevelExplanation.Contribution bond) -> Math.abs(bond.total()))
                        .reversed())
                .toList();
        TextTable table = new TextTable(
                Names.capitalised(noun),
                ">Weight",
                ">Previous price",
                ">Price",
                ">Income return",
                ">Price return",
                ">Adds, bp");
        ranked.stream()
                .limit(MEMBERS_SHOWN)
                .forEach(bond -> table.add(
                        bond.id(),
                        Numbers.percent(bond.weight(), 4),
                        Numbers.fixed(bond.previousPrice(), 3),
                        Double.isNaN(bond.price()) ? "left" : Numbers.fixed(bond.price(), 3),
                        Numbers.percent(bond.interestReturn(), 4),
                        Numbers.percent(bond.priceReturn(), 4),
                        Numbers.fixed(BASIS_POINTS * bond.total(), 4)));
        List<LevelExplanation.Contribution> rest =
                ranked.stream().skip(MEMBERS_SHOWN).toList();
        if (!rest.isEmpty()) {
            double weight = rest.stream()
                    .mapToDouble(LevelExplanation.Contribution::weight)
                    .sum();
            double added = rest.stream()
                    .mapToDouble(LevelExplanation.Contribution::total)
                    .sum();
            table.add(
                    Numbers.count(rest.size(), "other"),
                    Numbers.percent(weight, 4),
                    "",
                    "",
                    "",
                    "",
                    Numbers.fixed(BASIS_POINTS * added, 4));
        }
        table.print(out);
        long carried = ranked.stream()
                .filter(bond -> bond.priceDate().isBefore(day.date()))
                .count();
        if (carried > 0) {
            out.println("  " + Numbers.count(carried, "price was", "prices were")
                    + " carried forward from an earlier day.");
        }
    }
}
