package dev.indexwright.holding;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.RunScope;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.schedule.RunSchedule;
import dev.indexwright.schedule.ScheduleRules;
import dev.indexwright.text.Dates;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rebalancings and the last day of one run. */
public final class Timeline {
    private final HoldingFamily family;
    private final NavigableSet<LocalDate> priceDays;
    private final Location prices;
    private final List<String> notices = new ArrayList<>();
    private final RunSchedule schedule;
    private final List<RebalancingEvent> rebalancings;
    private final LocalDate end;

    private Timeline(HoldingRun run, RunSchedule.Span span) {
        this.family = run.family();
        this.priceDays = run.priceDays();
        this.prices = run.prices().location();
        this.end = span.end();
        if (span.from() != null && span.from().isAfter(end)) {
            throw new InputException("the run would start on " + span.from() + ", after it ends on " + end);
        }
        this.schedule = new RunSchedule(family.timetable(), run.committee(), priceDays.first(), span);
        this.rebalancings = schedule.events().stream()
                .takeWhile(event -> !event.day().isAfter(end))
                .toList();
        notices.addAll(schedule.notices());
        if (rebalancings.isEmpty()) {
            throw nothingToRun();
        }
    }

    /** A run that resumes starts at the rebalancing of that day. */
    private static Timeline upTo(HoldingRun run, RunScope scope, Optional<LocalDate> resumed, LocalDate end) {
        return new Timeline(run, new RunSchedule.Span(resumed.orElse(scope.from()), end, resumed.isPresent()));
    }

    public static Timeline upTo(HoldingRun run, RunScope scope, LocalDate end) {
        return upTo(run, scope, Optional.empty(), end);
    }

    public static Timeline forRun(HoldingRun run, RunScope scope) {
        return forRun(run, scope, Optional.empty());
    }

    /** To the day asked for, or to the end of the prices if that is sooner. */
    public static Timeline forRun(HoldingRun run, RunScope scope, Optional<LocalDate> resumed) {
        BusinessCalendar calendar = run.family().calendar();
        LocalDate lastPrice = run.priceDays().last();
        LocalDate lastValue = Collections.max(run.wanted().stream()
                .map(run.family().timetable()::lastValueDay)
                .toList());
        LocalDate asked = Collections.min(List.of(lastValue, Objects.requireNonNullElse(scope.to(), lastPrice)));
        Timeline timeline = upTo(run, scope, resumed, asked.isAfter(lastPrice) ? lastPrice : asked);
        if (!asked.isBefore(calendar.shift(lastPrice, 1))) {
            String notice = "The run ends on " + lastPrice + " and not on " + asked + ", because the prices end there.";
            timeline.notices.add(notice);
            scope.journal().endsEarly(notice);
        } else if (lastValue.isBefore(Objects.requireNonNullElse(scope.to(), lastPrice))) {
            String notice = "The run ends on " + lastValue + ", which is the last value date.";
            timeline.notices.add(notice);
            scope.journal().endsEarly(notice);
        }
        return timeline;
    }

    /** To a rebalancing of the month of the day asked for: the first on or after that day, or else the month's last. */
    public static Timeline throughMonth(HoldingRun run, RunScope scope, Optional<LocalDate> resumed) {
        LocalDate day = requireNonNull(scope.to());
        YearMonth month = YearMonth.from(day);
        Function<List<RebalancingEvent>, NavigableSet<LocalDate>> ofMonth = events -> events.stream()
                .filter(event ->
                        event.dates().month().equals(month) && !Collections.disjoint(event.indices(), run.wanted()))
                .map(RebalancingEvent::day)
                .collect(Collectors.toCollection(TreeSet::new));
        NavigableSet<LocalDate> days = ofMonth.apply(ScheduleRules.rebalancings(
                run.family().timetable(),
                run.committee(),
                month.minusMonths(1).atDay(1),
                month.plusMonths(1).atEndOfMonth()));
        if (days.isEmpty()) {
            new Problems()
                    .attempt(() -> upTo(run, scope, resumed, month.atEndOfMonth()))
                    .ifPresent(timeline -> days.addAll(ofMonth.apply(timeline.rebalancings)));
        }
        if (days.isEmpty()) {
            throw new InputException(
                    Location.NOWHERE,
                    "there is no rebalancing in " + Dates.name(month),
                    "the schedule command lists them");
        }
        LocalDate start = Objects.requireNonNullElse(scope.from(), day);
        return upTo(
                run,
                scope,
                resumed,
                Objects.requireNonNullElse(days.ceiling(start.isAfter(day) ? start : day), days.last()));
    }

