package dev.indexwright.ledger;

import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Says what a later publication does besides adding days. */
final class Remarks {

    private Remarks() {}

    static List<String> on(Recalculation run, NavigableMap<LocalDate, Set<String>> additions, LocalDate published) {
        List<String> remarks = new ArrayList<>();

        Map<String, List<LocalDate>> filled = new TreeMap<>();
        additions
                .headMap(published, true)
                .forEach((day, indices) -> indices.forEach(index ->
                        filled.computeIfAbsent(index, key -> new ArrayList<>()).add(day)));
        filled.forEach((index, days) -> remarks.add("Levels of %s are added to %s already published, from %s to %s."
                .formatted(index, Numbers.count(days.size(), "day"), days.get(0), days.get(days.size() - 1))));
        LocalDate through = Recalculation.lastDay(run.results()).orElseThrow();
        run.recorder().unscaledBaseDays().stream()
                .filter(day -> day.isAfter(published) && !day.isAfter(through))
                .forEach(
                        day -> remarks.add(
                                "The base date " + day
                                        + " has come. Levels stay on the scale that was published; 'restate' scales them to the base value."));
        return remarks;
    }
}
