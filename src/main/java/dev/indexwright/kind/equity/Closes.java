package dev.indexwright.kind.equity;

import dev.indexwright.holding.HoldingCommittee;
import dev.indexwright.kind.equity.data.Action;
import dev.indexwright.kind.equity.data.ShareCounts;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.securities.DailyHistory;
import dev.indexwright.securities.LastPrices;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;

/** Every stock's close as a day moves through the history, restated for each action. It knows nothing of any index. */
final class Closes {
    private final EquityRun run;
    private final LastPrices quotes;
    private final QuoteCurrencies currencies;
    private final Restatements restatements;
    private final Adjuster adjuster;
    private final boolean restatesIncome;

    /** The committee's prices, and the carried closes that an action has restated, by day and stock. */
    private final NavigableMap<LocalDate, Map<Integer, Double>> standIns;

    private final DailyHistory history;
    private final double[] opening;
    private double[] previous;
    private double[] closing;
    private List<Adjustment> adjustments = List.of();
    private LocalDate previousDay = LocalDate.MIN;
    private LocalDate day = LocalDate.MIN;

    Closes(EquityRun run, Optional<EquityState> resumed) {
        int count = run.securities().count();
        this.run = run;
        this.quotes = new LastPrices(
                run.prices(), run.family().calendar(), HoldingCommittee.prices(run.committee(), run.securities()));
        this.standIns = HoldingCommittee.prices(run.committee(), run.securities());
        this.history = new DailyHistory(
                run.priceTable(),
                run.family().calendar(),
                run.family().formulaNeeds().days(),
                standIns,
                run.conversion());
        this.currencies = new QuoteCurrencies(run.securities());
        this.restatements = new Restatements(count);
        this.adjuster = new Adjuster(run, this, resumed);
        this.restatesIncome = run.family().reads(EquityNames.TOTAL_RETURN_PRICE);
        this.opening = new double[count];
        this.previous = new double[count];
        this.closing = new double[count];
        Arrays.fill(closing, Double.NaN);
    }

    /** To the next business day. */
    void advance(LocalDate next) {
        double[] spare = previous;
        previous = closing;
        closing = spare;
        previousDay = day;
        day = next;
        quotes.moveTo(day);
        quotes.copyTo(closing);
        BitSet restated = new BitSet();
        currencies.moveTo(previousDay, day, (stock, was) -> restated.set(stock, convert(stock, was)));
        System.arraycopy(previous, 0, opening, 0, opening.length);
        adjustments = new ArrayList<>();
        for (Action action : run.data().actions().between(previousDay, day)) {
            Adjustment adjustment = adjuster.of(action);
            adjustments.add(adjustment);
            if (adjustment.fault().isEmpty() && action.type() != IndexEvent.Type.DIVIDEND) {
                restate(adjustment);
                restated.set(action.stock());
            }
        }
        restated.stream()
                .filter(stock -> !quotes.isPricedToday(stock) && !Double.isNaN(opening[stock]))
                .forEach(stock -> {
                    quotes.restate(stock, opening[stock]);
                    closing[stock] = opening[stock];
                    standIns.computeIfAbsent(day, none -> new HashMap<>()).put(stock, opening[stock]);
                });
        if (restatesIncome) {
            restateIncome();
        }
    }

    /** Puts a previous close into the stock's new currency. False if there is none. */
    private boolean convert(int stock, String was) {
        if (Double.isNaN(previous[stock])) {
            return false;
        }
        double rate = run.rate(was, currencies.of(stock), previousDay);
        previous[stock] *= rate;
        restatements.add(stock, new Restatements.Step(previousDay.plusDays(1), rate, 1, 1, rate));
        return true;
    }

    private void restate(Adjustment adjustment) {
        Action action = adjustment.action();
        double split = action.type() == IndexEvent.Type.SPLIT ? action.value() : 1;
        double price = adjustment.before() > 0 ? adjustment.after() / adjustment.before() : 1 / split;
        if (adjustment.newStock() >= 0) {
            opening[adjustment.newStock()] = priceToSpinOff(adjustment.newStock());
        }
        opening[action.stock()] = adjustment.after();
        restatements.add(
                action.stock(), new Restatements.Step(action.date(), price, adjustment.shareFactor(), split, price));
    }

    /** A dividend is reinvested at the close of its ex-date, and a stock's several of one day together. */
    private void restateIncome() {
        adjustments.stream()
                .filter(paid -> paid.action().type() == IndexEvent.Type.DIVIDEND
                        && paid.fault().isEmpty()
                        && closing[paid.action().stock()] > 0)
                .collect(Collectors.groupingBy(
                        paid -> paid.action().stock(),
                        Collectors.summingDouble(paid -> paid.action().value())))
                .forEach((stock, cash) -> restatements.add(
                        stock, new Restatements.Step(day, 1, 1, 1, closing[stock] / (closing[stock] + cash))));
    }

    /** A new company's when-issued close; failing that, its first; NaN if it has neither. */
    double priceToSpinOff(int stock) {
        return Double.isNaN(opening[stock]) ? closing[stock] : opening[stock];
    }

    LocalDate day() {
        return day;
    }

    LocalDate previousDay() {
        return previousDay;
    }

    /** The previous close as it stood. NaN if the stock had none. */
    double previous(int stock) {
        return previous[stock];
    }

    /** The previous close, restated for the day's actions. NaN if the stock had none. */
    double opening(int stock) {
        return opening[stock];
    }

    /** NaN if the stock has had none. */
    double close(int stock) {
        return closing[stock];
    }

    /** The day's, in the order in which they apply. */
    List<Adjustment> adjustments() {
        return adjustments;
    }

    /** The rights issues that have been taken up so far. */
    List<String> takenUp() {
        return adjuster.takenUp();
    }

    LastPrices quotes() {
        return quotes;
    }

    QuoteCurrencies currencies() {
        return currencies;
    }

    Restatements restatements() {
        return restatements;
    }

    DailyHistory history() {
        return history;
    }

    /** A count's shares in the units of a day that has been reached. */
    double shares(ShareCounts.Count count, LocalDate units) {
        return count.shares() * restatements.factor(count.stock(), count.countedOn(), units, Restatements.Step::shares);
    }

    /** The shares times the float that are in force on a day that has been reached; NaN if there is no count. */
    double floatShares(int stock, LocalDate date) {
        return run.data()
                .counts()
                .on(stock, date)
                .map(count -> shares(count, date) * count.freeFloat())
                .orElse(Double.NaN);
    }
}
