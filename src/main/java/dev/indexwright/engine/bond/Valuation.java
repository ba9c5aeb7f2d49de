package dev.indexwright.engine.bond;

import dev.indexwright.calc.bond.BondReturn;
import dev.indexwright.calc.bond.Holding;
import dev.indexwright.calc.bond.Redemption;
import dev.indexwright.data.BondRow;
import dev.indexwright.data.LastPrices;
import dev.indexwright.methodology.BondSettings;
import dev.indexwright.methodology.Publication;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A portfolio carried through its period. Each bond is valued once a day, however many indices hold it. */
final class Valuation {

    /** A price that doubles or halves overnight is more often a fault in the data than news. */
    private static final double JUMP = 2;

    private final RunContext run;
    private final int[] bonds;
    private final Holding[] holdings;
    private final double[] previousPrices;
    private final double[] prices;
    private final double[] starts;
    private final double[] values;
    private final double[] interestGains;
    private final double[] priceGains;
    private LocalDate previousDay;
    private LocalDate day;

    /** Opens at the close of the rebalancing date. */
    Valuation(RunContext run, Portfolio portfolio) {
        Positions positions = portfolio.positions();
        this.run = run;
        this.day = portfolio.dates().rebalance();
        this.previousDay = day;
        this.bonds = IntStream.range(0, positions.size()).map(positions::bond).toArray();
        this.holdings = new Holding[bonds.length];
        this.previousPrices = new double[bonds.length];
        this.prices = new double[bonds.length];
        this.values = new double[bonds.length];
        this.starts = new double[bonds.length];
        this.interestGains = new double[bonds.length];
        this.priceGains = new double[bonds.length];
        LastPrices closes = run.market().atClose(day);
        DayNumber accrualDay = DayNumber.of(run.accrualDate(day));
        boolean partialOnes = portfolio.settings().partialRedemptions() == BondSettings.PartialRedemptions.ON_DATE;
        boolean keepsCash = portfolio.settings().cash() == BondSettings.Cash.HOLD;
        for (int slot = 0; slot < bonds.length; slot++) {

            prices[slot] = run.market().price(closes, bonds[slot], day);
            List<Redemption> redemptions =
                    run.data().repayments().after(bonds[slot], positions.row(slot), accrualDay.date(), partialOnes);
            holdings[slot] = new Holding(
                    positions.terms(slot), redemptions, keepsCash, accrualDay, positions.face(slot), prices[slot]);
            values[slot] = holdings[slot].value();
        }
    }

    void advance(LocalDate next) {
        previousDay = day;
        day = next;
        LastPrices closes = run.market().atClose(day);
        DayNumber accrualDay = DayNumber.of(run.accrualDate(day));
        for (int slot = 0; slot < holdings.length; slot++) {
            Holding holding = holdings[slot];
            previousPrices[slot] = prices[slot];
            holding.advance(accrualDay, closes.price(bonds[slot]));
            if (holding.isOutstanding()) {
                prices[slot] = run.market().price(closes, bonds[slot], day);
                flagJump(slot);
            }
            starts[slot] = values[slot];
            values[slot] = holding.value();
            interestGains[slot] = holding.interestGain();
            priceGains[slot] = holding.priceGain();
        }
    }

    private void flagJump(int slot) {
        if (prices[slot] > JUMP * previousPrices[slot] || JUMP * prices[slot] < previousPrices[slot]) {
            String move = "the price moves from " + Numbers.exact(previousPrices[slot]) + " to "
                    + Numbers.exact(prices[slot]) + " in a day, and is used as it is";
            run.warnings().add(day, "", run.data().bonds().id(bonds[slot]), Warning.Type.PRICE_JUMP, move);
        }
    }

    /** The latest day's return in each of these currencies. A basket that is worth nothing stays flat. */
    List<BondReturn> returns(Basket basket, List<String> indexCurrencies) {
        List<String> currencies = basket.currencies();
        double[] start = new double[currencies.size()];
        double[] interest = new double[start.length];
        double[] price = new double[start.length];
        for (int member = 0; member < basket.size(); member++) {
            int slot = basket.slot(member);
            int currency = basket.currencyOf(member);
            start[currency] += basket.awf(member) * starts[slot];
            interest[currency] += basket.awf(member) * interestGains[slot];
            price[currency] += basket.awf(member) * priceGains[slot];
        }
        double[] common = new double[start.length];
        Arrays.setAll(
                common, c -> start[c] * run.market().rate(currencies.get(c), basket.commonCurrency(), previousDay));
        double total = Arrays.stream(common).sum();
        List<BondReturn> returns = new ArrayList<>();
        for (String indexCurrency : indexCurrencies) {
            BondReturn sum = BondReturn.NONE;
            for (int c = 0; c < start.length; c++) {
                if (start[c] != 0) {
                    BondReturn local = new BondReturn(interest[c] / start[c], price[c] / start[c]);
                    sum = sum.plus(common[c] / total, local.converted(growth(currencies.get(c), indexCurrency)));
                }
            }
            returns.add(sum);
        }
        return returns;
    }

    private double growth(String bondCurrency, String indexCurrency) {
        return indexCurrency.equals(Publication.LOCAL)
                ? 1
                : run.market().rate(bondCurrency, indexCurrency, day)
                        / run.market().rate(bondCurrency, indexCurrency, previousDay);
    }

    /** The latest day's return, bond by bond. */
    List<LevelExplanation.Contribution> contributions(Basket basket, String indexCurrency) {
        double[] weights = basket.weights(slot -> starts[slot], run.market(), previousDay);
        LastPrices closes = run.market().atClose(day);
        List<LevelExplanation.Contribution> contributions = new ArrayList<>();
        for (int member = 0; member < basket.size(); member++) {
            int slot = basket.slot(member);
            BondRow row = basket.positions().row(slot);
            if (starts[slot] != 0) {
                BondReturn earned = new BondReturn(interestGains[slot] / starts[slot], priceGains[slot] / starts[slot])
                        .converted(growth(row.currency(), indexCurrency));
                boolean live = holdings[slot].isOutstanding();
                contributions.add(new LevelExplanation.Contribution(
                        row.id(),
                        weights[member],
                        previousPrices[slot],
                        live ? prices[slot] : Double.NaN,
                        live ? closes.pricedOn(bonds[slot]) : day,
                        earned.interest(),
                        earned.price()));
            }
        }
        return contributions;
    }

    /** Each member's weight at the latest close. */
    double[] weights(Basket basket) {
        return basket.weights(this::value, run.market(), day);
    }

    double value(int slot) {
        return values[slot];
    }

    double price(int slot) {
        return prices[slot];
    }
}
