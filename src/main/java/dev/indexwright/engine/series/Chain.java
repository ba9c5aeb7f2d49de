package dev.indexwright.engine.series;

import dev.indexwright.engine.BaseDate;
import dev.indexwright.engine.Journal;
import dev.indexwright.engine.WarningLog;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Publication;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns daily moves into levels that pass through the base value, and never below zero. */
final class Chain {

    /** The next day's level, from that day's position in the list of days and the level before it. */
    interface Move {
        double next(int day, double level);
    }

    private final Listing listing;
    private final BusinessCalendar calendar;
    private final WarningLog warnings;
    private final Journal journal;
    private final List<String> notices;

    Chain(Listing listing, SeriesMarket market, List<String> notices) {
        this.listing = listing;
        this.calendar = market.calendar();
        this.warnings = market.warnings();
        this.notices = notices;
        this.journal = market.journal();
    }

    /** The position of the first day: the first value date, or {@code from} or the earliest possible if that is later. */
    int start(List<LocalDate> days, @Nullable LocalDate from, int earliest) {
        LocalDate first = calendar.closeOf(listing.history().firstValueDate());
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
            notices.add("Index %s starts on %s and not on %s: the history before that is too short for its seed of %s."
                    .formatted(listing.id(), days.get(earliest), asked, Numbers.count(earliest, "daily return")));
        }
        return Math.max(start, earliest);
    }

    LevelSeries levels(Publication series, List<LocalDate> days, int start, Move move) {
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        double level = listing.history().baseValue();
        levels.put(days.get(start), level);
        for (int day = start + 1; day < days.size(); day++) {
            double next = level == 0 ? 0 : move.next(day, level);
            if (next <= 0 && level > 0) {
                warnings.add(
                        days.get(day),
                        listing.id(),
                        series.ticker(),
                        Warning.Type.ZERO_LEVEL,
                        "the level would be " + Numbers.exact(next) + "; it is published as zero, and stays there");
            }
            level = Math.max(0, next);
            levels.put(days.get(day), level);
        }
        scale(levels);
        return new LevelSeries(
                listing.id(),
                listing.name(),
                series.ticker(),
                series.currency(),
                series.returnType(),
                Collections.unmodifiableNavigableMap(levels));
    }

    private void scale(NavigableMap<LocalDate, Double> levels) {
        BaseDate base = new BaseDate(
                listing.id(),
                calendar.closeOf(listing.history().baseDate()),
                listing.history().baseValue());
        if (journal.mayScaleTo(base.day()) && levels.containsKey(base.day())) {
            base.scale(levels);
        } else if (!base.day().equals(LocalDate.MIN)) {
            notices.add("Levels of " + listing.id() + " start " + base.missedFrom(levels.firstKey()) + ".");
        }
    }
}
