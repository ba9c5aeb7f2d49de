package dev.indexwright.kind.equity;

import dev.indexwright.kind.ClosingPosition;
import dev.indexwright.methodology.Publication;
import dev.indexwright.result.LevelExplanation;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** One index's day, stock by stock. It is valid while the index is closing. */
record DayReturns(EquityRun run, Closes closes, Account account) {
    /** What the day's dividends come to, in the index's currency at some rates. Net of tax, or gross. */
    double dividends(IntToDoubleFunction rates, boolean net) {
        double cash = 0;
        for (Map.Entry<Integer, Double> paid : account.dividends().entrySet()) {
            int stock = paid.getKey();
            double tax = net
                    ? run.family()
                            .settings()
                            .on(closes.day())
                            .withholding()
                            .orElse(Withholding.NONE)
                            .on(run.securities().nearestRow(stock, closes.day()), closes.day())
                    : 0;
            cash += account.shares(stock) * paid.getValue() * (1 - tax) * rates.applyAsDouble(stock);
        }
        return cash;
    }

    /** By stock, into the index's own currency. */
    IntToDoubleFunction rates(LocalDate day) {
        return closes.currencies().into(account.currency(), day, run);
    }

    /** What the level is multiplied by, if the index closes with this much. One that opened with nothing stays where it was. */
    double growth(double closingWorth) {
        Divisor divisor = account.divisor();
        return divisor.kept() * (divisor.value() > 0 ? closingWorth / divisor.value() : 1);
    }

    /** Adds each stock's part of the day's total return, in the index's own currency, times a factor. */
    void addContributions(double[] byStock, double factor) {
        IntToDoubleFunction before = rates(closes.previousDay());
        IntToDoubleFunction now = rates(closes.day());
        double scale = account.divisor().value() > 0
                ? factor * account.divisor().kept() / account.divisor().value()
                : 0;
        for (int stock : account.stocks()) {
            byStock[stock] += scale
                    * account.shares(stock)
                    * (Account.orZero(account.close(stock)) * now.applyAsDouble(stock)
                            - Account.orZero(closes.opening(stock)) * before.applyAsDouble(stock));
        }
        account.dividends()
                .forEach((stock, cash) ->
                        byStock[stock] += scale * account.shares(stock) * cash * now.applyAsDouble(stock));
        account.exits()
                .forEach(exit ->
                        byStock[exit.stock()] += factor * exit.weight() * (exit.price() / exit.previousClose() - 1));
    }

    /** In order of id, in one of the currencies that the index publishes. */
    List<ClosingPosition> positions(String currency) {
        IntToDoubleFunction home = rates(closes.previousDay());
        boolean local = currency.equals(Publication.LOCAL);
        IntToDoubleFunction before = local ? stock -> 1 : closes.currencies().into(currency, closes.previousDay(), run);
        IntToDoubleFunction now = local ? stock -> 1 : closes.currencies().into(currency, closes.day(), run);
        Stream<ClosingPosition> held = Arrays.stream(account.stocks())
                .filter(stock -> account.divisor().value() > 0
                        && account.shares(stock) > 0
                        && !Double.isNaN(account.close(stock)))
                .mapToObj(stock -> {
                    double opening = Account.orZero(closes.opening(stock));
                    double close = account.close(stock);
                    // A company that opens at nothing has no return, so its gain is shown as one of 100% on its closing
                    // worth.
                    double base = opening > 0 ? opening : close;
                    double fx = now.applyAsDouble(stock) / before.applyAsDouble(stock);
                    double dividend = account.dividends().getOrDefault(stock, 0.0);
                    double weight = account.divisor().kept()
                            * account.shares(stock)
                            * base
                            * home.applyAsDouble(stock)
                            / account.divisor().value();
                    return new ClosingPosition(
                            new LevelExplanation.Contribution(
                                    run.id(stock, closes.day()),
                                    weight,
                                    opening,
                                    close,
                                    closes.quotes().pricedOn(stock),
                                    base > 0 ? dividend * fx / base : 0,
                                    base > 0 ? (close * fx - opening) / base : 0),
                            closes.currencies().of(stock),
                            account.factor(stock),
                            List.of(account.shares(stock), dividend),
                            before.applyAsDouble(stock),
                            now.applyAsDouble(stock));
                });
        Stream<ClosingPosition> gone = account.exits().stream()
                .map(exit -> new ClosingPosition(
                        new LevelExplanation.Contribution(
                                run.id(exit.stock(), closes.day()),
                                exit.weight(),
                                exit.previousClose(),
                                exit.price(),
                                closes.day(),
                                0,
                                exit.price() / exit.previousClose() - 1),
                        closes.currencies().of(exit.stock()),
                        account.factor(exit.stock()),
                        List.of(exit.indexShares(), 0.0),
                        before.applyAsDouble(exit.stock()),
                        before.applyAsDouble(exit.stock())));
        return Stream.concat(held, gone)
                .sorted(Comparator.comparing(position -> position.earned().id()))
                .toList();
    }
}
