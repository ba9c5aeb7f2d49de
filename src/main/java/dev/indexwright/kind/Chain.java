package dev.indexwright.kind;

import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Publication;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Turns one index's daily moves into levels that pass through the base value, and never go below zero. */
public final class Chain {
    /** The next day's level, from that day's position in the list of days and the level before it. */
    public interface Move {
        double next(int day, double level);
    }

    /** An index's series at one close. */
    public record State(LocalDate day, List<Level> levels) {}

    /**
     * One series at a close, before it is scaled.
     *
     * @param onBaseDate what it stood at on its base date; 0 if it is not scaled
     */
    public record Level(String currency, ReturnType returnType, double unscaled, double onBaseDate) {}

    private final Listing listing;
    private final IndexRun run;
    private final Optional<State> resumed;
    private final List<Level> closes = new ArrayList<>();
    private final Map<Publication, Double> scales = new HashMap<>();

    public Chain(Listing listing, IndexRun run, Optional<State> resumed) {
        this.listing = listing;
        this.run = run;
        this.resumed = resumed;
    }

    /** The position of the day at whose close a run hands over its state: the last but one, so that the next run can check itself on the last. */
    public static int handOverDay(List<LocalDate> days) {
        return days.size() - 2;
    }

    /** The position of the first day: the first value date, or the run's start or the earliest possible if that is later. */
    public int start(List<LocalDate> days, int earliest) {
        if (resumed.isPresent()) {
            return position(resumed.get().day(), days);
        }
        LocalDate first = run.market().calendar().closeOf(listing.history().firstValueDate());
        LocalDate from = run.scope().from();
        LocalDate asked = from != null && from.isAfter(first) ? from : first;
        int start = (int) days.stream().takeWhile(asked::isAfter).count();
        if (start == days.size()) {
            throw new NotStarted("index " + listing.id() + " would start on " + asked + ", after "
                    + (days.isEmpty() ? "its data ends" : "the run ends on " + days.get(start - 1)));
        }
        if (earliest >= days.size()) {
            throw new NotStarted(
                    "the history is too short for index %s: its seed needs %s, and from %s to %s there are only %s"
                                    .formatted(
                                            listing.id(),
                                            Numbers.count(earliest, "daily return"),
                                            days.get(0),
                                            days.get(days.size() - 1),
                                            days.size() - 1)
                            + "; give a longer history or an earlier --from, or lower seed_days");
        }
        if (start < earliest && !asked.equals(LocalDate.MIN)) {
            run.results()
                    .notice(
                            "Index %s starts on %s and not on %s: the history before that is too short for its seed of %s."
                                    .formatted(
                                            listing.id(),
                                            days.get(earliest),
                                            asked,
                                            Numbers.count(earliest, "daily return")));
        }
        return Math.max(start, earliest);
    }

    /** Throws if a run's days lack the one that it is to resume from. */
    public static int position(LocalDate resumedOn, List<LocalDate> days) {
        int position = Collections.binarySearch(days, resumedOn);
        if (position < 0) {
            throw new InputException("the run cannot resume from " + resumedOn + ", which is not one of its days");
        }
        return position;
    }

    public LevelSeries levels(Publication series, List<LocalDate> days, int start, Move move) {
        Level opening = opening(series, listing.history().baseValue());
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        double level = opening.unscaled();
        levels.put(days.get(start), level);
        for (int day = start + 1; day < days.size(); day++) {
            double next = level == 0 ? 0 : move.next(day, level);
            if (next <= 0 && level > 0) {
                run.warnings()
                        .add(
                                days.get(day),
                                listing.id(),
                                series.ticker(),
                                Warning.Type.ZERO_LEVEL,
                                "the level would be " + Numbers.exact(next)
                                        + "; it is published as zero, and stays there");
            }
            level = Math.max(0, next);
            levels.put(days.get(day), level);
        }
        BaseDate base = new BaseDate(
                listing.id(),
                run.market().calendar().closeOf(listing.history().baseDate()),
                listing.history().baseValue());
        boolean scaled =
                run.journal().mayScaleTo(base.day()) && (levels.containsKey(base.day()) || opening.onBaseDate() > 0);
        double onBaseDate = scaled ? levels.getOrDefault(base.day(), opening.onBaseDate()) : 0;
        keep(series, levels, onBaseDate);
        if (scaled) {
            scales.put(series, base.value() / onBaseDate);
            base.scale(levels, onBaseDate);
        } else if (!base.day().equals(LocalDate.MIN)) {
            run.results().notice("Levels of " + listing.id() + " start " + base.missedFrom(levels.firstKey()) + ".");
        }
        return named(series, levels);
    }

    /** For a series whose every level is worked out afresh, from a first one. */
    public LevelSeries unchained(
            Publication series, List<LocalDate> days, int start, double first, IntToDoubleFunction levelOn) {
        NavigableMap<LocalDate, Double> levels =
                new TreeMap<>(Map.of(days.get(start), opening(series, first).unscaled()));
        IntStream.range(start + 1, days.size()).forEach(day -> levels.put(days.get(day), levelOn.applyAsDouble(day)));
        keep(series, levels, 0);
        return named(series, levels);
    }

    private Level opening(Publication series, double first) {
        return resumed.stream()
                .flatMap(state -> state.levels().stream())
                .filter(level ->
                        level.currency().equals(series.currency()) && level.returnType() == series.returnType())
                .findFirst()
                .orElse(new Level(series.currency(), series.returnType(), first, 0));
    }

    private void keep(Publication series, NavigableMap<LocalDate, Double> levels, double onBaseDate) {
        Optional.ofNullable(levels.lowerEntry(levels.lastKey()))
                .ifPresent(close ->
                        closes.add(new Level(series.currency(), series.returnType(), close.getValue(), onBaseDate)));
    }

    private LevelSeries named(Publication series, NavigableMap<LocalDate, Double> levels) {
        return new LevelSeries(
                listing.id(),
                listing.name(),
                series.ticker(),
                series.currency(),
                series.returnType(),
                Collections.unmodifiableNavigableMap(levels));
    }

    /** What a series' unscaled levels have been multiplied by, once they are worked out. */
    public double scaleOf(Publication series) {
        return scales.getOrDefault(series, 1.0);
    }

    /** Once the levels are worked out. An index with one day has none yet. */
    public Optional<State> state(List<LocalDate> days) {
        return closes.isEmpty() ? Optional.empty() : Optional.of(new State(days.get(handOverDay(days)), closes));
    }

    /** Once the levels are worked out, hands over a state that holds the chain's. */
    public void handOver(List<LocalDate> days, Function<State, ? extends Record> whole) {
        state(days).ifPresent(own -> run.journal().handOver(listing.id(), LocalDate.MAX, () -> whole.apply(own)));
    }
}
