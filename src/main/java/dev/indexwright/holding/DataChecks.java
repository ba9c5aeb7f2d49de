package dev.indexwright.holding;

import dev.indexwright.construction.selection.DataFit;
import dev.indexwright.construction.selection.Roster;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.Journal;
import dev.indexwright.kind.RunScope;
import dev.indexwright.methodology.Edition;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.plausibility.Moves;
import dev.indexwright.plausibility.Plausibility;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.Warning;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.securities.LastPrices;
import dev.indexwright.securities.Securities;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Checks that a family's data can serve its rules. */
public final class DataChecks {
    private static final int FEWEST_FOR_A_REPEAT = 3;

    private DataChecks() {}

    /** Records what is wrong, and returns the editions in force during the run. Only their rules need their columns. */
    public static List<Edition> fit(HoldingRun run, RunScope scope, Problems problems, Doubts doubts) {
        HoldingFamily family = run.family();
        Securities<?> securities = run.securities();
        NavigableSet<LocalDate> days = run.priceDays();
        if (days.isEmpty() && !problems.hasErrors() && scope.journal().rows() != Journal.Rows.RECENT) {
            problems.error(
                    run.prices().location(),
                    "no %s of the %s table has a price on a business day of calendar '%s'"
                            .formatted(
                                    securities.noun(),
                                    securities.name(),
                                    family.calendar().name()));
        }
        LocalDate last = days.isEmpty() ? LocalDate.MAX : Objects.requireNonNullElse(scope.to(), days.last());
        Stream<LocalDate> rebalancings = days.isEmpty()
                ? Stream.of(last)
                : new Problems()
                        .attempt(() -> Timeline.upTo(run, scope, last))
                        .map(timeline -> timeline.rebalancings().stream().map(RebalancingEvent::day))
                        .orElse(Stream.of(last));
        List<Edition> editions =
                rebalancings.map(family.editions()::on).distinct().toList();
        editions.forEach(edition -> DataFit.check(
                edition,
                securities,
                run.prices().location(),
                run.priceTable().others()::containsKey,
                problems,
                doubts));
        run.members().orElse(List.of()).stream()
                .filter(member -> !member.index().isEmpty())
                .forEach(member -> problems.check(() -> family.position(member.index(), member.location())));
        return editions;
    }

    /** Records what a trial over the run's timeline throws. Data that is too short for a run only warns, since it may do for a pro-forma. */
    public static void rehearse(HoldingRun run, RunScope scope, Problems problems, Consumer<Timeline> trial) {
        Problems untimely = new Problems();
        untimely.attempt(() -> Timeline.forRun(run, scope))
                .ifPresent(timeline -> problems.check(() -> trial.accept(timeline)));
        untimely.list().forEach(problem -> problems.warning(problem.location(), problem.message(), problem.hint()));
    }

    /** Throws if an index would be empty only because a whole day of prices is missing. */
    public static void requirePrices(HoldingRun run, Timeline timeline, Roster.Choice chosen, List<Integer> running) {
        RebalancingDates dates = chosen.selection().dates();
        for (int index : running) {
            if (!timeline.hasPricesOn(dates.reference())
                    && chosen.members().get(index).isEmpty()
                    && chosen.selection().hasAnyThatLackOnlyPrices(index)) {
                throw new InputException(
                        run.prices().location(),
                        "there are no prices at all on %s, the reference date of the rebalancing of %s, so index %s would be empty"
                                .formatted(dates.reference(), dates.rebalance(), run.indexId(index)),
                        "add that day's prices or, if the market was closed, add the day to the calendar");
            }
        }
    }

    /** Names a day on which a market that was moving repeats itself in every price. The cursor stands on the day. */
    public static void flagRepeatedDay(Plausibility plausibility, LastPrices prices, int[] held, LocalDate day) {
        int stopped = 0;
        for (int security : held) {
            int days = prices.isPricedToday(security) ? Moves.standstill(prices.moves(security)) : -1;
            if (days == 0) {
                return;
            }
            stopped += days == 1 && Moves.wasBrisk(prices.moves(security)) ? 1 : 0;
        }
        if (stopped >= FEWEST_FOR_A_REPEAT && 2 * stopped > held.length) {
            plausibility.name(
                    day,
                    "",
                    Warning.Type.FROZEN,
                    "the prices look frozen: every one repeats the day before, as if that day's file had been sent again");
        }
    }
}