    /** A rebalancing can be shown without any prices after its reference date. Throws if they end before that. */
    public void checkPricesReach(RebalancingDates dates) {
        if (!pricesReach(dates.reference())) {
            throw new InputException(
                    prices,
                    "the prices end on %s, before %s, the reference date of the rebalancing of %s"
                            .formatted(priceDays.last(), dates.reference(), dates.rebalance()));
        }
    }

    private InputException nothingToRun() {
        LocalDate familyStart = Collections.min(
                family.indices().stream().map(this::firstValueDay).toList());
        if (familyStart.isAfter(end)) {
            return new InputException(
                    "no index has started by " + end + ": the earliest first value date is " + familyStart);
        }
        String next = schedule.events().isEmpty()
                ? ""
                : "the first that the prices allow is on "
                        + schedule.events().get(0).day() + "; ";
        return new InputException(
                prices,
                "there is no rebalancing to start from on or before " + end,
                next + "the prices run from " + priceDays.first() + " to " + priceDays.last());
    }

    public List<RebalancingEvent> rebalancings() {
        return rebalancings;
    }

    /** Whether any index's first members are chosen outside the schedule. */
    public boolean startsOffSchedule() {
        return rebalancings.stream().anyMatch(event -> event.occasion() == RebalancingEvent.Occasion.INCEPTION);
    }

    /** The indices that take their members from a rebalancing. */
    public List<Integer> running(RebalancingEvent event) {
        return schedule.running(event);
    }

    public LocalDate firstOnOrAfter(int index, LocalDate day) {
        return Collections.min(List.of(end, schedule.next(index, day.minusDays(1))));
    }

    /** The earliest reference or pricing date of any rebalancing from a day on. */
    public LocalDate firstDayReadFrom(LocalDate day) {
        return schedule.events().stream()
                .filter(event -> !event.day().isBefore(day))
                .flatMap(event ->
                        Stream.of(event.dates().reference(), event.dates().pricing()))
                .min(Comparator.naturalOrder())
                .orElse(day);
    }

    public Optional<LocalDate> checkpoint() {
        return schedule.checkpoint(end);
    }

    public LocalDate end() {
        return end;
    }

    public List<String> notices() {
        return notices;
    }

    public boolean hasPricesOn(LocalDate day) {
        return priceDays.contains(day);
    }

    public boolean pricesReach(LocalDate day) {
        return !day.isAfter(priceDays.last());
    }

    public LocalDate firstValueDay(IndexDefinition index) {
        return closeOf(index.history().firstValueDate());
    }

    public LocalDate lastValueDay(int index) {
        return family.timetable().lastValueDay(index);
    }

    public LocalDate closeOf(LocalDate date) {
        return family.calendar().closeOf(date);
    }

    /** To a day whose levels are to be explained, or on to a base date that scales them. Throws if the day has no level. */
    public static Timeline toExplain(HoldingRun run, RunScope scope) {
        LocalDate day = requireNonNull(scope.to());
        BusinessCalendar calendar = run.family().calendar();
        LocalDate lastPrice = run.priceDays().last();
        if (!calendar.isOpen(day)) {
            throw new InputException(
                    Location.NOWHERE,
                    "there is no level on " + day + ", when calendar '" + calendar.name() + "' is closed",
                    run.committee().between(day, day).stream()
                            .filter(decision -> decision.action() == CommitteeDecision.Action.CLOSE_MARKET)
                            .map(decision -> "by the " + decision)
                            .findFirst()
                            .orElse("the business day before it is " + calendar.shift(day, -1)));
        }
        if (day.isAfter(lastPrice)) {
            throw new InputException(
                    run.prices().location(), "there is no level on " + day + ": the prices end on " + lastPrice);
        }
        if (run.wanted().stream().map(run.family().timetable()::lastValueDay).allMatch(day::isAfter)) {
            throw new InputException("there is no level on " + day + ": that is after the last value date");
        }
        LocalDate end = run.wanted().stream()
                .map(index -> run.family().indices().get(index).history().baseDate())
                .filter(base -> base.isAfter(day))
                .max(Comparator.naturalOrder())
                .map(base -> base.isAfter(lastPrice) ? lastPrice : base)
                .orElse(day);
        return forRun(run, new RunScope(scope.from(), end, scope.indices()));
    }

    /** A notice for each of these indices that has no level by the end. */
    public List<String> notStarted(List<Integer> indices) {
        return indices.stream()
                .filter(index -> !hasStarted(index))
                .map(family.indices()::get)
                .map(index -> "Index " + index.id() + " has no levels: its first value date is "
                        + index.history().firstValueDate() + ".")
                .toList();
    }

    /** Whether an index has a level by the end. */
    public boolean hasStarted(int index) {
        return !firstValueDay(family.indices().get(index)).isAfter(end);
    }
}
