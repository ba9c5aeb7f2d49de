package dev.indexwright.kind.equity;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.kind.equity.data.Action;
import dev.indexwright.result.IndexEvent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one index holds, in index shares, and what each event does to them and to its divisor. */
final class Account {
    private final EquityRun run;
    private final Closes closes;
    private final int index;
    private final String currency;
    private final boolean logs;
    private final double[] shares;
    private final double[] factors;
    private final BitSet held = new BitSet();
    private final Divisor divisor;
    private final List<IndexEvent> events = new ArrayList<>();
    private final List<Exit> exits = new ArrayList<>();
    private final Map<Integer, Double> dividends = new TreeMap<>();
    private final Map<Integer, Double> marks = new HashMap<>();
    private int @Nullable [] stocks;
    private double closingValue = Double.NaN;

    /** The day whose level first reflects an event that is applied now, and the rates at which it is valued. */
    private LocalDate effective = LocalDate.MIN;

    private IntToDoubleFunction rates = stock -> Double.NaN;

    /** A stock that left before the open at a price of its own, with the weight that it had at the previous close. */
    record Exit(int stock, double indexShares, double weight, double previousClose, double price) {}

    /** In order of id. The weight factors are empty in an index by formula. */
    record State(List<String> ids, List<Double> shares, List<Double> factors, Divisor.State divisor) {
        static final State EMPTY = new State(List.of(), List.of(), List.of(), Divisor.State.EMPTY);
    }

    /** Without {@code logs}, no event is put into words. */
    Account(EquityRun run, Closes closes, int index, boolean logs, State state) {
        this.run = run;
        this.closes = closes;
        this.index = index;
        this.currency = run.family().currencyOf(index);
        this.logs = logs;
        this.shares = new double[run.securities().count()];
        this.factors = new double[shares.length];
        this.divisor = new Divisor(state.divisor());
        for (int member = 0; member < state.ids().size(); member++) {
            hold(
                    run.securities().require(state.ids().get(member)),
                    state.shares().get(member),
                    state.factors().isEmpty() ? Double.NaN : state.factors().get(member));
        }
    }

    State state() {
        List<Double> awf = held.stream().mapToObj(stock -> factors[stock]).toList();
        return new State(
                held.stream().mapToObj(run.securities()::firstId).toList(),
                held.stream().mapToObj(stock -> shares[stock]).toList(),
                awf.contains(Double.NaN) ? List.of() : awf,
                divisor.state());
    }

    int index() {
        return index;
    }

    String currency() {
        return currency;
    }

    Divisor divisor() {
        return divisor;
    }

    /** In order of id. The array must not be changed. */
    int[] stocks() {
        if (stocks == null) {
            stocks = held.stream().toArray();
        }
        return stocks;
    }

    double shares(int stock) {
        return shares[stock];
    }

    double factor(int stock) {
        return factors[stock];
    }

    /** In the order in which they were applied. */
    List<IndexEvent> events() {
        return events;
    }

    /** Of the latest day. */
    List<Exit> exits() {
        return exits;
    }

    /** Of the latest day: cash a share, by stock. */
    Map<Integer, Double> dividends() {
        return dividends;
    }

    /** The events that follow come before the day opens. */
    void beforeOpen() {
        effective = closes.day();
        rates = closes.currencies().into(currency, closes.previousDay(), run);
        closingValue = Double.NaN;
        marks.clear();
        exits.clear();
        dividends.clear();
    }

    /** The events that follow come after the day's close. */
    void afterClose() {
        effective = run.family().calendar().onOrAfter(closes.day().plusDays(1));
        rates = closes.currencies().into(currency, closes.day(), run);
    }

    /** Values a stock at the day's close, for this index alone, at the price at which the committee removes it. */
    void mark(int stock, double price) {
        marks.put(stock, price);
    }

    /** NaN if the stock has had none. */
    double close(int stock) {
        return marks.isEmpty() ? closes.close(stock) : marks.getOrDefault(stock, closes.close(stock));
    }

    /** At the day's closes, and at some rates. A spun-off company is worth nothing until it has a price. */
    double value(IntToDoubleFunction at) {
        double value = 0;
        for (int stock : stocks()) {
            double close = close(stock);
            value += Double.isNaN(close) ? 0 : shares[stock] * close * at.applyAsDouble(stock);
        }
        return value;
    }

    /** At the day's closes and rates, once its events have been applied. */
    double closingValue() {
        if (Double.isNaN(closingValue)) {
            closingValue = value(closes.currencies().into(currency, closes.day(), run));
        }
        return closingValue;
    }

    /** Of the {@link #stocks}, at the day's closes. All are zero if the index is worth nothing. */
    double[] weights() {
        IntToDoubleFunction today = closes.currencies().into(currency, closes.day(), run);
        double total = value(today);
        return Arrays.stream(stocks())
                .mapToDouble(stock ->
                        total > 0 ? shares[stock] * orZero(close(stock)) * today.applyAsDouble(stock) / total : 0)
                .toArray();
    }

    static double orZero(double price) {
        return Double.isNaN(price) ? 0 : price;
    }

