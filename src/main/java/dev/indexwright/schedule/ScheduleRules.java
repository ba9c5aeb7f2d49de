package dev.indexwright.schedule;

import dev.indexwright.committee.Committee;
import dev.indexwright.committee.Ruling;
import dev.indexwright.methodology.DayRule;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Dates;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks the schedule rules for a family's rebalancings. */
public final class ScheduleRules {
    public static final String FILE = "schedule";

    /** A rebalancing moved further than this would be nearer to the next month's. */
    private static final int FURTHEST_MOVE_DAYS = 15;

    /** A period's rebalancing can lie in the month before it, and be moved further still. */
    private static final int MARGIN_MONTHS = 2;

    private ScheduleRules() {}

    /** Those from one day to another, both included, in order. */
    public static List<RebalancingEvent> rebalancings(
            Timetable family, Committee committee, LocalDate from, LocalDate to) {
        List<RebalancingEvent> events = new ArrayList<>();
        for (Timetable.Track track : family.tracks()) {
            List<SchedulePeriod> periods =
                    periods(family.calendar(), track, from.minusMonths(1), to.plusMonths(MARGIN_MONTHS));
            Map<SchedulePeriod, LocalDate> moves = new HashMap<>();
            // Of two decisions about one rebalancing, the later stands.
            committee
                    .rulings(Ruling.Move.class)
                    .forEach(move -> periodOf(move, family.calendar(), track)
                            .filter(period -> names(move, track, period) || !namesAny(move, family))
                            .ifPresent(period -> moves.put(period, move.to())));
            Map<LocalDate, RebalancingEvent> byDay = scheduled(track, periods, moves);
            committee.rulings(Ruling.Rebalance.class).stream()
                    .collect(Collectors.groupingBy(extra -> extra.decision().date()))
                    .forEach((day, extras) ->
                            added(family, track, day, extras).ifPresent(event -> byDay.putIfAbsent(day, event)));
            byDay.values().stream()
                    .filter(event -> !event.day().isBefore(from) && !event.day().isAfter(to))
                    .map(event -> event.of(index -> event.day().isBefore(family.lastValueDay(index))))
                    .filter(event -> !event.indices().isEmpty())
                    .forEach(event -> events.add(checked(event, track)));
        }
        return events.stream().sorted(RebalancingEvent.IN_ORDER).toList();
    }

    /** The dates that a schedule gives by itself, from one day to another, and those of the committee's moves that bear one of its dates. */
    public static List<RebalancingDates> dates(
            BusinessCalendar calendar,
            Dated<Schedule> schedule,
            List<Ruling.Move> moves,
            LocalDate from,
            LocalDate to) {
        Timetable.Track track = new Timetable.Track(0, List.of(0), schedule);
        List<SchedulePeriod> periods = periods(calendar, track, from.minusMonths(1), to.plusMonths(MARGIN_MONTHS));
        Map<SchedulePeriod, LocalDate> moved = new HashMap<>();
        moves.forEach(move -> periodOf(move, calendar, track)
                .filter(period -> names(move, track, period))
                .ifPresent(period -> moved.put(period, move.to())));
        return periods.isEmpty()
                ? List.of()
                : scheduled(track, periods, moved).values().stream()
                        .filter(event ->
                                !event.day().isBefore(from) && !event.day().isAfter(to))
                        .sorted(RebalancingEvent.IN_ORDER)
                        .map(event -> checked(event, track).dates())
                        .toList();
    }

    /** Each version of the schedule has the periods whose own days it governs. */
    private static List<SchedulePeriod> periods(
            BusinessCalendar calendar, Timetable.Track track, LocalDate from, LocalDate to) {
        LocalDate first = Collections.max(List.of(from, LocalDate.of(calendar.firstYear(), 1, 1)));
        LocalDate last = Collections.min(List.of(to, LocalDate.of(calendar.lastYear(), 12, 31)));
        return track.schedule().all().stream()
                .distinct()
                .filter(schedule -> schedule.cycle() != Schedule.Cycle.NEVER)
                .flatMap(schedule -> Stream.iterate(
                        SchedulePeriod.around(first, schedule, calendar),
                        period -> !period.start().isAfter(last),
                        period -> SchedulePeriod.around(period.end().plusDays(1), schedule, calendar)))
                .filter(period ->
                        period.hasADay() && track.schedule().on(period.getDay()).equals(period.schedule()))
                .toList();
    }

