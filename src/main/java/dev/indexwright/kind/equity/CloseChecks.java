package dev.indexwright.kind.equity;

import dev.indexwright.holding.DataChecks;
import dev.indexwright.holding.StoredPrices;
import dev.indexwright.kind.equity.data.Action;
import dev.indexwright.plausibility.MarketWatch;
import dev.indexwright.plausibility.Moves;
import dev.indexwright.plausibility.Plausibility;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.result.Warning;
import dev.indexwright.securities.LastPrices;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Flags the closes that are carried or hard to believe, and reports those of new days to a ledger. */
final class CloseChecks {
    /** An ordinary day's move can hide a smaller split. */
    private static final double SMALLEST_SPLIT_SEEN = 1.2;

    private static final double SMALL_MOVE = 0.3;

    private final EquityRun run;
    private final Closes closes;
    private final Plausibility plausibility;

    /** A window reads the prices of stocks that are not held, so a wrong one can keep a stock out. */
    private final int[] alsoRead;

    /** By stock, the split that no price has shown yet. */
    private final Map<Integer, Action> splits = new HashMap<>();

    CloseChecks(EquityRun run, Closes closes) {
        this.run = run;
        this.closes = closes;
        this.plausibility = run.warnings().plausibility();
        this.alsoRead = IntStream.range(
                        0,
                        run.family().formulaNeeds().days() > 0
                                ? run.securities().count()
                                : 0)
                .toArray();
    }

    /** Of every day, with the stocks that earn its return. The index is the first that is calculated. */
    void check(int[] held, int index) {
        LocalDate day = closes.day();
        LastPrices quotes = closes.quotes();
        for (Adjustment adjustment : closes.adjustments()) {
            adjustment
                    .fault()
                    .ifPresent(fault -> run.warnings()
                            .add(
                                    day,
                                    "",
                                    run.id(adjustment.action().stock(), day),
                                    Warning.Type.INPUT,
                                    fault.location() + ": " + fault.message() + ", so it is ignored"));
            if (adjustment.action().type() == IndexEvent.Type.SPLIT) {
                splits.put(adjustment.action().stock(), adjustment.action());
            }
        }
        for (int stock : alsoRead.length > 0 ? alsoRead : held) {
            if (quotes.isPricedToday(stock)
                    && (Math.abs(closes.close(stock) - closes.opening(stock)) > SMALL_MOVE * closes.close(stock)
                            || (!splits.isEmpty() && splits.containsKey(stock)))) {
                checkMove(stock, day);
            }
        }
        splits.keySet().removeIf(quotes::isPricedToday);
        for (int stock : held) {
            if (!quotes.isPricedToday(stock)) {
                flagCarried(stock, day);
            } else if (Moves.standstill(quotes.moves(stock)) >= Quantity.STOCK_PRICE.frozenDays()) {
                plausibility.freeze(
                        run.id(stock, day),
                        Quantity.STOCK_PRICE,
                        day,
                        closes.close(stock),
                        quotes.moves(stock),
                        () -> false);
            }
        }
        DataChecks.flagRepeatedDay(plausibility, quotes, held, day);
        if (held.length > 0 && run.warnings().watch().watches(day)) {
            StoredPrices.reportCoverage(run, day, index, held, quotes);
            reportMoves(held, index);
        }
    }

    /** Rights are taken up only if they are priced below the previous close, so without one a share count from before them may be too low. */
    void flagUnjudgedRights() {
        for (Adjustment adjustment : closes.adjustments()) {
            Action action = adjustment.action();
            if (action.type() == IndexEvent.Type.RIGHTS
                    && Double.isNaN(adjustment.before())
                    && run.data()
                            .counts()
                            .on(action.stock(), closes.day())
                            .filter(count -> count.countedOn().isBefore(action.date()))
                            .isPresent()) {
                run.warnings()
                        .add(
                                closes.day(),
                                "",
                                run.id(action.stock(), closes.day()),
                                Warning.Type.CONTRADICTION,
                                action.location() + " lists a rights issue on " + action.date()
                                        + ", but there is no earlier price to judge it by, so it is not added to the share count; give a later share count, or earlier prices");
            }
        }
    }

    private void checkMove(int stock, LocalDate day) {
        Action split = splits.get(stock);
        double move = closes.close(stock) / closes.opening(stock);
        if (split != null
                && Math.abs(Math.log(split.value())) >= Math.log(SMALLEST_SPLIT_SEEN)
                && Math.abs(Math.log(move / split.value())) < Math.abs(Math.log(move))) {
            plausibility.name(
                    day,
                    run.id(stock, day),
                    Warning.Type.CONTRADICTION,
                    "%s lists a split of %s for 1, but the price goes from %s to %s; prices must be as traded, or the split is counted twice"
                            .formatted(
                                    split.location(),
                                    Numbers.exact(split.value()),
                                    Numbers.exact(Numbers.trimmed(closes.opening(stock) * split.value())),
                                    Numbers.exact(closes.close(stock))));
        } else if (!Double.isNaN(closes.quotes().earlierPrice(stock))) {
            plausibility.jump(
                    run.id(stock, day),
                    Quantity.STOCK_PRICE,
                    day,
                    Numbers.trimmed(closes.opening(stock)),
                    closes.close(stock),
                    0);
        }
    }

    private void flagCarried(int stock, LocalDate day) {
        String id = run.id(stock, day);
        if (Double.isNaN(closes.close(stock))) {
            run.warnings()
                    .add(
                            day,
                            "",
                            id,
                            Warning.Type.CONTRADICTION,
                            "it was spun off, but has had no price, so it counts as worth nothing");
            return;
        }
        LocalDate from = closes.quotes().pricedOn(stock);
        boolean restated = closes.restatements().factor(stock, from, day, Restatements.Step::price) != 1;
        run.warnings()
                .add(
                        day,
                        "",
                        id,
                        Warning.Type.CARRIED_PRICE,
                        "no price; " + Numbers.exact(closes.close(stock)) + " is carried forward from " + from
                                + (restated ? ", restated for its actions since" : ""));
        plausibility.carry(id, Quantity.STOCK_PRICE, day, from);
    }

    /** A stock that joins at a close is bought at that price, so a wrong one would show in the next day's level. */
    void reportMoves(int[] stocks, int index) {
        LocalDate day = closes.day();
        MarketWatch watch = run.warnings().watch();
        for (int stock : watch.watches(day) ? stocks : new int[0]) {
            watch.moved(
                    day,
                    run.indexId(index),
                    run.id(stock, day),
                    Quantity.STOCK_PRICE,
                    closes.opening(stock),
                    closes.close(stock));
        }
    }
}
