package dev.indexwright.engine.bond;

import dev.indexwright.calc.bond.CouponPeriod;
import dev.indexwright.field.Rating;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Decision;
import dev.indexwright.result.Statistics;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.eligibility.Selection;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Averages a basket's bonds at the close of a rebalancing. Each bond's yield is solved once for all baskets. */
final class Characteristics {

    private final RunContext run;
    private final Selection selection;
    private final Valuation opening;
    private final LocalDate day;
    private final BondAnalytics[] analytics;
    private final double[] coupons;

    Characteristics(RunContext run, Selection selection, Portfolio portfolio, Valuation opening) {
        this.run = run;
        this.selection = selection;
        this.opening = opening;
        this.day = portfolio.dates().rebalance();
        this.analytics = new BondAnalytics[portfolio.positions().size()];
        this.coupons = new double[analytics.length];
        LocalDate settlement = run.accrualDate(day);
        for (int slot = 0; slot < analytics.length; slot++) {
            Position position = portfolio.positions().get(slot);
            CouponPeriod period = position.terms().periodOn(settlement);
            coupons[slot] = period.rate();
            analytics[slot] = BondAnalytics.of(
                    position.row(), position.terms(), settlement, opening.price(slot) + period.accrued(settlement));
            if (Double.isNaN(analytics[slot].yield())) {
                run.warnings()
                        .add(
                                day,
                                "",
                                position.row().id(),
                                Warning.Type.NO_YIELD,
                                "no yield gives its price of " + Numbers.exact(opening.price(slot))
                                        + ", so it is left out of yield, duration and convexity");
            }
        }
    }

    Statistics of(Basket basket, Composition composition, double turnover) {
        double[] values =
                basket.converted(member -> basket.awf(member) * opening.value(basket.slot(member)), run.market(), day);
        double[] pars = basket.converted(
                member -> basket.awf(member) * basket.position(member).face(), run.market(), day);
        ToDoubleFunction<ToDoubleFunction<BondAnalytics>> byValue =
                measure -> average(values, member -> measure.applyAsDouble(analytics[basket.slot(member)]));
        double quality = average(values, member -> {
            Rating rating = selection.lowestRating(basket.position(member).bond());
            return rating == null ? Double.NaN : rating.quality();
        });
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
