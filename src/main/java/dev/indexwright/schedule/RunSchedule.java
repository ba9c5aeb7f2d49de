package dev.indexwright.schedule;

import dev.indexwright.committee.Committee;
import dev.indexwright.methodology.DayRule;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rebalancings that one run has: those that its prices reach, and a first one for each index that would have none to start from. */
public final class RunSchedule {
    private static final int LONGEST_CYCLE_MONTHS = 12;

    private final Timetable family;
    private final LocalDate firstPrice;
    private final Set<String> notices = new LinkedHashSet<>();

    /** From the run's first, to past its end. */
    private final List<RebalancingEvent> events = new ArrayList<>();

    private final Map<Integer, NavigableSet<LocalDate>> daysOfIndex = new HashMap<>();

    /**
     * The days that a run covers.
     *
     * @param from null to start as early as can be
     * @param resumes whether it goes on from a rebalancing of an earlier run, on that day
     */
    public record Span(@Nullable LocalDate from, LocalDate end, boolean resumes) {}

    public RunSchedule(Timetable family, Committee committee, LocalDate firstPrice, Span span) {
        this.family = family;
        this.firstPrice = firstPrice;
        List<RebalancingEvent> all = ScheduleRules.rebalancings(
                family,
                committee,
                firstPrice.withDayOfMonth(1),
                YearMonth.from(span.end()).plusMonths(LONGEST_CYCLE_MONTHS).atEndOfMonth());
        family.tracks()
                .forEach(track -> add(
                        track,
                        all.stream()
                                .filter(event -> event.track() == track.number())
                                .toList(),
                        span));
        events.sort(RebalancingEvent.IN_ORDER);
        events.forEach(event -> event.indices().forEach(index -> days(index).add(event.day())));
    }

    private void add(Timetable.Track track, List<RebalancingEvent> all, Span span) {
        LocalDate start = Collections.min(
                track.indices().stream().map(family::firstValueDay).toList());
        LocalDate current = all.stream()
                .filter(event -> !event.day().isAfter(start) && event.indices().equals(track.indices()))
                .map(RebalancingEvent::day)
                .reduce(LocalDate.MIN, (one, later) -> later);
        LocalDate from = span.from();
        LocalDate earliest = from != null && (span.resumes() || from.isAfter(start)) ? from : current;
        List<RebalancingEvent> asked =
                all.stream().filter(event -> !event.day().isBefore(earliest)).toList();
        asked.stream().filter(event -> isPriced(event.dates())).forEach(events::add);
        Map<RebalancingDates, List<Integer>> starting = new LinkedHashMap<>();
        for (int index : span.resumes() ? List.<Integer>of() : track.indices()) {
            inception(track, index, all, earliest)
                    .ifPresent(dates -> starting.computeIfAbsent(dates, same -> new ArrayList<>())
                            .add(index));
        }
        starting.forEach((dates, indices) -> {
            events.add(new RebalancingEvent(
                    dates, track.number(), List.copyOf(indices), RebalancingEvent.Occasion.INCEPTION));
            if (!dates.rebalance().isAfter(span.end())) {
                notices.add(describe(dates, track, indices));
            }
        });
        asked.stream()
                .map(RebalancingEvent::dates)
                .filter(dates -> !isPriced(dates)
                        && starting.keySet().stream()
                                .allMatch(first -> first.rebalance().isAfter(span.end())))
                .reduce((one, later) -> later)
                .ifPresent(missed ->
                        notices.add("The rebalancing of %s is left out: its %s, and the prices start on %s."
                                .formatted(
                                        missed.rebalance(),
                                        missed.reference().isBefore(firstPrice)
                                                ? "reference date is " + missed.reference()
                                                : "pricing date is " + missed.pricing(),
                                        firstPrice)));
    }

    private boolean isPriced(RebalancingDates dates) {
        return !dates.reference().isBefore(firstPrice) && !dates.pricing().isBefore(firstPrice);
    }

    /** On the index's first value date if the prices allow; failing that, on its base date, which reads its own day if need be. */
    private Optional<RebalancingDates> inception(
            Timetable.Track track, int index, List<RebalancingEvent> all, LocalDate earliest) {
        List<RebalancingEvent> its =
                all.stream().filter(event -> event.indices().contains(index)).toList();
        LocalDate firstPriced = its.stream()
                .filter(event -> isPriced(event.dates()))
                .map(RebalancingEvent::day)
                .findFirst()
                .orElse(LocalDate.MAX);
        for (LocalDate day : List.of(family.firstValueDay(index), family.baseDay(index))) {
            if (day.isBefore(firstPrice)
                    || day.isBefore(earliest)
                    || !day.isBefore(firstPriced)
                    || !family.calendar().covers(day)) {
                continue;
            }
            Optional<RebalancingDates> usual = ScheduleRules.inception(family, track, day)
                    .filter(dates ->
                            isPriced(dates) && ScheduleRules.disorder(dates).isEmpty());
            if (usual.isPresent() || day.equals(family.baseDay(index))) {
                return usual.or(() -> Optional.of(ScheduleRules.onItsOwnDay(day)));
            }
            if (its.stream().noneMatch(event -> event.day().equals(day))) {
                notices.add("The run cannot start on %s: it would choose from earlier data, and the prices start on %s."
                        .formatted(day, firstPrice));
            }
        }
        return Optional.empty();
    }

    private String describe(RebalancingDates dates, Timetable.Track track, List<Integer> indices) {
        List<IndexDefinition> all = family.editions().latest().indices();
        String whose = indices.size() == all.size()
                ? ""
                : " of " + indices.stream().map(index -> all.get(index).id()).collect(Collectors.joining(", "));
        Schedule schedule = track.schedule().on(dates.rebalance());
        String why = schedule.cycle() == Schedule.Cycle.NEVER
                ? "because the schedule has no rebalancings"
                : "outside the schedule, because the prices do not reach back to a scheduled rebalancing";
        boolean ownDay = dates.reference().equals(dates.rebalance())
                && !schedule.reference().equals(new DayRule.Lag(0));
        return "The first members%s are chosen on %s, %s.%s"
                .formatted(whose, dates.rebalance(), why, ownDay ? " That choice reads the data of its own day." : "");
    }

    public List<RebalancingEvent> events() {
        return events;
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }

    private NavigableSet<LocalDate> days(int index) {
        return daysOfIndex.computeIfAbsent(index, none -> new TreeSet<>());
    }

    /** The index's first rebalancing after a day; {@link LocalDate#MAX} if there is none in sight. */
    public LocalDate next(int index, LocalDate day) {
        return Objects.requireNonNullElse(days(index).higher(day), LocalDate.MAX);
    }

    /** The indices that take their members from it: those that start before their next rebalancing. */
    public List<Integer> running(RebalancingEvent event) {
        return event.indices().stream()
                .filter(index -> family.firstValueDay(index).isBefore(next(index, event.day())))
                .toList();
    }

    /** The day from which a later run can go on: that of the oldest rebalancing whose members are still held at the end. */
    public Optional<LocalDate> checkpoint(LocalDate end) {
        return events.stream()
                .filter(event -> !event.day().isAfter(end)
                        && running(event).stream()
                                .anyMatch(index -> next(index, event.day()).isAfter(end)))
                .map(RebalancingEvent::day)
                .findFirst()
                .filter(day -> events.stream()
                        .noneMatch(event -> event.occasion() == RebalancingEvent.Occasion.INCEPTION
                                && !event.day().isBefore(day)));
    }
}