    private static Map<LocalDate, RebalancingEvent> scheduled(
            Timetable.Track track, List<SchedulePeriod> periods, Map<SchedulePeriod, LocalDate> moves) {
        List<Record> facts = new ArrayList<>(periods);
        moves.forEach((period, day) -> facts.add(new RebalancingMoved(period, day)));
        List<Record> found = RuleFile.shipped(FILE).conclude(facts, Record.class);
        Set<Record> reweightings =
                found.stream().filter(Reweighting.class::isInstance).collect(Collectors.toSet());
        Map<LocalDate, RebalancingEvent> byDay = new HashMap<>();
        found.stream()
                .filter(RebalancingDates.class::isInstance)
                .map(RebalancingDates.class::cast)
                .sorted(Comparator.comparing(RebalancingDates::month).thenComparing(RebalancingDates::reference))
                .forEach(dates -> byDay.put(
                        dates.rebalance(),
                        new RebalancingEvent(
                                dates,
                                track.number(),
                                track.indices(),
                                reweightings.contains(new Reweighting(dates.rebalance()))
                                        ? RebalancingEvent.Occasion.REWEIGHTING
                                        : RebalancingEvent.Occasion.SELECTION)));
        return byDay;
    }

    /** A decision that names an index is about its sub-indices too. */
    private static Optional<RebalancingEvent> added(
            Timetable family, Timetable.Track track, LocalDate day, List<Ruling.Rebalance> extras) {
        Edition edition = family.editions().latest();
        Set<String> named =
                extras.stream().map(extra -> extra.decision().index()).collect(Collectors.toSet());
        List<Integer> indices = track.indices().stream()
                .filter(index -> named.contains("")
                        || edition.lineage(index)
                                .anyMatch(at ->
                                        named.contains(edition.indices().get(at).id())))
                .toList();
        return indices.isEmpty()
                ? Optional.empty()
                : Optional.of(new RebalancingEvent(
                        onItsOwnDay(day), track.number(), indices, RebalancingEvent.Occasion.COMMITTEE));
    }

    private static RebalancingEvent checked(RebalancingEvent event, Timetable.Track track) {
        RebalancingDates dates = event.dates();
        disorder(dates).ifPresent(fault -> {
            throw new InputException(
                    track.schedule().on(event.day()).location(),
                    "for the rebalancing of " + event.day() + ", " + fault,
                    "name an earlier day, perhaps 'of the previous month', or count back from the rebalancing, as in T-4");
        });
        return event;
    }

    /** Why these cannot be the dates of a rebalancing; empty if they can. */
    static Optional<String> disorder(RebalancingDates dates) {
        if (dates.reference().isAfter(dates.rebalance()) || dates.pricing().isAfter(dates.rebalance())) {
            return Optional.of((dates.reference().isAfter(dates.rebalance())
                            ? "the reference date would be " + dates.reference()
                            : "the pricing date would be " + dates.pricing())
                    + ", which is later");
        }
        return dates.announcement().isBefore(dates.reference())
                        || dates.announcement().isAfter(dates.rebalance())
                ? Optional.of("the announcement would be on " + dates.announcement()
                        + ", and it must lie between that day and the reference date, " + dates.reference())
                : Optional.empty();
    }

    /** The dates of a first choice that is made on a day of its own, if the rules make one. */
    static Optional<RebalancingDates> inception(Timetable family, Timetable.Track track, LocalDate day) {
        SchedulePeriod period = SchedulePeriod.around(day, track.schedule().on(day), family.calendar());
        return RuleFile.shipped(FILE).conclude(List.of(new Inception(period, day)), RebalancingDates.class).stream()
                .findFirst()
                .map(dates -> new RebalancingDates(
                        YearMonth.from(day), dates.reference(), dates.announcement(), day, dates.pricing()));
    }

