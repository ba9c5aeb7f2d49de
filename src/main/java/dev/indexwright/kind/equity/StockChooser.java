package dev.indexwright.kind.equity;

import static java.util.Objects.requireNonNull;

import dev.indexwright.construction.selection.Roster;
import dev.indexwright.construction.selection.Selection;
import dev.indexwright.holding.DataChecks;
import dev.indexwright.holding.Timeline;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.PriceHistory;
import dev.indexwright.universe.Universe;
import dev.indexwright.universe.ValuationDay;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives each rebalancing, and each trial of the rules between them, the stocks and prices that it chooses from. */
final class StockChooser {
    private final EquityRun run;
    private final Timeline timeline;
    private final Closes closes;
    private final Roster roster;
    private final Optional<Universe> lasting;

    /** For each reference or pricing date, the last rebalancing that reads it. */
    private final Map<LocalDate, LocalDate> neededUntil = new HashMap<>();

    private final Map<LocalDate, PriceHistory> kept = new HashMap<>();

    StockChooser(EquityRun run, Timeline timeline, Closes closes, Optional<Roster.State> resumed) {
        this.run = run;
        this.timeline = timeline;
        this.closes = closes;
        this.roster = run.roster(resumed);
        boolean restates =
                run.family().reads(EquityNames.ADJUSTED_PRICE) || run.family().reads(EquityNames.TOTAL_RETURN_PRICE);
        this.lasting = restates ? Optional.empty() : Optional.of(new StockUniverse(run, closes, LocalDate.MAX));
        timeline.rebalancings()
                .forEach(event -> Stream.of(
                                event.dates().reference(), event.dates().pricing())
                        .forEach(day -> neededUntil.put(day, event.day())));
    }

    /** Is called at every close, and keeps those that a rebalancing will read. */
    void closed() {
        kept.keySet().removeIf(day -> requireNonNull(neededUntil.get(day)).isBefore(closes.day()));
        if (neededUntil.containsKey(closes.day())) {
            kept.put(closes.day(), closes.quotes().snapshot());
        }
    }

    Roster roster() {
        return roster;
    }

    /** Of a reference or pricing date whose rebalancing is not past. */
    PriceHistory pricesOn(LocalDate day) {
        return requireNonNull(kept.get(day));
    }

    Roster.Choice choose(RebalancingEvent event) {
        RebalancingDates dates = event.dates();
        Roster.Choice chosen = roster.choose(
                event, timeline.running(event), market(dates, pricesOn(dates.reference()), pricesOn(dates.pricing())));
        DataChecks.requirePrices(run, timeline, chosen, timeline.running(event));
        return chosen;
    }

    /** The verdicts of the rules of one day, for an index, on the data of a close. */
    Selection trial(int index, LocalDate rulesOf, LocalDate close, PriceHistory prices) {
        RebalancingDates dates = new RebalancingDates(YearMonth.from(close), close, close, close);
        return roster.trial(dates, index, run.family().editions().on(rulesOf), market(dates, prices, prices));
    }

    private Roster.Market market(RebalancingDates dates, PriceHistory atReference, PriceHistory atPricing) {
        return new Roster.Market(
                lasting.orElseGet(() -> new StockUniverse(run, closes, dates.reference())),
                atReference,
                () -> new ValuationDay(dates, dates.pricing(), forOneShareOfTheReferenceDate(dates, atPricing)),
                run.committee().standingOn(dates.rebalance()));
    }

    /** A formula sets these closes against figures of the reference date, and a split between the two must not distort the ratio. */
    private PriceHistory forOneShareOfTheReferenceDate(RebalancingDates dates, PriceHistory atPricing) {
        return new PriceHistory() {
            @Override
            public double price(int stock) {
                return atPricing.price(stock)
                        * closes.restatements()
                                .factor(stock, dates.reference(), dates.pricing(), Restatements.Step::split);
            }

            @Override
            public boolean isPricedSince(int stock, long epochDay) {
                return atPricing.isPricedSince(stock, epochDay);
            }
        };
    }
}
