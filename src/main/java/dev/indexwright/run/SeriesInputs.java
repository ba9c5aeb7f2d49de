package dev.indexwright.run;

import dev.indexwright.kind.Needs;
import dev.indexwright.market.SeriesTable;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The series of the data that a run's families need. */
final class SeriesInputs {
    private final Needs needs;
    private final Optional<SeriesTable> table;

    /** A folder of only recent rows may lack a series altogether. */
    SeriesInputs(Needs needs, DataFolder folder, Problems problems, boolean recentRows) {
        List<String> ids = Stream.concat(needs.levels().stream(), needs.rates().stream())
                .distinct()
                .toList();
        List<String> optional = !needs.optional().isEmpty() && SeriesTable.isIn(folder) ? needs.optional() : List.of();
        Set<String> keys = Stream.concat(ids.stream(), optional.stream())
                .map(SeriesTable::key)
                .collect(Collectors.toSet());
        List<String> suffixes =
                needs.factorSuffixes().stream().map(SeriesTable::key).toList();
        this.needs = needs;
        this.table = keys.isEmpty() && suffixes.isEmpty()
                ? Optional.empty()
                : problems.attempt(() -> new SeriesTable(
                        folder, key -> keys.contains(key) || suffixes.stream().anyMatch(key::endsWith), problems));
        table.filter(any -> !recentRows)
                .ifPresent(series -> ids.forEach(id -> problems.attempt(() -> series.require(id))));
    }

    /** Names what is hard to believe of each series as a whole. */
    void doubt(BusinessCalendar calendar, Doubts doubts) {
        table.ifPresent(all -> {
            all.all()
                    .forEach(series -> doubts.checkDates(
                            series.location(LocalDate.MIN),
                            series.id(),
                            series.values().navigableKeySet(),
                            calendar));
            needs.rates()
                    .forEach(id -> all.find(id)
                            .ifPresent(rate ->
                                    doubts.checkInterestRates(rate.location(LocalDate.MIN), id, rate.values())));
            needs.levels()
                    .forEach(id -> all.find(id)
                            .ifPresent(
                                    levels -> doubts.checkLevels(levels.location(LocalDate.MIN), id, levels.values())));
        });
    }

    Optional<SeriesTable> table() {
        return table;
    }
}
