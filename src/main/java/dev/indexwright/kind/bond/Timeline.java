package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.RunScope;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.schedule.ScheduleRules;
import dev.indexwright.text.Dates;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rebalancings and the last day of one run. */
final class Timeline {

    private static final int LONGEST_CYCLE_MONTHS = 12;

    private final BondFamily family;
    private final NavigableSet<LocalDate> priceDays;
    private final Location prices;
    private final List<String> notices = new ArrayList<>();

    /** From the run's first, to the first that is past its end. */
    private final List<RebalancingDates> schedule;

    private final LocalDate end;
    private final boolean startsOffSchedule;

    private Timeline(RunContext run, @Nullable LocalDate from, LocalDate end) {
        this.family = run.family();
        this.priceDays = run.data().prices().days(family.calendar());
        this.prices = run.data().prices().location();
        this.end = end;
        if (from != null && from.isAfter(end)) {
            throw new InputException("the run would start on " + from + ", after it ends on " + end);
        }
        LocalDate familyStart = family.indices().stream()
                .map(this::firstValueDay)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        YearMonth horizon = Collections.min(List.of(
                YearMonth.from(end).plusMonths(LONGEST_CYCLE_MONTHS),
                YearMonth.of(family.calendar().lastYear(), Month.DECEMBER)));
        List<RebalancingDates> all = ScheduleRules.rebalancings(
                family.timetable(), run.committee(), YearMonth.from(priceDays.first()), horizon);
        LocalDate current = all.stream()
                .map(RebalancingDates::rebalance)
                .filter(day -> !day.isAfter(familyStart))
                .reduce(LocalDate.MIN, (one, later) -> later);
        LocalDate earliest = from != null && from.isAfter(familyStart) ? from : current;
        List<RebalancingDates> asked = all.stream()
                .filter(dates -> !dates.rebalance().isBefore(earliest))
                .toList();
        List<RebalancingDates> priced = asked.stream().filter(this::isPriced).toList();
        Optional<RebalancingDates> inception =
                from == null || !from.isAfter(familyStart) ? inception(all, priced) : Optional.empty();
        this.startsOffSchedule = inception.isPresent();
        this.schedule = Stream.concat(inception.stream(), priced.stream()).toList();
        if (inception.isEmpty() && priced.size() < asked.size()) {
            RebalancingDates missed = asked.get(asked.size() - priced.size() - 1);
            notices.add("The rebalancing of %s is left out: its reference date is %s, and the prices start on %s."
                    .formatted(missed.rebalance(), missed.reference(), priceDays.first()));
        }
        if (rebalancings().isEmpty()) {
            throw nothingToRun(familyStart);
        }
    }

    private boolean isPriced(RebalancingDates dates) {
        return !dates.reference().isBefore(priceDays.first());
    }

    /** A first choice of bonds on the earliest first value date or base date that the prices reach and the schedule does not. */
    private Optional<RebalancingDates> inception(List<RebalancingDates> scheduled, List<RebalancingDates> priced) {
        LocalDate firstPriced = priced.isEmpty() ? LocalDate.MAX : priced.get(0).rebalance();
        List<LocalDate> starts = family.indices().stream()
                .flatMap(index ->
                        Stream.of(firstValueDay(index), closeOf(index.history().baseDate())))
                .filter(day ->
                        !day.isBefore(priceDays.first()) && day.isBefore(firstPriced) && !day.isAfter(priceDays.last()))
                .filter(day ->
                        scheduled.stream().noneMatch(dates -> dates.rebalance().equals(day)))
                .distinct()
                .sorted()
                .toList();
        for (RebalancingDates dates : starts.stream()
                .flatMap(day -> ScheduleRules.inception(family.timetable(), day).stream())
                .toList()) {
            if (isPriced(dates)) {
                notices.add(
                        "The first bonds are chosen on %s, outside the schedule, because the prices do not reach back to the rebalancing before it."
                                .formatted(dates.rebalance()));
                return Optional.of(dates);
            }
            notices.add(
                    "The run cannot start on %s: it would choose its bonds from the data of %s, and the prices start on %s."
                            .formatted(dates.rebalance(), dates.reference(), priceDays.first()));
        }
        return Optional.empty();
    }

    /** Whether the first bonds are chosen outside the schedule. */
    boolean startsOffSchedule() {
        return startsOffSchedule;
    }

