package dev.indexwright.run.reconcile;

import static java.util.Objects.requireNonNull;

import dev.indexwright.result.IndexEvent;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.Reconciliation.Cause;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a run says of its days that could bear on a break: its warnings, the committee's decisions and corporate actions. */
final class RunEvents implements RunListener {

    private static final int MOST_A_DAY = 3;

    private final NavigableMap<LocalDate, List<Warning>> warnings = new TreeMap<>();

    private final boolean holdsSecurities;

    /** A security's carried price shows among a day's holdings, with its size, so its warning is not needed. */
    RunEvents(boolean holdsSecurities) {
        this.holdsSecurities = holdsSecurities;
    }

    @Override
    public void warned(Warning warning) {
        LocalDate date = warning.date();
        boolean shown = holdsSecurities && warning.type() == Warning.Type.CARRIED_PRICE;
        if (date != null
                && !shown
                && (isCarried(warning)
                        || warning.type() == Warning.Type.ESTIMATED
                        || warning.type().concern() == Warning.Concern.SUSPECT)) {
            List<Warning> ofDay = warnings.computeIfAbsent(date, any -> new ArrayList<>());
            if (ofDay.stream().filter(other -> other.type() == warning.type()).count() < MOST_A_DAY) {
                ofDay.add(warning);
            }
        }
    }

    private static boolean isCarried(Warning warning) {
        return warning.type() == Warning.Type.CARRIED_PRICE || warning.type() == Warning.Type.CARRIED_RATE;
    }

    /** An interest rate is earned on the day after its own. */
    List<Clue> on(Reconciliation.Day day, String index, RunResult result) {
        Predicate<LocalDate> within =
                date -> (date.isAfter(day.previous()) || date.equals(day.date())) && !date.isAfter(day.date());
        Stream<Clue> warned = warnings.subMap(day.previous(), true, day.date(), true).values().stream()
                .flatMap(List::stream)
                .filter(warning -> (warning.index().isEmpty() || warning.index().equals(index))
                        && (within.test(requireNonNull(warning.date())) || warning.type() == Warning.Type.CARRIED_RATE))
                .map(warning -> isCarried(warning)
                        ? new Clue(Cause.Type.CARRIED, warning.id(), Double.NaN, 0.65, "Our run warns of " + warning)
                        : new Clue(Cause.Type.EVENT, warning.id(), Double.NaN, 0.4, "Our run warns of " + warning));
        Stream<Clue> decided = result.committee().stream()
                .filter(decision -> !decision.date().isBefore(day.previous())
                        && !decision.date().isAfter(day.date()))
                .map(decision ->
                        new Clue(Cause.Type.EVENT, decision.id(), Double.NaN, 0.5, "We apply the " + decision));
        Stream<Clue> acted = result.equities().stream()
                .filter(detail -> detail.index().equals(index))
                .flatMap(detail -> detail.events().stream())
                .filter(event -> within.test(event.date())
                        && !event.id().isEmpty()
                        && event.type() != IndexEvent.Type.DIVIDEND
                        && event.type() != IndexEvent.Type.SHARES)
                .map(event -> new Clue(
                        Cause.Type.EVENT,
                        event.id(),
                        Double.NaN,
                        0.5,
                        "On " + event.date() + ", " + event.id() + " has an event: " + event.detail()));
        return Stream.of(warned, decided, acted).flatMap(some -> some).toList();
    }
}
