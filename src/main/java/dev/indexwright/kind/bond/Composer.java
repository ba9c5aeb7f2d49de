package dev.indexwright.kind.bond;

import dev.indexwright.field.Rating;
import dev.indexwright.formula.Formula;
import dev.indexwright.holding.Decisions;
import dev.indexwright.holding.Preview;
import dev.indexwright.holding.Timeline;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.KnownBond;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.schedule.RebalancingEvent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Describes one rebalancing's baskets: constituents, changes and what the caps did. */
final class Composer implements Preview.Weighted {
    private final RunContext run;
    private final Chooser.Choice choice;
    private final Portfolio portfolio;
    private final @Nullable Valuation opening;
    private final Constituents.Holdings holdings;

    /** There is no opening valuation while the rebalancing date's prices are still to come. */
    Composer(RunContext run, Chooser.Choice choice, Portfolio portfolio, @Nullable Valuation opening) {
        this.holdings = new Constituents.Holdings(
                portfolio.positions(),
                slot -> opening == null ? Double.NaN : opening.price(slot),
                choice.ratings(portfolio.settings().statisticsRating()));
        this.run = run;
        this.choice = choice;
        this.portfolio = portfolio;
        this.opening = opening;
    }

    /** The book has the cash that the rebalancings keep. */
    static Preview preview(RunContext run, Timeline timeline, Optional<BondState> resumed, CashBook cash) {
        Chooser chooser = new Chooser(run, timeline, resumed.map(BondState::roster));
        List<String> notices = new ArrayList<>(chooser.notices());
        if (run.family().settings().on(timeline.end()).cash() == BondSettings.Cash.KEEP) {
            notices.add("Where an index's bonds weigh less than 100%, the rest is the cash that it keeps.");
        }
        return new Preview(run, timeline, notices, (last, wanted, view) -> {
            for (RebalancingEvent event : timeline.rebalancings().stream()
                    .filter(any -> !any.day().isAfter(last))
                    .toList()) {
                Chooser.Choice choice = chooser.choose(event);
                if (!wanted.apply(event).isEmpty()) {
                    Portfolio portfolio =
                            new Weigher(run).weigh(choice, wanted.apply(event), index -> cash.of(index, event.day()));
                    view.accept(
                            event,
                            new Composer(
                                    run,
                                    choice,
                                    portfolio,
                                    timeline.pricesReach(event.day()) ? new Valuation(run, portfolio) : null));
                }
            }
        });
    }

    @Override
    public Decisions decisions() {
        return new Decisions(run, choice.chosen());
    }

    @Override
    public List<StoppedIndex> stopped() {
        return portfolio.stopped();
    }

    @Override
    public List<Composition> compositions() {
        return portfolio.baskets().stream().map(this::compose).toList();
    }

    @Override
    public LocalDate furthestPriceRead() {
        return run.market().history().furthestAsked();
    }

    Composition compose(Basket basket) {
        CappingValues reference = CappingValues.atReference(run, choice.dates(), basket);
        CappingValues values = reference.whereCapsHold();
        return decisions()
                .compose(
                        basket.index(),
                        constituents(basket, reference),
                        basket.caps().stream()
                                .map(cap -> cap.effect(values.uncapped(), values.weights()))
                                .toList());
    }

    private List<Constituent> constituents(Basket basket, CappingValues reference) {
        double[] weights = opening == null
                ? DoubleStream.generate(() -> Double.NaN).limit(basket.size()).toArray()
                : opening.weights(basket);
        return new Constituents(holdings, basket, reference.uncapped(), reference.weights(), weights);
    }

    @Override
    public Optional<Decisions.Place> place(int index, int bond) {
        int member = choice.members().get(index).get(0, bond).cardinality();
        return portfolio.basket(index).map(basket -> {
            CappingValues reference = CappingValues.atReference(run, choice.dates(), basket);
            CappingValues values = reference.whereCapsHold();
            return new Decisions.Place(
                    constituents(basket, reference).get(member),
                    basket.caps().stream()
                            .map(cap -> cap.effectOn(member, values.uncapped(), values.weights()))
                            .toList(),
                    basket.marketWeights(
                                    basket.positions()::referenceValue,
                                    run.market(),
                                    choice.dates().pricing())[member]);
        });
    }

    @Override
    public List<KnownBond> known() {
        IntFunction<@Nullable Rating> ratings = choice.ratings(new Formula.Supplied(BondNames.LOWEST_RATING));
        return choice.selection().known().stream()
                .mapToObj(bond -> {
                    BondRow row = choice.row(bond);
                    return new KnownBond(
                            row.id(),
                            row.name(),
                            row.currency(),
                            row.value(BondFields.COUPON),
                            row.date(BondFields.MATURITY),
                            row.value(BondFields.PAR),
                            Objects.toString(ratings.apply(bond), ""),
                            row.text(BondFields.SECTOR),
                            Double.NaN);
                })
                .toList();
    }
}
