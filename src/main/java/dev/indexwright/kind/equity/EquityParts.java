package dev.indexwright.kind.equity;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.kind.ClosingPosition;
import dev.indexwright.kind.DayPart;
import dev.indexwright.kind.PartsRequest;
import dev.indexwright.kind.equity.data.Action;
import dev.indexwright.kind.equity.data.StockFields;
import dev.indexwright.methodology.Publication;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.result.LevelExplanation;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells what days were made of, as a run passes them. */
final class EquityParts implements EquityBacktest.Observer {

    private final EquityRun run;
    private final Closes closes;
    private final PartsRequest asked;

    /** By index and then by stock, as the last close left them. */
    private final Map<Integer, double[]> shares = new HashMap<>();

    EquityParts(EquityRun run, Closes closes, PartsRequest asked) {
        this.run = run;
        this.closes = closes;
        this.asked = asked;
    }

    @Override
    public void settled(LiveIndex index, Account account) {
        Arrays.setAll(
                shares.computeIfAbsent(
                        index.position(), any -> new double[run.securities().count()]),
                account::shares);
    }

    /** A stock that is not held keeps its worth through whatever restates its price. */
    private Map<String, PartsRequest.Change> overnight(LiveIndex index, Account account) {
        double[] before = requireNonNull(shares.get(index.position()));
        Map<String, PartsRequest.Change> changes = new HashMap<>();
        for (int stock = 0; stock < before.length; stock++) {
            double price = closes.opening(stock) > 0 && closes.previous(stock) > 0
                    ? closes.opening(stock) / closes.previous(stock)
                    : 1;
            double quantity = before[stock] == 0 && account.shares(stock) == 0
                    ? 1 / price
                    : account.shares(stock) / before[stock];
            if (price != 1 || quantity != 1) {
                changes.put(run.id(stock, closes.day()), new PartsRequest.Change(quantity, price));
            }
        }
        return changes;
    }

    @Override
    public void closing(LiveIndex index, Account account) {
        String id = run.indexId(index.position());
        LocalDate day = closes.day();
        for (String currency : run.family().indices().get(index.position()).currencies()) {
            if (asked.wants(id, currency, day)) {
                List<DayPart> held = new DayReturns(run, closes, account)
                        .positions(currency).stream().map(this::held).toList();
                List<DayPart> others = asked.alsoValued(id, day).stream()
                        .map(run.securities()::number)
                        .filter(stock -> stock >= 0
                                && !index.holds(stock)
                                && closes.opening(stock) > 0
                                && !Double.isNaN(closes.close(stock)))
                        .flatMap(stock -> new Problems().attempt(() -> outside(stock, currency)).stream())
                        .toList();
                asked.accept(new PartsRequest.Day(
                        id,
                        currency,
                        day,
                        closes.previousDay(),
                        index.rebalanced(),
                        held,
                        others,
                        overnight(index, account)));
            }
        }
    }

    private DayPart held(ClosingPosition position) {
        LevelExplanation.Contribution day = position.earned();
        double base = day.previousPrice() > 0 ? day.previousPrice() : day.price();
        double growth = position.rate() / position.previousRate();
        ReturnParts earned = new ReturnParts(day.interestReturn() / growth, (1 + day.priceReturn()) / growth - 1);
        return new DayPart(
                day.id(),
                position.currency(),
                day.weight(),
                day.previousPrice(),
                day.price(),
                day.priceDate(),
                base > 0 ? 1 / base : 0,
                0,
                earned.interest(),
                earned,
                position.previousRate(),
                position.rate(),
                peers(run.securities().number(day.id())));
    }

    private DayPart.Peers peers(int stock) {
        return DayPart.Peers.of(run.securities().nearestRow(stock, closes.day()).text(StockFields.SECTOR));
    }

    private DayPart outside(int stock, String currency) {
        double opening = closes.opening(stock);
        double dividend = closes.adjustments().stream()
                .map(Adjustment::action)
                .filter(action -> action.stock() == stock && action.type() == IndexEvent.Type.DIVIDEND)
                .mapToDouble(Action::value)
                .sum();
        String own = closes.currencies().of(stock);
        String into = currency.equals(Publication.LOCAL) ? own : currency;
        return new DayPart(
                run.id(stock, closes.day()),
                own,
                0,
                opening,
                closes.close(stock),
                closes.quotes().pricedOn(stock),
                1 / opening,
                0,
                dividend / opening,
                new ReturnParts(dividend / opening, closes.close(stock) / opening - 1),
                run.rate(own, into, closes.previousDay()),
                run.rate(own, into, closes.day()),
                peers(stock));
    }
}
