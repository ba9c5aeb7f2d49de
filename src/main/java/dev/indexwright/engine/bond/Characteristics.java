package dev.indexwright.engine.bond;

import dev.indexwright.field.Rating;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Decision;
import dev.indexwright.result.Statistics;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.eligibility.Selection;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Averages a basket's bonds at the close of a rebalancing. Each bond's yield is solved once for all baskets. */
final class Characteristics {

    private final RunContext run;

    private final Valuation opening;
    private final LocalDate day;
    private final BondAnalytics[] analytics;
    private final double[] coupons;
    private final double[] qualities;

    Characteristics(RunContext run, Selection selection, Portfolio portfolio, Valuation opening) {
        this.run = run;

        this.opening = opening;
        this.day = portfolio.dates().rebalance();
        this.analytics = new BondAnalytics[portfolio.positions().size()];
        this.coupons = new double[analytics.length];
        this.qualities = new double[analytics.length];
        Positions positions = portfolio.positions();
        DayNumber settlement = DayNumber.of(run.accrualDate(day));
        for (int slot = 0; slot < analytics.length; slot++) {
            Rating rating = selection.lowestRating(positions.bond(slot));
            qualities[slot] = rating == null ? Double.NaN : rating.quality();
            coupons[slot] = positions.terms(slot).periodOn(settlement).rate();
            analytics[slot] = BondAnalytics.of(
                    positions.row(slot),
                    positions.terms(slot),
                    settlement.date(),
                    opening.price(slot) + positions.openingAccrued(slot));
            if (Double.isNaN(analytics[slot].yield())) {
                run.warnings()
                        .add(
                                day,
                                "",
                                positions.row(slot).id(),
                                Warning.Type.NO_YIELD,
                                "no yield gives its price of " + Numbers.exact(opening.price(slot))
                                        + ", so it is left out of yield, duration and convexity");
            }
        }
    }

    Statistics of(Basket basket, Composition composition, double turnover) {
        double[] values = basket.held(opening::value, run.market(), day);
        double[] pars = basket.held(basket.positions()::face, run.market(), day);
        ToDoubleFunction<ToDoubleFunction<BondAnalytics>> byValue =
                measure -> average(values, member -> measure.applyAsDouble(analytics[basket.slot(member)]));
        double quality = average(values, member -> qualities[basket.slot(member)]);
        return new Statistics(
                day,
                composition.index(),
                basket.size(),
                (int) composition.count(Decision.Outcome.ADDED),
                (int) composition.count(Decision.Outcome.DELETED),
                basket.size() == 0 ? "" : basket.commonCurrency(),
                Arrays.stream(values).sum(),
                turnover,
                byValue.applyAsDouble(BondAnalytics::yield),
                byValue.applyAsDouble(BondAnalytics::yieldToWorst),
                byValue.applyAsDouble(BondAnalytics::modifiedDuration),
                byValue.applyAsDouble(BondAnalytics::convexity),
                average(pars, member -> coupons[basket.slot(member)]),
                average(pars, member -> opening.price(basket.slot(member))),
                byValue.applyAsDouble(BondAnalytics::years),
                Double.isNaN(quality) ? "" : new Rating((int) Math.round(quality)).toString());
    }

    /** Over the members that have the measure; NaN if none has. */
    private static double average(double[] weights, IntToDoubleFunction measureOfMember) {
        double sum = 0;
        double total = 0;
        for (int member = 0; member < weights.length; member++) {
            double measure = measureOfMember.applyAsDouble(member);
            if (!Double.isNaN(measure)) {
                sum += weights[member] * measure;
                total += weights[member];
            }
        }
        return sum / total;
    }
}
