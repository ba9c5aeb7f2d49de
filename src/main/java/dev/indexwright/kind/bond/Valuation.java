package dev.indexwright.kind.bond;

import dev.indexwright.calc.Parallel;
import dev.indexwright.calc.ReturnParts;
import dev.indexwright.holding.DataChecks;
import dev.indexwright.kind.ClosingPosition;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.kind.bond.calc.Redemption;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.methodology.Publication;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.securities.LastPrices;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A portfolio carried through its period. Each bond is valued once a day, however many indices hold it. */
final class Valuation {

    private final RunContext run;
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
    private LocalDate previousDay;
    private LocalDate day;

    /** Opens at the close of the rebalancing date. */
    Valuation(RunContext run, Portfolio portfolio) {
        Positions positions = portfolio.positions();
        this.run = run;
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
        LastPrices closes = run.market().atClose(day);
        DayNumber accrualDay = DayNumber.of(run.accrualDate(day));
        boolean partialOnes = portfolio.settings().partialRedemptions() == BondSettings.PartialRedemptions.ON_DATE;
        boolean keepsCash = portfolio.settings().cash() == BondSettings.Cash.HOLD;
        Arrays.setAll(prices, lot -> price(closes, lot));
        IntConsumer open = lot -> {
            int slot = lots.slotOf(lot);
            List<Redemption> redemptions =
                    run.data().repayments().after(bonds[lot], positions.row(slot), accrualDay.date(), partialOnes);
            holdings[lot] = new Holding(
                    positions.terms(slot),
                    lots.redemptions(lot, redemptions),
                    keepsCash,
                    positions.face(slot),
                    positions.wasHeld(slot),
                    new Holding.Close(
                            accrualDay, prices[lot], run.data().bonds().flatSince(bonds[lot], day)));
            values[lot] = holdings[lot].value();
        };
        Parallel.over(bonds.length, open);
        this.doubts = new HoldingDoubts(run, positions, lots, bonds);
        doubts.opened(day, prices);
    }

