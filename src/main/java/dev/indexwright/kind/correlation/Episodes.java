package dev.indexwright.kind.correlation;

import dev.indexwright.market.WarningLog;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Gathers a warning that holds day after day into one, with its first and last day. */
final class Episodes {

    private record Subject(String id, Warning.Type type, String detail) {}

    private final Map<Subject, NavigableSet<LocalDate>> days = new LinkedHashMap<>();

    void add(LocalDate day, String id, Warning.Type type, String detail) {
        days.computeIfAbsent(new Subject(id, type, detail), subject -> new TreeSet<>())
                .add(day);
    }

    /** What was noted of a pair or its series on a day. */
    List<String> on(LocalDate day, Set<String> ids) {
        return days.entrySet().stream()
                .filter(each ->
                        ids.contains(each.getKey().id()) && each.getValue().contains(day))
                .map(each -> each.getKey().id() + ": " + each.getKey().detail())
                .toList();
    }

    void flag(WarningLog warnings) {
        days.forEach((subject, dates) -> warnings.add(
                dates.first(),
                "",
                subject.id(),
                subject.type(),
                subject.detail()
                        + (dates.size() == 1
                                ? ""
                                : " (on " + Numbers.count(dates.size(), "day") + " up to " + dates.last() + ")")));
    }
}
