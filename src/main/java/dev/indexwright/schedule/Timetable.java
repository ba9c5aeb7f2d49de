package dev.indexwright.schedule;

import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a family's rebalancing dates follow from. The calendar already has any closures in it. */
public record Timetable(BusinessCalendar calendar, Dated<Edition> editions) {
    /** The indices, by position, that have had one schedule at all times. */
    public record Track(int number, List<Integer> indices, Dated<Schedule> schedule) {}

    public List<Track> tracks() {
        Map<Dated<Schedule>, List<Integer>> bySchedule = IntStream.range(
                        0, editions.latest().indices().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> editions.map(
                                edition -> edition.scheduleOf(index).anywhere()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Track> tracks = new ArrayList<>();
        bySchedule
                .values()
                .forEach(indices -> tracks.add(new Track(
                        tracks.size(), indices, editions.map(edition -> edition.scheduleOf(indices.get(0))))));
        return tracks;
    }

    /** The close at which an index has its first level. */
    public LocalDate firstValueDay(int index) {
        return calendar.closeOf(editions.latest().indices().get(index).history().firstValueDate());
    }

    /** The close at which an index has its last level; {@link LocalDate#MAX} if it does not end. */
    public LocalDate lastValueDay(int index) {
        return calendar.closeOf(editions.latest().indices().get(index).history().lastValueDate());
    }

    LocalDate baseDay(int index) {
        return calendar.closeOf(editions.latest().indices().get(index).history().baseDate());
    }
}