    void advance(LocalDate next) {
        previousDay = day;
        day = next;
        LastPrices closes = run.market().atClose(day);
        DayNumber accrualDay = DayNumber.of(run.accrualDate(day));
        Parallel.over(holdings.length, lot -> advance(lot, accrualDay, closes));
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

    private void advance(int lot, DayNumber accrualDay, LastPrices closes) {
        Holding holding = holdings[lot];
        previousPrices[lot] = prices[lot];
        holding.advance(accrualDay, closes.price(bonds[lot]), run.data().bonds().flatSince(bonds[lot], day));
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
        double[] start = new double[currencies.size()];
        double[] interest = new double[start.length];
        double[] price = new double[start.length];
        int[] lotOf = lots.of(basket);
        for (int currency = 0; currency < start.length; currency++) {
            Sums sums = sum(basket, basket.membersIn(currency), lotOf);
            start[currency] = sums.start();
            interest[currency] = sums.interest();
            price[currency] = sums.price();
        }
        double[] common = new double[start.length];
        Arrays.setAll(
                common, c -> start[c] * run.market().rate(currencies.get(c), basket.commonCurrency(), previousDay));
        double total = Arrays.stream(common).sum();
        List<ReturnParts> returns = new ArrayList<>();
        for (String indexCurrency : indexCurrencies) {
            ReturnParts sum = ReturnParts.NONE;
            for (int c = 0; c < start.length; c++) {
                if (start[c] != 0) {
                    ReturnParts local = new ReturnParts(interest[c] / start[c], price[c] / start[c]);
                    sum = sum.plus(common[c] / total, local.converted(growth(currencies.get(c), indexCurrency)));
                }
            }
            returns.add(sum);
        }
        return returns;
    }

    private record Sums(double start, double interest, double price) {}

    private Sums sum(Basket basket, int[] members, int[] lotOf) {
        double start = 0;
        double interest = 0;
        double price = 0;
        for (int member : members) {
            int lot = lotOf[basket.slot(member)];
            double awf = basket.awf(member);
            start += awf * starts[lot];
            interest += awf * interestGains[lot];
            price += awf * priceGains[lot];
        }
        return new Sums(start, interest, price);
    }

    private double growth(String bondCurrency, String indexCurrency) {
        return indexCurrency.equals(Publication.LOCAL)
                ? 1
                : run.market().rate(bondCurrency, indexCurrency, day)
                        / run.market().rate(bondCurrency, indexCurrency, previousDay);
    }

    /** The latest day's return, bond by bond. */
    List<LevelExplanation.Contribution> contributions(Basket basket, String indexCurrency) {
        int[] lotOf = lots.of(basket);
        double[] weights = basket.weights(slot -> starts[lotOf[slot]], run.market(), previousDay);
        LastPrices closes = run.market().atClose(day);
        List<LevelExplanation.Contribution> contributions = new ArrayList<>();
        for (int member = 0; member < basket.size(); member++) {
            int lot = lotOf[basket.slot(member)];
            BondRow row = basket.positions().row(basket.slot(member));
            if (starts[lot] != 0) {
                ReturnParts earned = new ReturnParts(interestGains[lot] / starts[lot], priceGains[lot] / starts[lot])
                        .converted(growth(row.currency(), indexCurrency));
                boolean live = holdings[lot].isOutstanding();
                contributions.add(new LevelExplanation.Contribution(
                        run.data().bonds().id(bonds[lot], day),
                        weights[member],
                        previousPrices[lot],
                        live ? prices[lot] : Double.NaN,
                        live ? closes.pricedOn(bonds[lot]) : day,
                        earned.interest(),
                        earned.price()));
            }
        }
        return contributions;
    }

    /** By lot, as they stand at the latest close. */
    List<Holding.Position> positions() {
        return Arrays.stream(holdings).map(Holding::position).toList();
    }

    /** The {@link #contributions}, with what they were worked out from. The positions are those of the close before. */
    List<ClosingPosition> closingPositions(Basket basket, String indexCurrency, List<Holding.Position> before) {
        int[] lotOf = lots.of(basket);
        Iterator<LevelExplanation.Contribution> earned =
                contributions(basket, indexCurrency).iterator();
        return IntStream.range(0, basket.size())
                .filter(member -> starts[lotOf[basket.slot(member)]] != 0)
                .mapToObj(member -> {
                    Holding.Position was = before.get(lotOf[basket.slot(member)]);
                    Holding.Position now = holdings[lotOf[basket.slot(member)]].position();
                    String currency = basket.positions().currency(basket.slot(member));
                    String into = indexCurrency.equals(Publication.LOCAL) ? currency : indexCurrency;
                    return new ClosingPosition(
                            earned.next(),
                            currency,
                            basket.awf(member),
                            List.of(
                                    was.face(),
                                    now.face(),
                                    was.accrued(),
                                    now.accrued(),
                                    now.interestPaid(),
                                    now.principalPaid(),
                                    was.cash()),
                            run.market().rate(currency, into, previousDay),
                            run.market().rate(currency, into, day));
                })
                .toList();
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

    /** For the chosen bonds, how much the latest day's return would gain if the clean price were doubled. */
    Map<String, Double> priceWeights(Basket basket, String indexCurrency, Predicate<String> chosen) {
        int[] lotOf = lots.of(basket);
        double[] weights = basket.weights(slot -> starts[lotOf[slot]], run.market(), previousDay);
        Map<String, Double> byBond = new TreeMap<>();
        for (int member = 0; member < basket.size(); member++) {
            int lot = lotOf[basket.slot(member)];
            BondRow row = basket.positions().row(basket.slot(member));
            String id = run.data().bonds().id(bonds[lot], day);
            if (starts[lot] != 0 && chosen.test(id)) {
                byBond.put(
                        id,
                        weights[member]
                                * holdings[lot].cleanValue()
                                / starts[lot]
                                * growth(row.currency(), indexCurrency));
            }
        }
        return byBond;
    }

    /** Each member's weight at the latest close. */
    double[] weights(Basket basket) {
        int[] lotOf = lots.of(basket);
        return basket.weights(slot -> values[lotOf[slot]], run.market(), day);
    }

    double value(int slot) {
        return values[slot];
    }

    double price(int slot) {
        return prices[slot];
    }
}
