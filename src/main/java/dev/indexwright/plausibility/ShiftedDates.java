package dev.indexwright.plausibility;

import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Spots daily values that a time zone has moved by a day: they have Sundays and no Fridays, or Saturdays and no Mondays. */
final class ShiftedDates {
    /** One such weekend can be a stray row beside a holiday. */
    private static final int WEEKENDS_IN_A_ROW = 2;

    /** Two or more closed days, by the business days either side of them. */
    private record Weekend(LocalDate before, LocalDate after) {}

    private ShiftedDates() {}

    static Optional<String> find(NavigableSet<LocalDate> dates, BusinessCalendar calendar) {
        List<LocalDate> covered = dates.stream().filter(calendar::covers).toList();
        if (covered.stream().allMatch(calendar::isOpen)) {
            return Optional.empty();
        }
        List<LocalDate> open = calendar.businessDays(covered.get(0), covered.get(covered.size() - 1));
        List<Weekend> weekends = IntStream.range(1, open.size())
                .mapToObj(day -> new Weekend(open.get(day - 1), open.get(day)))
                .filter(gap -> gap.after().isAfter(gap.before().plusDays(2)))
                .toList();
        return first(weekends, gap -> dates.contains(gap.after().minusDays(1)) && !dates.contains(gap.before()))
                .map(gap -> words("early", gap.after().minusDays(1), gap.before()))
                .or(() -> first(
                                weekends,
                                gap -> dates.contains(gap.before().plusDays(1)) && !dates.contains(gap.after()))
                        .map(gap -> words("late", gap.before().plusDays(1), gap.after())));
    }

    private static Optional<Weekend> first(List<Weekend> weekends, Predicate<Weekend> shifted) {
        int needed = Math.min(WEEKENDS_IN_A_ROW, weekends.size());
        return IntStream.range(0, weekends.size())
                .filter(start -> start + needed <= weekends.size()
                        && weekends.subList(start, start + needed).stream().allMatch(shifted))
                .mapToObj(weekends::get)
                .findFirst();
    }

    private static String words(String direction, LocalDate closed, LocalDate open) {
        return "the dates look a day %s: there is a row on %s, when the market is closed, and none on %s, when it is open"
                .formatted(direction, closed, open);
    }
}