    static Timeline upTo(RunContext run, @Nullable LocalDate from, LocalDate end) {
        return new Timeline(run, from, end);
    }

    /** To the day asked for, or to the end of the prices if that is sooner. */
    static Timeline forRun(RunContext run, RunScope scope) {
        BusinessCalendar calendar = run.family().calendar();
        LocalDate lastPrice = run.data().prices().days(calendar).last();
        LocalDate asked = Objects.requireNonNullElse(scope.to(), lastPrice);
        Timeline timeline = new Timeline(run, scope.from(), asked.isAfter(lastPrice) ? lastPrice : asked);
        if (!asked.isBefore(calendar.shift(lastPrice, 1))) {
            String notice = "The run ends on " + lastPrice + " and not on " + asked + ", because the prices end there.";
            timeline.notices.add(notice);
            scope.journal().endsEarly(notice);
        }
        return timeline;
    }

    /** To the last rebalancing on or before the day asked for, for which prices are needed only up to the reference date. */
    static Timeline throughDay(RunContext run, RunScope scope) {
        Timeline timeline = new Timeline(run, scope.from(), requireNonNull(scope.to()));
        RebalancingDates last = timeline.last();
        if (last.reference().isAfter(timeline.priceDays.last())) {
            throw new InputException(
                    timeline.prices,
                    "the prices end on %s, before %s, the reference date of the rebalancing of %s"
                            .formatted(timeline.priceDays.last(), last.reference(), last.rebalance()));
        }
        return timeline;
    }

    /** Likewise, to the rebalancing of the month of the day asked for. */
    static Timeline throughMonth(RunContext run, RunScope scope) {
        YearMonth month = YearMonth.from(requireNonNull(scope.to()));
        RebalancingDates dates =
                ScheduleRules.rebalancings(run.family().timetable(), run.committee(), month, month).stream()
                        .findFirst()
                        .or(() -> new Problems()
                                .attempt(() -> upTo(run, scope.from(), month.atEndOfMonth())
                                        .last())
                                .filter(first -> first.month().equals(month)))
                        .orElseThrow(() -> new InputException(
                                Location.NOWHERE,
                                "there is no rebalancing in " + Dates.name(month),
                                "the schedule command lists them"));
        return throughDay(run, new RunScope(scope.from(), dates.rebalance(), scope.indices()));
    }

    private InputException nothingToRun(LocalDate familyStart) {
        if (familyStart.isAfter(end)) {
            return new InputException(
                    "no index has started by " + end + ": the earliest first value date is " + familyStart);
        }
        String next = schedule.isEmpty()
                ? ""
                : "the first that the prices allow is on " + schedule.get(0).rebalance() + "; ";
        return new InputException(
                prices,
                "there is no rebalancing to start from on or before " + end,
                next + "the prices run from " + priceDays.first() + " to " + priceDays.last());
    }

    List<RebalancingDates> rebalancings() {
        return schedule.stream()
                .takeWhile(dates -> !dates.rebalance().isAfter(end))
                .toList();
    }

    RebalancingDates last() {
        return schedule.get(rebalancings().size() - 1);
    }

    LocalDate end() {
        return end;
    }

    List<String> notices() {
        return notices;
    }

    boolean hasPricesOn(LocalDate day) {
        return priceDays.contains(day);
    }

    boolean pricesReach(LocalDate day) {
        return !day.isAfter(priceDays.last());
    }

    /** The days on which a rebalancing's bonds earn the return: after it, up to the next one or the end. */
    List<LocalDate> daysAfter(RebalancingDates dates) {
        LocalDate next = next(dates);
        return family.calendar().businessDays(dates.rebalance().plusDays(1), next.isAfter(end) ? end : next);
    }

    /** Whether the index starts before the next rebalancing, and so needs the bonds of this one. */
    boolean isRunning(int index, RebalancingDates dates) {
        return firstValueDay(family.indices().get(index)).isBefore(next(dates));
    }

    private LocalDate next(RebalancingDates dates) {
        int position = schedule.indexOf(dates) + 1;
        return position < schedule.size() ? schedule.get(position).rebalance() : LocalDate.MAX;
    }

    LocalDate firstValueDay(IndexDefinition index) {
        return closeOf(index.history().firstValueDate());
    }

    LocalDate closeOf(LocalDate date) {
        return family.calendar().closeOf(date);
    }
}
