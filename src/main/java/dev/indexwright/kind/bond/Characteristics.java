package dev.indexwright.kind.bond;

import dev.indexwright.calc.Sums;
import dev.indexwright.field.Rating;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Decision;
import dev.indexwright.result.ShortYield;
import dev.indexwright.result.Statistics;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Averages a basket's bonds at the close of a rebalancing. Each bond's yield is solved once for all baskets. */
final class Characteristics {

    private final RunContext run;

    private final Valuation opening;
    private final LocalDate day;
    private final double[] yields;
    private final double[] yieldsToWorst;
    private final double[] durations;
    private final double[] convexities;
    private final double[] years;
    private final double[] lives;
    private final ShortYield shortYield;
    private final KeptYields.Day kept;
    private final double[] coupons;
    private final double[] prices;
    private final double[] qualities;

    Characteristics(RunContext run, IntFunction<@Nullable Rating> ratings, Portfolio portfolio, Valuation opening) {
        Positions positions = portfolio.positions();
        this.run = run;
        this.opening = opening;
        this.day = portfolio.dates().rebalance();
        this.yields = new double[positions.size()];
        this.yieldsToWorst = new double[yields.length];
        this.durations = new double[yields.length];
        this.convexities = new double[yields.length];
        this.years = new double[yields.length];
        this.lives = new double[yields.length];
        this.shortYield = portfolio.settings().shortYield();
        this.kept = run.yields().on(day, run.data().bonds());
        this.coupons = new double[yields.length];
        this.prices = new double[yields.length];
        this.qualities = new double[yields.length];
        SettlementDates settlements = run.settlements(day);
        positions.forEach(
                yields.length,
                slot -> slot,
                slot -> measure(
                        slot, positions, ratings.apply(positions.bond(slot)), settlements.of(positions.row(slot))));
        for (int slot = 0; slot < yields.length; slot++) {
            if (Double.isNaN(yields[slot])) {
                run.warnings()
                        .add(
                                day,
                                "",
                                positions.row(slot).id(),
                                Warning.Type.NO_YIELD,
                                (run.data().bonds().isFlat(positions.bond(slot), day)
                                                ? "it trades flat"
                                                : "no yield gives its price of " + Numbers.exact(opening.price(slot)))
                                        + ", so it is left out of yield, duration and convexity");
            }
        }
    }

    private void measure(int slot, Positions positions, @Nullable Rating rating, DayNumber settlement) {
        prices[slot] = opening.price(slot);
        qualities[slot] = rating == null ? Double.NaN : rating.quality();
        coupons[slot] = run.data().bonds().isFlat(positions.bond(slot), day)
                ? 0
                : positions.terms(slot).periodOn(settlement).rate();
        BondAnalytics analytics = kept.of(
                new YieldSolver(run.data(), shortYield, day, settlement.date()),
                positions.bond(slot),
                positions.row(slot),
                positions.terms(slot),
                prices[slot] + positions.openingAccrued(slot));
        yields[slot] = analytics.yield();
        yieldsToWorst[slot] = analytics.yieldToWorst();
        durations[slot] = analytics.modifiedDuration();
        convexities[slot] = analytics.convexity();
        years[slot] = analytics.years();
        lives[slot] = analytics.averageLife();
    }

    Statistics of(Basket basket, Composition composition, double turnover) {
        double[] values = basket.held(opening::value, run.market(), day);
        double[] pars = basket.held(basket.positions()::face, run.market(), day);
        double quality = average(basket, values, qualities);
        return new Statistics(
                day,
                composition.index(),
                basket.size(),
                (int) composition.count(Decision.Outcome.ADDED),
                (int) composition.count(Decision.Outcome.DELETED),
                values.length == 0 ? "" : basket.commonCurrency(),
                Sums.of(values),
                turnover,
                average(basket, values, yields),
                average(basket, values, yieldsToWorst),
                average(basket, values, durations),
                average(basket, values, convexities),
                average(basket, pars, coupons),
                average(basket, pars, prices),
                average(basket, values, years),
                Double.isNaN(quality) ? "" : new Rating((int) Math.round(quality)).toString(),
                average(basket, values, lives),
                basket.cash().isEmpty()
                        ? 0
                        : Arrays.stream(values).skip(basket.size()).sum() / Sums.of(values));
    }

    /** Over the members that have the measure; NaN if none has. */
    private static double average(Basket basket, double[] weights, double[] measureAtSlot) {
        double sum = 0;
        double total = 0;
        for (int member = 0; member < basket.size(); member++) {
            double measure = measureAtSlot[basket.slot(member)];
            if (!Double.isNaN(measure)) {
                sum += weights[member] * measure;
                total += weights[member];
            }
        }
        return sum / total;
    }
}
