package dev.indexwright.kind.bond;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.holding.DataChecks;
import dev.indexwright.kind.bond.calc.Fixings;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.kind.bond.calc.Redemption;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.methodology.Publication;
import dev.indexwright.securities.LastPrices;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A portfolio carried through its period. Each bond is valued once a day, however many indices hold it. */
final class Valuation {
    private final RunContext run;
    private final Positions positions;
    private final Lots lots;
    private final int[] bonds;
    private final Holding[] holdings;
    private final double[] previousPrices;
    private final double[] prices;
    private final double[] starts;
    private final double[] values;
    private final double[] interestGains;
    private final double[] priceGains;
    private final boolean[] doubtful;
    private final HoldingDoubts doubts;
    private final CashAccount cash;
    private final SortedSet<String> keptCurrencies = new TreeSet<>();

    /** By index and then by slot, how far the ask at which a bond joined was above its price, per 100. It lasts for one day. */
    private final Map<Integer, Map<Integer, Double>> spreads = new HashMap<>();

    private LocalDate previousDay;
    private LocalDate day;

    /** Opens at the close of the rebalancing date. */
    Valuation(RunContext run, Portfolio portfolio) {
        this.run = run;
        this.positions = portfolio.positions();
        this.day = portfolio.dates().rebalance();
        this.previousDay = day;
        this.lots = new Lots(run, portfolio);
        this.bonds = IntStream.range(0, lots.count())
                .map(lots::slotOf)
                .map(positions::bond)
                .toArray();
        this.holdings = new Holding[bonds.length];
        this.previousPrices = new double[bonds.length];
        this.prices = new double[bonds.length];
        this.values = new double[bonds.length];
        this.doubtful = new boolean[bonds.length];
        this.starts = new double[bonds.length];
        this.interestGains = new double[bonds.length];
        this.priceGains = new double[bonds.length];
        this.cash = new CashAccount(run, portfolio.settings().cashRates(), day);
        portfolio.baskets().forEach(basket -> basket.cash().forEach(kept -> keptCurrencies.add(kept.currency())));
        LastPrices closes = run.market().atClose(day);
        SettlementDates settlements = run.settlements(day);
        boolean partialOnes = portfolio.settings().partialRedemptions() == BondSettings.PartialRedemptions.ON_DATE;
        boolean keepsCash = portfolio.settings().cash() != BondSettings.Cash.REINVEST;
        Arrays.setAll(prices, lot -> price(closes, lot));
        positions.forEach(bonds.length, lots::slotOf, lot -> {
            int slot = lots.slotOf(lot);
            DayNumber settlement = settlements.of(positions.row(slot));
            holdings[lot] = new Holding(
                    positions.terms(slot),
                    run.data().repayments().after(bonds[lot], positions.row(slot), settlement.date(), partialOnes),
                    keepsCash,
                    positions.face(slot),
                    positions.wasHeld(slot),
                    new Holding.Close(
                            settlement, prices[lot], run.data().bonds().flatSince(bonds[lot], day)));
            values[lot] = holdings[lot].value();
        });
        this.doubts = new HoldingDoubts(run, positions, lots, bonds);
        doubts.opened(day, prices);
    }

    /** Before the first step, has each basket buy at the ask the bonds that it did not have. The function gives those that it had. */
    void enterAtAsk(List<Basket> baskets, IntFunction<BitSet> held) {
        Map<Integer, Double> bySlot = new HashMap<>();
        for (Basket basket : baskets) {
            BitSet had = held.apply(basket.index());
            Map<Integer, Double> own = new TreeMap<>();
            IntStream.range(0, basket.size())
                    .filter(member -> !had.get(basket.bond(member)) && basket.awf(member) != 0)
                    .map(basket::slot)
                    .forEach(slot -> own.put(
                            slot,
                            bySlot.computeIfAbsent(
                                    slot,
                                    key -> (run.market().ask(bonds[slot], day, prices[slot]) - prices[slot])
                                            * positions.openingRatio(slot))));
            spreads.put(basket.index(), own);
        }
    }

