package dev.indexwright.kind.futures;

import dev.indexwright.kind.futures.data.Contract;
import dev.indexwright.result.Allocation;
import dev.indexwright.result.Figure;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One day of a futures index.
 *
 * @param earning the contracts that were held overnight; none on the first day
 * @param held the contracts that are held from this close
 * @param waits whether a move that was due has been put off
 */
record FuturesClose(
        LocalDate day, FuturesTerms terms, List<Leg> earning, List<Leg> held, RollFacts roll, boolean waits) {
    /** A quantity of a contract, with its price on the day and the one at which it was last valued. */
    record Leg(Contract contract, double quantity, double previousPrice, Settlements.Settlement settlement) {
        double price() {
            return settlement.price();
        }
    }

    double excessReturn() {
        double before = 0;
        double after = 0;
        for (Leg leg : earning) {
            double value = value(leg.quantity(), leg.previousPrice());
            before += value;
            after += weighsReturns() ? value * leg.price() / leg.previousPrice() : leg.quantity() * leg.price();
        }
        return earning.isEmpty() ? 0 : after / before - 1;
    }

    boolean weighsReturns() {
        return terms.weighting() == FuturesTerms.Weighting.RETURNS;
    }

    private double value(double quantity, double price) {
        return weighsReturns() ? quantity : quantity * price;
    }

    List<Allocation.Position> positions() {
        double total = held.stream()
                .mapToDouble(leg -> value(leg.quantity(), leg.price()))
                .sum();
        return held.stream()
                .map(leg -> new Allocation.Position(
                        leg.contract().toString(),
                        value(leg.quantity(), leg.price()) / total,
                        leg.quantity(),
                        leg.price()))
                .toList();
    }

    /** The function gives the methodology's words for a step. */
    List<Figure> figures(Optional<BillRate.Fixing> bill, Function<FuturesFamily.Step, String> rule) {
        List<Figure> figures = new ArrayList<>();
        for (Leg leg : earning) {
            figures.add(new Figure(leg.contract() + " held overnight", leg.quantity(), ""));
            figures.add(new Figure(leg.contract() + " previous price", leg.previousPrice(), ""));
            figures.add(new Figure(
                    leg.contract() + " price", leg.price(), leg.settlement().note()));
        }
        if (!earning.isEmpty()) {
            figures.add(new Figure(
                    "excess return",
                    excessReturn(),
                    words(
                            rule.apply(FuturesFamily.Step.EXCESS_RETURN),
                            weighsReturns()
                                    ? "the contracts' returns, weighted by their shares"
                                    : "the quantities at today's prices over the same at the previous ones, less 1")));
        }
        bill.ifPresent(rate -> {
            figures.add(new Figure("bill rate, percent", rate.percent(), "of " + rate.date()));
            figures.add(new Figure(
                    "bill return for one day",
                    rate.dailyReturn(),
                    words(
                            rule.apply(FuturesFamily.Step.TOTAL_RETURN),
                            "it is " + terms.interest().keyword())));
        });
        figures.addAll(roll.target().isDecided() ? List.of() : roll.figures());
        String why = waits
                ? words(
                        rule.apply(FuturesFamily.Step.MISSING_PRICE),
                        "the move waits for a day on which its contracts are priced")
                : roll.target().isDecided()
                        ? words(rule.apply(FuturesFamily.Step.COMMITTEE_CONTRACTS), "the committee's choice")
                        : rule.apply(FuturesFamily.Step.ROLL);
        held.forEach(leg -> figures.add(new Figure(
                leg.contract() + " held from the close", leg.quantity(), leg.equals(held.get(0)) ? why : "")));
        return figures;
    }

    private static String words(String rule, String otherwise) {
        return rule.isEmpty() ? otherwise : rule;
    }
}
