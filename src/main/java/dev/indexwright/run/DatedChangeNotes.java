package dev.indexwright.run;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.problem.Problems;
import dev.indexwright.text.Dates;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Shorthand;
import dev.indexwright.yaml.YamlParser;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** People expect a change that is dated {@code after} a rebalancing to govern that rebalancing. It does not, and these notes say so. */
public final class DatedChangeNotes {
    private static final int MONTHS_AHEAD = 13;

    private DatedChangeNotes() {}

    public static List<String> of(Definition methodology) {
        if (!(methodology.family() instanceof HoldingFamily family)) {
            return List.of();
        }
        Map<LocalDate, Scalar> firstMentions = new TreeMap<>();
        methodology.files().stream()
                .filter(file -> !file.name().toLowerCase(Locale.ROOT).endsWith(".drl"))
                .flatMap(file -> Shorthand.afterDates(YamlParser.parse(file, new Problems())))
                .forEach(after -> Dates.iso(after.text()).ifPresent(day -> firstMentions.putIfAbsent(day, after)));
        List<String> notes = new ArrayList<>();
        firstMentions.forEach((day, after) -> {
            List<LocalDate> days = new Problems()
                            .attempt(() ->
                                    family.schedule(Optional.empty(), day, day.plusMonths(MONTHS_AHEAD), List.of()))
                            .orElse(List.of())
                            .stream()
                            .map(RebalancingDates::rebalance)
                            .distinct()
                            .toList();
            if (days.size() > 1 && days.get(0).equals(day)) {
                notes.add(
                        "%s: %s is a rebalancing date, so what is dated after it first governs the rebalancing of %s; to govern that of %s too, write 'from: %s'"
                                .formatted(after.location(), day, days.get(1), day, day));
            }
        });
        return notes;
    }
}