    static RebalancingDates onItsOwnDay(LocalDate day) {
        return RuleFile.shipped(FILE).conclude(List.of(new Unscheduled(day)), RebalancingDates.class).stream()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Location.of("rules/schedule.drl"),
                        "no rule gives the dates of the unscheduled rebalancing of " + day));
    }

    /** The period whose day the decision bears as its date; failing that, the one whose day is nearest to the new date. */
    private static Optional<SchedulePeriod> periodOf(
            Ruling.Move move, BusinessCalendar calendar, Timetable.Track track) {
        LocalDate decided = move.decision().date();
        List<SchedulePeriod> near = periods(
                calendar, track, move.to().minusMonths(MARGIN_MONTHS), move.to().plusMonths(MARGIN_MONTHS));
        Schedule schedule = track.schedule().on(move.to());
        if (schedule.cycle().isByMonth() && schedule.day().equals(DayRule.LAST_BUSINESS_DAY)) {
            boolean sameMonthEarlier =
                    YearMonth.from(decided).equals(YearMonth.from(move.to())) && decided.isAfter(move.to());
            YearMonth month =
                    YearMonth.from(sameMonthEarlier ? decided : move.to().minusDays(FURTHEST_MOVE_DAYS - 1L));
            return near.stream()
                    .filter(period -> period.getMonth().equals(month))
                    .findFirst();
        }
        return near.stream()
                .filter(period -> schedule.cycle() != Schedule.Cycle.DAILY)
                .min(Comparator.comparingLong(period -> period.getDay().equals(decided)
                        ? -1
                        : Math.abs(ChronoUnit.DAYS.between(period.getDay(), move.to()))));
    }

    private static boolean names(Ruling.Move move, Timetable.Track track, SchedulePeriod period) {
        return period.getDay().equals(move.decision().date())
                && !scheduled(track, List.of(period), Map.of()).isEmpty();
    }

    /** Whether the decision bears the date of some schedule's rebalancing, and so leaves the other schedules alone. */
    private static boolean namesAny(Ruling.Move move, Timetable family) {
        return family.tracks().stream()
                .anyMatch(track -> periodOf(move, family.calendar(), track)
                        .filter(period -> names(move, track, period))
                        .isPresent());
    }

    /** Records each decision that names a closed day, or moves a rebalancing that does not exist. */
    public static void check(Timetable family, Committee committee, Problems problems) {
        BusinessCalendar calendar = family.calendar();
        for (Ruling.Move move : committee.rulings(Ruling.Move.class)) {
            if (move.isOnABusinessDay(calendar, problems)
                    && family.tracks().stream()
                            .noneMatch(track -> periodOf(move, family.calendar(), track)
                                    .filter(period -> !scheduled(track, List.of(period), Map.of())
                                            .isEmpty())
                                    .isPresent())) {
                Timetable.Track first = family.tracks().get(0);
                String when = periodOf(move, family.calendar(), first)
                        .map(period -> period.schedule().day().equals(DayRule.LAST_BUSINESS_DAY)
                                ? " at the end of " + Dates.name(period.getMonth())
                                : " on " + period.getDay())
                        .orElse("");
                problems.error(
                        move.resolution().minute().location(),
                        "there is no rebalancing" + when + " to move to " + move.to(),
                        "the action 'rebalance' adds one");
            }
        }
        checkAdded(calendar, committee, problems);
    }

    /** Records each rebalancing that the committee adds on a closed day. */
    public static void checkAdded(BusinessCalendar calendar, Committee committee, Problems problems) {
        committee.rulings(Ruling.Rebalance.class).stream()
                .filter(extra -> !calendar.covers(extra.decision().date())
                        || !calendar.isOpen(extra.decision().date()))
                .forEach(extra -> problems.error(
                        extra.resolution().minute().location(),
                        "there can be no rebalancing on " + extra.decision().date() + ", which is not a business day"));
    }
}