    private void hold(int stock, double count, double factor) {
        stocks = held.get(stock) ? stocks : null;
        held.set(stock);
        shares[stock] = count;
        factors[stock] = factor;
    }

    private double worth(int stock, double count, double price) {
        return count * orZero(price) * rates.applyAsDouble(stock);
    }

    /** After a close, gives the index these stocks and no others. */
    void replace(IndexEvent.Type type, int[] members, double[] counts, double[] weightFactors, String detail) {
        double before = divisor.divisor();
        held.clear();
        stocks = null;
        Arrays.fill(shares, 0);
        IntStream.range(0, members.length)
                .forEach(member -> hold(members[member], counts[member], weightFactors[member]));
        divisor.reset(value(rates));
        if (logs) {
            events.add(new IndexEvent(
                    effective,
                    run.indexId(index),
                    "",
                    type,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    before,
                    divisor.divisor(),
                    detail));
        }
    }

    /** At the previous close, before the day's actions. */
    void join(int stock, double count, String why) {
        double close = closes.previous(stock);
        double before = divisor.divisor();
        hold(stock, count, 1);
        divisor.change(worth(stock, count, close));
        log(
                IndexEvent.Type.ADD,
                stock,
                Double.NaN,
                new Before(close, 0, before),
                close,
                () -> "%s: it joins at %s with %s".formatted(why, number(close), indexShares(count)));
    }

    /** The close is the one at which it was last valued. The level takes the difference to any other price. */
    void leave(int stock, double close, double price, String why) {
        Before before = new Before(close, shares[stock], divisor.divisor());
        if (price != close && !Double.isNaN(close) && divisor.value() > 0) {
            exits.add(new Exit(
                    stock,
                    shares[stock],
                    divisor.kept() * worth(stock, shares[stock], close) / divisor.value(),
                    close,
                    price));
            divisor.earn(worth(stock, shares[stock], price - close));
        }
        divisor.change(Double.isNaN(close) ? 0 : -worth(stock, shares[stock], price));
        held.clear(stock);
        stocks = null;
        shares[stock] = 0;
        // Rounding would leave a little value in an index that has nothing.
        if (held.stream().allMatch(other -> shares[other] == 0)) {
            divisor.reset(0);
        }
        log(
                IndexEvent.Type.REMOVE,
                stock,
                orZero(price),
                before,
                price,
                () -> why + ": it leaves at " + number(orZero(price)));
    }

    void apply(Adjustment adjustment, Treatment treatment) {
        Action action = adjustment.action();
        int stock = action.stock();
        Before before = new Before(adjustment.before(), shares[stock], divisor.divisor());
        switch (treatment) {
            case PAY -> dividends.merge(stock, action.value(), Double::sum);
            case KEEP_SHARES -> divisor.change(worth(stock, shares[stock], adjustment.after() - adjustment.before()));
            case TAKE_NEW_SHARES -> {
                divisor.change(
                        action.type() == IndexEvent.Type.RIGHTS
                                ? worth(stock, shares[stock], action.value() * action.price())
                                : 0);
                shares[stock] *= adjustment.shareFactor();
            }
            case KEEP_WORTH ->
                shares[stock] *=
                        adjustment.after() > 0 ? adjustment.before() / adjustment.after() : adjustment.shareFactor();
            case TAKE_NEW_COMPANY -> {
                int child = adjustment.newStock();
                hold(child, shares[child] + action.value() * shares[stock], factors[held.get(child) ? child : stock]);
            }
            default -> {
                return;
            }
        }
        log(
                action.type(),
                stock,
                action.value(),
                before,
                adjustment.after(),
                () -> EventText.of(adjustment, treatment, before.shares(), shares[stock]));
    }

    /** At the previous close as the day's actions have left it. */
    void recount(int stock, double floatShares) {
        double count = floatShares * factors[stock];
        double close = closes.opening(stock);
        if (close > 0 && Math.abs(count - shares[stock]) > GroupWeights.NOISE * count) {
            Before before = new Before(close, shares[stock], divisor.divisor());
            divisor.change(worth(stock, count - shares[stock], close));
            shares[stock] = count;
            log(
                    IndexEvent.Type.SHARES,
                    stock,
                    floatShares,
                    before,
                    close,
                    () -> "a new share count or float: its index shares go from %s to %s"
                            .formatted(number(before.shares()), number(count)));
        }
    }

    private record Before(double price, double shares, double divisor) {}

    private void log(
            IndexEvent.Type type, int stock, double value, Before before, double price, Supplier<String> detail) {
        if (logs) {
            events.add(new IndexEvent(
                    effective,
                    run.indexId(index),
                    run.id(stock, effective),
                    type,
                    value,
                    before.price(),
                    price,
                    before.shares(),
                    shares[stock],
                    before.divisor(),
                    divisor.divisor(),
                    detail.get()));
        }
    }

    private static String number(double value) {
        return EventText.number(value);
    }

    private static String indexShares(double count) {
        return number(count) + (count == 1 ? " index share" : " index shares");
    }
}