    void advance(LocalDate next) {
        if (previousDay.isBefore(day)) {
            spreads.clear();
        }
        previousDay = day;
        day = next;
        LastPrices closes = run.market().atClose(day);
        SettlementDates settlements = run.settlements(day);
        prepare(settlements);
        positions.forEach(
                holdings.length,
                lots::slotOf,
                lot -> advance(lot, settlements.of(positions.row(lots.slotOf(lot))), closes));
        // On one thread, so that the warnings come in order.
        PriceDoubts priceDoubts = new PriceDoubts(run.warnings().plausibility(), closes, bonds, day);
        DataChecks.flagRepeatedDay(run.warnings().plausibility(), closes, bonds, day);
        for (int lot = 0; lot < doubtful.length; lot++) {
            if (doubtful[lot] && lots.isHeld(lot)) {
                if (holdings[lot].isOutstanding()) {
                    price(closes, lot);
                }
                doubts.closed(lot, holdings[lot], previousPrices[lot], previousDay, day, priceDoubts);
            }
        }
    }

    /** Tells the holdings what is new since the last close: the committee's removals, fixings and the rate on cash. */
    private void prepare(SettlementDates settlements) {
        boolean settles = run.family().settings().on(day).settlement().isPresent();
        lots.forEachExit(
                run.decisionsThrough(previousDay),
                run.decisionsThrough(day),
                (exit, lot) -> holdings[lot].endWith(new Redemption(
                        settles
                                ? settlements
                                        .of(positions.row(lots.slotOf(lot)))
                                        .date()
                                : exit.decision().date(),
                        1,
                        exit.price(),
                        Redemption.Cause.COMMITTEE)));
        Fixings fixings = run.market().fixings(day);
        for (int lot = 0; !positions.readingSeries().isEmpty() && lot < holdings.length; lot++) {
            if (positions.readingSeries().get(lots.slotOf(lot))) {
                holdings[lot].see(fixings);
            }
        }
        cash.advance(day, keptCurrencies);
        for (int lot = 0; cash.paysInterest() && lot < holdings.length; lot++) {
            if (holdings[lot].cash() != 0 && lots.isHeld(lot)) {
                BondRow row = positions.row(lots.slotOf(lot));
                holdings[lot].earnOnCash(cash.fraction(row.currency(), "the cash of bond " + row.id()));
            }
        }
    }

    private void advance(int lot, DayNumber settlement, LastPrices closes) {
        Holding holding = holdings[lot];
        previousPrices[lot] = prices[lot];
        holding.advance(settlement, closes.price(bonds[lot]), run.data().bonds().flatSince(bonds[lot], day));
        doubtful[lot] = doubts.deservesALook(lot, holding, closes);
        if (holding.isOutstanding()) {
            prices[lot] = closes.price(bonds[lot]);
        }
        starts[lot] = values[lot];
        values[lot] = holding.value();
        interestGains[lot] = holding.interestGain();
        priceGains[lot] = holding.priceGain();
    }

    private double price(LastPrices closes, int lot) {
        return lots.isHeld(lot) ? run.market().price(closes, bonds[lot], day) : closes.price(bonds[lot]);
    }

    /** The latest day's return in each of these currencies. A basket that is worth nothing stays flat. */
    List<ReturnParts> returns(Basket basket, List<String> indexCurrencies) {
        List<String> currencies = basket.currencies();
        Earned[] sums = new Earned[currencies.size()];
        Arrays.setAll(sums, currency -> sum(basket, currency));
        double[] common = new double[sums.length];
        Arrays.setAll(
                common,
                c -> sums[c].start() * run.market().rate(currencies.get(c), basket.commonCurrency(), previousDay));
        double total = Arrays.stream(common).sum();
        List<ReturnParts> returns = new ArrayList<>();
        for (String indexCurrency : indexCurrencies) {
            ReturnParts sum = ReturnParts.NONE;
            for (int c = 0; c < sums.length; c++) {
                if (sums[c].start() != 0) {
                    sum = sum.plus(
                            common[c] / total, sums[c].returns().converted(growth(currencies.get(c), indexCurrency)));
                }
            }
            returns.add(sum);
        }
        return returns;
    }

    /** The value with which something started the latest day, and what it gained, in its own currency. */
    record Earned(double start, double interest, double price) {
        ReturnParts returns() {
            return new ReturnParts(interest / start, price / start);
        }
    }

