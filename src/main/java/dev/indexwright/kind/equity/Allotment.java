package dev.indexwright.kind.equity;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.Proportions;
import dev.indexwright.construction.selection.Roster;
import dev.indexwright.construction.weighting.Weighting;
import dev.indexwright.holding.Decisions;
import dev.indexwright.holding.Preview;
import dev.indexwright.holding.RebalancingWarnings;
import dev.indexwright.kind.equity.data.StockFields;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.Composition;
import dev.indexwright.result.KnownBond;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.result.Warning;
import dev.indexwright.securities.ListedRow;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.PriceHistory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Weights the stocks that a rebalancing chose, and turns the weights into index shares. It holds until the closes move on. */
final class Allotment implements Preview.Weighted {
    private final EquityRun run;
    private final Closes closes;
    private final Roster.Choice choice;
    private final RebalancingDates dates;
    private final PriceHistory atPricing;
    private final PriceHistory atReference;
    private final boolean priced;
    private final SortedMap<Integer, Holdings> indices = new TreeMap<>();
    private final List<StoppedIndex> stopped = new ArrayList<>();

    /** Without {@code priced}, the prices end before the rebalancing. */
    Allotment(
            EquityRun run,
            Closes closes,
            StockChooser chooser,
            Roster.Choice choice,
            List<Integer> wanted,
            boolean priced) {
        this.run = run;
        this.closes = closes;
        this.choice = choice;
        this.dates = choice.selection().dates();
        this.atPricing = chooser.pricesOn(dates.pricing());
        this.atReference = chooser.pricesOn(dates.reference());
        this.priced = priced;
        Weighting weighting = new Weighting(choice.selection(), wanted, false);
        Map<Integer, double[]> start = new HashMap<>();
        Map<Integer, Weighting.Outcome> outcomes = weighting.weigh(
                (index, slots, inherited) -> new Start(start.computeIfAbsent(index, this::startingWeights)));
        for (int index : wanted) {
            if (outcomes.get(index) instanceof Weighting.Weighted weighted) {
                indices.put(index, holdings(index, requireNonNull(start.get(index)), weighted));
            } else if (outcomes.get(index) instanceof Weighting.Stopped stop) {
                stopped.add(new StoppedIndex(run.indexId(index), dates.rebalance(), stop.cap(), stop.reason()));
            }
        }
        RebalancingWarnings warnings = new RebalancingWarnings(run, choice);
        warnings.flagFamily(wanted, stopped, run.committee().standingOn(dates.rebalance()), stock -> false);
        indices.forEach((index, holdings) -> warnings.flagIndex(index, holdings.caps()));
        weighting.held().stream().filter(stock -> priced).forEach(this::flagPrice);
    }

    @SuppressWarnings("ArrayRecordComponent") // A column that is never compared.
    private record Start(double[] weights) implements Weighting.Shares {
        @Override
        public double[] uncapped() {
            return weights;
        }
    }

    private Basis basis(int index) {
        return Basis.of(choice.selection().edition().weightingOf(index));
    }

    /** By market value or, for any other index, by price, which a formula then tilts. */
    private double[] startingWeights(int index) {
        int[] stocks = choice.members().get(index).stream().toArray();
        if (basis(index) != Basis.MARKET_VALUE) {
            return weights(index, stocks, stock -> 1);
        }
        Problems lacking = new Problems();
        Arrays.stream(stocks)
                .filter(stock -> Double.isNaN(floatShares(stock, dates.pricing())))
                .limit(run.data().counts().isEmpty() ? 1 : Long.MAX_VALUE)
                .forEach(stock -> noShareCount(run, stock, index, dates.rebalance())
                        .problems()
                        .forEach(lacking::add));
        lacking.throwIfErrors();
        Arrays.stream(stocks)
                .filter(stock -> Double.isNaN(closes.floatShares(stock, dates.pricing())))
                .forEach(stock -> run.warnings()
                        .add(
                                dates.rebalance(),
                                run.indexId(index),
                                run.id(stock, dates.rebalance()),
                                Warning.Type.MISSING_DATA,
                                "no share count by the pricing date, so its first is used, of "
                                        + run.data()
                                                .counts()
                                                .first(stock)
                                                .orElseThrow()
                                                .date()));
        return weights(index, stocks, stock -> floatShares(stock, dates.pricing()));
    }

    static InputException noShareCount(EquityRun run, int stock, int index, LocalDate day) {
        return new InputException(
                run.securities().nearestRow(stock, day).location(),
                "%s has no share count by %s, and index %s is weighted by market value"
                        .formatted(run.id(stock, day), day, run.indexId(index)),
                run.data().counts().isEmpty()
                        ? "add a shares table with date, id and shares, or say 'weighting: equal'"
                        : "add a row to the shares table, or keep it out with a rule such as: shares is not empty");
    }

    /** A stock that is about to join may have its first count only from the day on which it does. */
    private double floatShares(int stock, LocalDate day) {
        double known = closes.floatShares(stock, day);
        return !Double.isNaN(known)
                ? known
                : run.data()
                        .counts()
                        .first(stock)
                        .filter(first ->
                                !first.date().isAfter(run.family().calendar().shift(dates.rebalance(), 1)))
                        .map(first -> closes.shares(first, day) * first.freeFloat())
                        .orElse(Double.NaN);
    }

    /** A stock that had none by a pricing date before the reference date takes that date's. */
    private double pricingClose(int stock) {
        return Double.isNaN(atPricing.price(stock))
                ? atReference.price(stock)
                        * closes.restatements()
                                .factor(stock, dates.reference(), dates.pricing(), Restatements.Step::price)
                : atPricing.price(stock);
    }

