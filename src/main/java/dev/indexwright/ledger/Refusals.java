package dev.indexwright.ledger;

import static java.util.Objects.requireNonNull;

import dev.indexwright.result.LevelChange;
import dev.indexwright.result.Reason;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what a publication would change that has already gone out. */
record Refusals(Contents published, Contents draft, Documents documents, LocalDate through) {
    private static final int MOST_LISTED = 20;

    /** The openings are those that the run worked out. */
    List<Reason> of(List<LevelChange> changes, Contents openings) {
        if (!changes.isEmpty()) {
            Map<String, LevelChange> first = new LinkedHashMap<>();
            changes.forEach(change -> first.putIfAbsent(change.index(), change));
            return Stream.concat(
                            backdated(),
                            first.values().stream()
                                    .map(change -> new Reason(
                                            Reason.Check.CHANGED_LEVEL,
                                            change.date(),
                                            change.index(),
                                            "",
                                            "the level of %s was published as %s, and would be %s"
                                                    .formatted(
                                                            change.index(),
                                                            Numbers.exact(change.published()),
                                                            Double.isNaN(change.recalculated())
                                                                    ? "withdrawn"
                                                                    : Numbers.exact(change.recalculated())))))
                    .toList();
        }
        List<Reason> reasons = Stream.concat(
                        backdated(),
                        published.of(Contents.CONSTITUENTS).keySet().stream().flatMap(this::constituents))
                .limit(MOST_LISTED)
                .toList();
        return reasons.isEmpty() ? opening(openings) : reasons;
    }

    /** The indices that have published levels on a day. A new index brings its own history, which changes nothing. */
    private Set<String> indicesOn(String day) {
        NavigableMap<String, String> levels = published.of(Contents.LEVELS);
        return Stream.ofNullable(levels.floorEntry(day))
                .flatMap(close -> documents.rows(close.getValue()).stream())
                .map(row -> row.get(1))
                .collect(Collectors.toSet());
    }

    private Stream<Reason> backdated() {
        return draft.of(Contents.CONSTITUENTS).headMap(through.toString(), true).entrySet().stream()
                .filter(day -> !published.of(Contents.CONSTITUENTS).containsKey(day.getKey()))
                .flatMap(day -> {
                    Set<String> known = indicesOn(day.getKey());
                    return Csv.column(documents.get(day.getValue()), "index")
                            .filter(known::contains)
                            .limit(1)
                            .map(index -> new Reason(
                                    Reason.Check.BACKDATED_REBALANCING,
                                    LocalDate.parse(day.getKey()),
                                    index,
                                    "",
                                    "a rebalancing would fall on this day, which was published without one. If the market is closed on the rebalancing's own day, add a 'move-rebalancing' to a day after "
                                            + through + " to the committee table"));
                });
    }

    private Stream<Reason> constituents(String day) {
        String before = requireNonNull(published.of(Contents.CONSTITUENTS).get(day));
        String after = draft.of(Contents.CONSTITUENTS).getOrDefault(day, "");
        if (after.equals(before)) {
            return Stream.empty();
        }
        Set<String> known = Stream.concat(indicesOn(day).stream(), Csv.column(documents.get(before), "index"))
                .collect(Collectors.toSet());
        return PortfolioDifferences.between(
                        documents.get(before), after.isEmpty() ? "" : documents.get(after), known::contains, true)
                .stream()
                .map(one -> new Reason(
                        Reason.Check.CHANGED_CONSTITUENTS,
                        LocalDate.parse(day),
                        one.index(),
                        one.id(),
                        "against the constituents that were published, " + one));
    }

    /** A removal at the last close changes how the next day opens, and no level or rebalancing. */
    List<Reason> opening(Contents openings) {
        String before = published.of(Contents.OPENING).get(through.toString());
        String after = openings.of(Contents.OPENING).get(through.toString());
        return before == null || before.equals(after)
                ? List.of()
                : Openings.changed(documents.rows(before), after == null ? List.of() : documents.rows(after)).stream()
                        .map(index -> new Reason(
                                Reason.Check.CHANGED_CONSTITUENTS,
                                through,
                                index,
                                "",
                                "the weights with which " + index
                                        + " opens after this close were published, and would change"))
                        .toList();
    }
}
