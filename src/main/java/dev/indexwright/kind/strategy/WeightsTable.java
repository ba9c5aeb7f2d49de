package dev.indexwright.kind.strategy;

import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.Warning;
import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.ExportHeadings;
import dev.indexwright.table.Header;
import dev.indexwright.table.Layout;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.table.TableFormat;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The table of target weights. The rows of one date are the whole of an index's weights from that date. */
final class WeightsTable {
    private static final Layout LAYOUT = Layout.of(
            "weights",
            Column.needed("date", ColumnType.DATE, ExportHeadings.DAY),
            Column.needed("id", ColumnType.TEXT, "component, ticker, symbol"),
            Column.needed("weight", ColumnType.FRACTION, "target weight"),
            Column.optional("index", ColumnType.WORD, "index id"));

    static final TableFormat FORMAT = TableFormat.of(LAYOUT, TableFormat.Trait.DAILY);

    /** No one component is held at ten times an index's value. */
    private static final double LEAST_PERCENT = 10;

    private record Key(String index, LocalDate day, String component) {}

    private final Map<String, NavigableMap<LocalDate, Map<String, Double>>> byIndex = new HashMap<>();
    private final UniqueRows<Key> seen = new UniqueRows<>();
    private final List<Strategy> indices;
    private final boolean missing;

    /** It is read only if one of the indices takes its weights from it. Rows that name another methodology's index are passed over. */
    WeightsTable(List<Strategy> all, DataFolder folder, Problems problems, Doubts doubts) {
        this.indices = all.stream().filter(Strategy::readsTable).toList();
        Optional<Table> table = indices.isEmpty() ? Optional.empty() : folder.find(LAYOUT);
        this.missing = !indices.isEmpty() && table.isEmpty();
        table.ifPresent(rows -> rows.read(problems, header -> {
            header.require();
            header.warnOfSlips(problems);
            return row -> read(header, row, doubts);
        }));
    }

    /** Records an error if an index needs the table, and the folder has none. */
    void requireFound(DataFolder folder, Problems problems) {
        if (missing) {
            problems.error(
                    folder.location(),
                    "index " + indices.get(0).id() + " takes its weights from a weights table, and there is none",
                    "add weights.csv with date, id and weight, or give the index 'weights'");
        }
    }

    static boolean looksLikePercent(double weight) {
        return Math.abs(weight) >= LEAST_PERCENT;
    }

    private void read(Header header, Row row, Doubts doubts) {
        String named = row.text(header.column("index"));
        LocalDate day = row.date(header.column("date"));
        int id = header.column("id");
        double weight = row.number(header.column("weight"));
        if (looksLikePercent(weight)) {
            doubts.add(
                    row.location(),
                    row.text(id),
                    Warning.Type.WRONG_UNIT,
                    "a weight of " + Numbers.exact(weight) + " looks like percent",
                    "weights are read as fractions, so write 0.6 or 60%");
        }
        List<Strategy> meant = indices.stream()
                .filter(index -> named.isEmpty() || index.listing().answersTo(named))
                .toList();
        if (meant.isEmpty()) {
            doubts.add(
                    row.location(),
                    named,
                    Warning.Type.INPUT,
                    "no strategy that reads this table is called " + named,
                    "its rows are not used");
        }
        for (Strategy index : meant) {
            String written = row.requiredText(id);
            String component = Stream.concat(
                            index.components().stream()
                                    .filter(each -> each.name().equalsIgnoreCase(written)),
                            index.components().stream()
                                    .filter(each -> each.series().id().equalsIgnoreCase(written)))
                    .map(NamedSeries::name)
                    .findFirst()
                    .orElseThrow(() -> row.error(
                            id,
                            "is not a component of index " + index.id(),
                            Suggestions.hint(
                                    written,
                                    index.components().stream()
                                            .map(NamedSeries::name)
                                            .toList())));
            if (seen.isNew(
                    new Key(index.id(), day, component),
                    Numbers.exact(weight),
                    row,
                    () -> "the weight of " + component + " on " + day)) {
                byIndex.computeIfAbsent(index.id(), none -> new TreeMap<>())
                        .computeIfAbsent(day, none -> new HashMap<>())
                        .put(component, weight);
            }
        }
    }

    /** By date, and then by the component's name. */
    NavigableMap<LocalDate, Map<String, Double>> of(Strategy index) {
        return byIndex.getOrDefault(index.id(), Collections.emptyNavigableMap());
    }
}
