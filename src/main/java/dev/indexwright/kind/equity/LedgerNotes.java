package dev.indexwright.kind.equity;

import dev.indexwright.holding.StoredPrices;
import dev.indexwright.holding.Timeline;
import dev.indexwright.kind.Journal;
import dev.indexwright.kind.OpeningWeights;
import dev.indexwright.kind.equity.data.MembershipList;
import dev.indexwright.kind.equity.report.EquityFiles;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.result.RunResult;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Tells a journal what the run's last day was made of, how the next one opens, what is coming, and where a later run can go on from. */
final class LedgerNotes implements EquityBacktest.Observer {
    private static final int DAYS_AHEAD = 30;

    private final EquityRun run;
    private final Timeline timeline;
    private final EquityBacktest backtest;
    private final Closes closes;
    private final Journal journal;
    private final LocalDate last;
    private Optional<EquityState> state = Optional.empty();

    private record Coming(
            LocalDate date, String index, String id, IndexEvent.Type type, double value, String newId, double price) {}

    LedgerNotes(EquityRun run, Timeline timeline, EquityBacktest backtest, Journal journal) {
        this.run = run;
        this.timeline = timeline;
        this.backtest = backtest;
        this.closes = backtest.closes();
        this.journal = journal;
        this.last = timeline.closeOf(timeline.end());
    }

    @Override
    public void closing(LiveIndex index, Account account) {
        if (closes.day().equals(last) && journal.wantsClosingPositions()) {
            IndexDefinition definition = run.family().indices().get(index.position());
            definition
                    .currencies()
                    .forEach(currency -> journal.closed(
                            definition.id(), currency, new DayReturns(run, closes, account).positions(currency)));
        }
    }

    @Override
    public void closed() {
        if (closes.day().equals(timeline.closeOf(last.minusDays(1)))) {
            state = backtest.state();
        }
    }

    @Override
    public void settled(LiveIndex index, Account account) {
        LocalDate day = closes.day();
        int[] stocks = account.stocks();
        if (day.equals(last) || journal.wantsOpeningAfter(day)) {
            journal.holds(
                    run.indexId(index.position()),
                    day,
                    () -> Arrays.stream(stocks)
                            .mapToObj(stock -> run.id(stock, day))
                            .toList());
            journal.opens(
                    run.indexId(index.position()),
                    day,
                    () -> new OpeningWeights(member -> run.id(stocks[member], day), account.weights()));
        }
    }

    /** Once the run is over, and its series are made. */
    void finish(LevelKeeper levels, RunResult result) {
        run.wanted()
                .forEach(index ->
                        levels.levels(index).ifPresent(own -> journal.returned(run.indexId(index), own.returns())));

        state.ifPresent(kept -> journal.handOver(
                run.indexId(0),
                readsFrom(kept.day()),
                () -> kept.with(index -> levels.levels(index).flatMap(EquityLevels::state))));
        if (journal.wantsClosingPositions()) {
            journal.sends(
                    EquityFiles.HOLDINGS.file().fileName(),
                    EquityFiles.HOLDINGS.columns(),
                    csv -> EquityFiles.HOLDINGS.rows().accept(result, csv));
            journal.sends(
                    "corporate-actions.csv",
                    "date,index,id,event,value,new_id,price",
                    csv -> backtest.indices().stream()
                            .filter(LiveIndex::isRunning)
                            .flatMap(this::coming)
                            .sorted(Comparator.comparing(Coming::date))
                            .forEach(row -> csv.date(row.date())
                                    .text(row.index())
                                    .text(row.id())
                                    .keyword(row.type())
                                    .number(row.value())
                                    .text(row.newId())
                                    .number(row.price())
                                    .end()));
        }
    }

    /** From a month's start, so that a ledger need not cut its old prices anew each day. */
    private LocalDate readsFrom(LocalDate day) {
        return StoredPrices.readFrom(
                Collections.min(List.of(day, timeline.firstDayReadFrom(day))).withDayOfMonth(1), run.family());
    }

    private Stream<Coming> coming(LiveIndex index) {
        LocalDate horizon = last.plusDays(DAYS_AHEAD);
        String id = run.indexId(index.position());
        List<MembershipList.Change> listed = run.data().list().between(last, horizon).stream()
                .filter(change -> !change.asOf().isAfter(last) && change.adds() != index.holds(change.stock()))
                .toList();
        IntPredicate matters =
                stock -> index.holds(stock) || listed.stream().anyMatch(change -> change.stock() == stock);
        return Stream.of(
                        listed.stream()
                                .map(change -> new Coming(
                                        change.date(),
                                        id,
                                        run.id(change.stock(), last),
                                        change.adds() ? IndexEvent.Type.ADD : IndexEvent.Type.REMOVE,
                                        Double.NaN,
                                        "",
                                        change.price())),
                        run.data().actions().between(last, horizon).stream()
                                .filter(action -> matters.test(action.stock()))
                                .map(action -> new Coming(
                                        action.date(),
                                        id,
                                        run.id(action.stock(), last),
                                        action.type(),
                                        action.value(),
                                        action.newId(),
                                        action.price())),
                        run.data().counts().between(last, horizon).stream()
                                .filter(count -> matters.test(count.stock())
                                        && run.rules().of(IndexEvent.Type.SHARES, index.basis())
                                                == Treatment.FOLLOW_COUNT)
                                .map(count -> new Coming(
                                        count.date(),
                                        id,
                                        run.id(count.stock(), last),
                                        IndexEvent.Type.SHARES,
                                        closes.shares(count, count.date()) * count.freeFloat(),
                                        "",
                                        Double.NaN)))
                .flatMap(some -> some);
    }
}
