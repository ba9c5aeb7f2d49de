package dev.indexwright.run.compare;

import dev.indexwright.kind.Definition;
import dev.indexwright.result.RuleChange;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Outline;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds what differs between methodologies, or between the editions of one. */
public final class RuleChanges {

    private RuleChanges() {}

    public static List<RuleChange> between(Definition before, Definition after) {
        return between(texts(before), texts(after));
    }

    private static Map<Outline.Place, String> texts(Definition methodology) {
        Map<Outline.Place, String> texts = new LinkedHashMap<>();
        Outline.of(methodology.editions()).forEach((place, versions) -> texts.put(place, Outline.text(versions)));
        return texts;
    }

    /** By the day after whose close each change took effect. */
    public static NavigableMap<LocalDate, List<RuleChange>> history(Definition methodology) {
        NavigableMap<LocalDate, List<RuleChange>> history = new TreeMap<>();
        List<Dated.Version<Mapping>> editions = methodology.editions().versions();
        for (int later = 1; later < editions.size(); later++) {
            List<RuleChange> changes = between(
                    Outline.of(editions.get(later - 1).value()),
                    Outline.of(editions.get(later).value()));
            if (!changes.isEmpty()) {
                history.put(editions.get(later).validity().after(), changes);
            }
        }
        return history;
    }

    private static List<RuleChange> between(Map<Outline.Place, String> before, Map<Outline.Place, String> after) {
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .map(place -> new RuleChange(
                        place.where(), place.key(), before.getOrDefault(place, ""), after.getOrDefault(place, "")))
                .filter(change -> !change.before().equals(change.after()))
                .toList();
    }
}