    /** In the index's currency at the pricing date's rate. */
    private IntToDoubleFunction pricingValues(int index) {
        Map<String, Double> rates = new HashMap<>();
        return stock -> {
            String own = run.securities().nearestRow(stock, dates.pricing()).currency();
            return pricingClose(stock)
                    * rates.computeIfAbsent(
                            own.isEmpty() ? closes.currencies().of(stock) : own,
                            code -> run.rate(code, run.family().currencyOf(index), dates.pricing()));
        };
    }

    private double[] weights(int index, int[] stocks, IntToDoubleFunction count) {
        IntToDoubleFunction prices = pricingValues(index);
        return Proportions.of(Arrays.stream(stocks)
                .mapToDouble(stock -> count.applyAsDouble(stock) * prices.applyAsDouble(stock))
                .toArray());
    }

    private Holdings holdings(int index, double[] start, Weighting.Weighted weighted) {
        int[] stocks = choice.members().get(index).stream().toArray();
        double[] uncapped = IntStream.range(0, stocks.length)
                .mapToDouble(member -> start[member] * weighted.tilts()[member])
                .toArray();
        double[] capped = IntStream.range(0, stocks.length)
                .mapToDouble(member -> start[member] * weighted.factors()[member])
                .toArray();
        Basis basis = basis(index);
        IntToDoubleFunction prices = pricingValues(index);
        double[] shares = new double[stocks.length];
        Arrays.setAll(shares, member -> switch (basis) {
            case MARKET_VALUE -> floatShares(stocks[member], dates.rebalance()) * weighted.factors()[member];
            case PRICE -> weighted.factors()[member];
            case FORMULA ->
                capped[member] == 0
                        ? 0
                        : capped[member] / (prices.applyAsDouble(stocks[member]) * unitsSincePricing(stocks[member]));
        });
        double[] byMarketValue = basis == Basis.MARKET_VALUE
                ? start
                : weights(index, stocks, stock -> closes.floatShares(stock, dates.pricing()));
        return new Holdings(
                stocks,
                shares,
                basis == Basis.FORMULA
                        ? DoubleStream.generate(() -> Double.NaN)
                                .limit(stocks.length)
                                .toArray()
                        : weighted.factors(),
                uncapped,
                capped,
                byMarketValue,
                weighted.caps());
    }

    /** A change of currency restates a close, but not what a share is worth. */
    private double unitsSincePricing(int stock) {
        String then = run.securities().nearestRow(stock, dates.pricing()).currency();
        return closes.restatements().factor(stock, dates.pricing(), dates.rebalance(), Restatements.Step::price)
                * (then.isEmpty() ? 1 : run.rate(closes.currencies().of(stock), then, dates.pricing()));
    }

    /** The closes of a stock that was held have been flagged day by day. */
    private void flagPrice(int stock) {
        if (choice.held().stream().anyMatch(members -> members.get(stock))) {
            return;
        }
        String id = run.id(stock, dates.rebalance());
        if (Double.isNaN(atPricing.price(stock))) {
            run.warnings()
                    .add(
                            dates.rebalance(),
                            "",
                            id,
                            Warning.Type.MISSING_DATA,
                            "no price by the pricing date, so its weight is set at its price of " + dates.reference());
        } else if (!closes.quotes().isPricedToday(stock)
                || !atPricing.isPricedSince(stock, dates.pricing().toEpochDay())) {
            run.warnings()
                    .add(
                            dates.rebalance(),
                            "",
                            id,
                            Warning.Type.CARRIED_PRICE,
                            "it joins with no price on "
                                    + (closes.quotes().isPricedToday(stock) ? dates.pricing() : dates.rebalance())
                                    + ", so its last is carried forward");
        }
    }

    RebalancingDates dates() {
        return dates;
    }

    /** By position, those that could be weighted. */
    SortedMap<Integer, Holdings> indices() {
        return indices;
    }

    @Override
    public Decisions decisions() {
        return new Decisions(run, choice);
    }

    @Override
    public List<StoppedIndex> stopped() {
        return stopped;
    }

    @Override
    public LocalDate furthestPriceRead() {
        return closes.history().furthestAsked();
    }

    @Override
    public List<Composition> compositions() {
        return indices.entrySet().stream()
                .map(index -> {
                    Holdings held = index.getValue();
                    return decisions()
                            .compose(
                                    index.getKey(),
                                    held.constituents(run, closes, index.getKey(), priced),
                                    held.caps().stream()
                                            .map(cap -> cap.effect(held.uncapped(), held.capped()))
                                            .toList());
                })
                .toList();
    }

    @Override
    public Optional<Decisions.Place> place(int index, int stock) {
        return Optional.ofNullable(indices.get(index)).map(held -> {
            int member = Arrays.binarySearch(held.stocks(), stock);
            return new Decisions.Place(
                    held.constituents(run, closes, index, priced).get(member),
                    held.caps().stream()
                            .map(cap -> cap.effectOn(member, held.uncapped(), held.capped()))
                            .toList(),
                    held.byMarketValue()[member]);
        });
    }

    @Override
    public List<KnownBond> known() {
        return choice.selection().known().stream()
                .mapToObj(stock -> {
                    ListedRow row = run.securities().nearestRow(stock, dates.reference());
                    return new KnownBond(
                            row.id(),
                            row.name(),
                            row.currency(),
                            Double.NaN,
                            null,
                            Double.NaN,
                            "",
                            row.text(StockFields.SECTOR),
                            closes.floatShares(stock, dates.reference()) * atReference.price(stock));
                })
                .toList();
    }
}