    private Earned sum(Basket basket, int currency) {
        int[] lotOf = lots.of(basket);
        boolean paysSpreads = spreads.containsKey(basket.index());
        double start = 0;
        double interest = 0;
        double price = 0;
        for (int member : basket.membersIn(currency)) {
            int slot = basket.slot(member);
            int lot = lotOf[slot];
            double awf = basket.awf(member);
            double paid = paysSpreads ? spreadPaid(basket, slot) : 0;
            start += awf * (starts[lot] + paid);
            interest += awf * interestGains[lot];
            price += awf * (priceGains[lot] - paid);
        }
        for (int holding = basket.size();
                holding < basket.size() + basket.cash().size();
                holding++) {
            if (basket.currency(holding).equals(basket.currencies().get(currency))) {
                start += basket.awf(holding) * earned(basket, holding).start();
                interest += basket.awf(holding) * earned(basket, holding).interest();
            }
        }
        return new Earned(start, interest, price);
    }

    /** Of one of a basket's bonds, or of its cash, before its weight factor. */
    Earned earned(Basket basket, int holding) {
        if (holding >= basket.size()) {
            Cash kept = basket.cash().get(holding - basket.size());
            double start = kept.amount() * cash.openingGrowth(kept.currency());
            return new Earned(start, start * cash.fraction(kept.currency(), kept.id()), 0);
        }
        int slot = basket.slot(holding);
        int lot = lots.of(basket)[slot];
        double paid = spreadPaid(basket, slot);
        return new Earned(starts[lot] + paid, interestGains[lot], priceGains[lot] - paid);
    }

    /** What the ask added to the price with which a bond started the latest day, per 100. */
    double spread(Basket basket, int slot) {
        return spreads.getOrDefault(basket.index(), Map.of()).getOrDefault(slot, 0.0);
    }

    private double spreadPaid(Basket basket, int slot) {
        return spread(basket, slot) * positions.face(slot) / 100;
    }

    /** Of a bond's currency against the index's, over the latest day. */
    double growth(String bondCurrency, String indexCurrency) {
        return indexCurrency.equals(Publication.LOCAL)
                ? 1
                : run.market().rate(bondCurrency, indexCurrency, day)
                        / run.market().rate(bondCurrency, indexCurrency, previousDay);
    }

    /** By lot, as they stand at the latest close. */
    List<Holding.Position> positions() {
        return Arrays.stream(holdings).map(Holding::position).toList();
    }

    int lot(Basket basket, int member) {
        return lots.of(basket)[basket.slot(member)];
    }

    Holding holding(Basket basket, int member) {
        return holdings[lot(basket, member)];
    }

    /** Adds the basket's bonds of which anything is left at the latest close, and that have any weight. */
    void addOutstanding(Basket basket, BitSet outstanding) {
        int[] lotOf = lots.of(basket);
        for (int member = 0; member < basket.size(); member++) {
            if (basket.awf(member) != 0 && holdings[lotOf[basket.slot(member)]].isOutstanding()) {
                outstanding.set(basket.bond(member));
            }
        }
    }

    /** Each holding's weight at the latest close. */
    double[] weights(Basket basket) {
        int[] lotOf = lots.of(basket);
        return basket.weights(slot -> values[lotOf[slot]], cash::growth, run.market(), day);
    }

    /** Each holding's weight in the latest day's return. */
    double[] openingWeights(Basket basket) {
        int[] lotOf = lots.of(basket);
        return basket.weights(
                slot -> starts[lotOf[slot]] + spreadPaid(basket, slot), cash::openingGrowth, run.market(), previousDay);
    }

    /** Of a basket's bonds, weighted by these values at the latest close. */
    double averageTilt(Basket basket, IntToDoubleFunction valueAtSlot) {
        return basket.averageTilt(valueAtSlot, run.market(), day);
    }

    DayBreakdown breakdown(Basket basket) {
        return new DayBreakdown(run, this, basket);
    }

    CashAccount cashAccount() {
        return cash;
    }

    LocalDate previousDay() {
        return previousDay;
    }

    LocalDate day() {
        return day;
    }

    double value(int slot) {
        return values[slot];
    }

    /** As quoted. */
    double price(int slot) {
        return prices[slot];
    }
}
