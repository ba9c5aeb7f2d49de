package dev.indexwright.kind.strategy;

import dev.indexwright.committee.Committee;
import dev.indexwright.committee.Ruling;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.schedule.ScheduleRules;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The days on which strategies are due to rebalance, by their schedules and by the committee's decisions. */
final class StrategySchedule {
    private final BusinessCalendar calendar;
    private final Committee committee;
    private final Map<Span, List<RebalancingDates>> known = new ConcurrentHashMap<>();

    private record Span(Dated<Schedule> schedule, LocalDate from, LocalDate to) {}

    /** The calendar has the committee's closures in it. */
    StrategySchedule(BusinessCalendar calendar, Committee committee) {
        this.calendar = calendar;
        this.committee = committee;
    }

    static RebalancingDates onItsOwnDay(LocalDate day) {
        return new RebalancingDates(YearMonth.from(day), day, day, day);
    }

    /** Those of its schedule. Without one, each date of its weights table is a rebalancing. */
    List<RebalancingDates> due(Strategy index, Set<LocalDate> tableDates, LocalDate from, LocalDate to) {
        Stream<RebalancingDates> ofTable = tableDates.stream()
                .map(calendar::onOrAfter)
                .filter(day -> !day.isBefore(from) && !day.isAfter(to))
                .filter(day -> index.terms().on(day).weights() instanceof Weights.FromTable
                        && index.terms().on(day).schedule().cycle() == Schedule.Cycle.NEVER)
                .map(StrategySchedule::onItsOwnDay);
        return Stream.concat(scheduled(index, from, to).stream(), ofTable).toList();
    }

    /** With the committee's moves. */
    private List<RebalancingDates> scheduled(Strategy index, LocalDate from, LocalDate to) {
        return known.computeIfAbsent(
                new Span(index.terms().map(StrategyTerms::schedule), from, to),
                span -> ScheduleRules.dates(calendar, span.schedule(), committee.rulings(Ruling.Move.class), from, to));
    }

    /** The days on which the committee has added a rebalancing. */
    Set<LocalDate> called(Strategy index) {
        return committee.rulings(Ruling.Rebalance.class).stream()
                .map(Ruling::decision)
                .filter(decision ->
                        decision.index().isEmpty() || index.listing().answersTo(decision.index()))
                .map(CommitteeDecision::date)
                .collect(Collectors.toSet());
    }

    /** Records each decision that adds a rebalancing on a closed day, or moves one that no index has. */
    void check(List<Strategy> indices, Problems problems) {
        ScheduleRules.checkAdded(calendar, committee, problems);
        for (Ruling.Move move : committee.rulings(Ruling.Move.class)) {
            LocalDate day = move.decision().date();
            if (indices.stream()
                    .noneMatch(index -> scheduled(index, day, day).isEmpty()
                            && !ScheduleRules.dates(
                                            calendar, index.terms().map(StrategyTerms::schedule), List.of(), day, day)
                                    .isEmpty())) {
                problems.error(
                        move.resolution().minute().location(),
                        "no index has a weekly or less frequent rebalancing on " + day + " to move",
                        "give the rebalancing's date as the date, and its new one as the value");
            }
        }
    }
}
