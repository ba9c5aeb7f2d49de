package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.market.Series;
import dev.indexwright.market.SeriesTable;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The series that bonds and their cash depend on.
 *
 * @param rates the names of the interest rates among them
 * @param table empty if nothing names a series, or the folder has none. A missing value is an error only once it is needed
 */
public record BondSeries(SortedSet<String> rates, SortedSet<String> priceIndices, Optional<SeriesTable> table) {
    static BondSeries read(DataFolder folder, Bonds bonds, List<String> cashRates, Problems problems) {
        SortedSet<String> rates =
                named(bonds.allRows().filter(BondRow::followsReferenceRate), BondFields.REFERENCE_RATE);
        rates.addAll(cashRates);
        SortedSet<String> priceIndices = named(bonds.allRows(), BondFields.INFLATION_INDEX);
        Set<String> keys = Stream.concat(rates.stream(), priceIndices.stream())
                .map(SeriesTable::key)
                .collect(Collectors.toSet());
        return new BondSeries(
                rates,
                priceIndices,
                keys.isEmpty() || !SeriesTable.isIn(folder)
                        ? Optional.empty()
                        : problems.attempt(() -> new SeriesTable(folder, keys::contains, problems)));
    }

    private static SortedSet<String> named(Stream<BondRow> rows, Field column) {
        return rows.filter(row -> row.has(column))
                .map(row -> row.text(column))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public Optional<Series> find(String name) {
        return table.flatMap(all -> all.find(name));
    }

    /** The days of its values that are not the first of a month. A monthly series has none. */
    public static Stream<LocalDate> midMonthDays(Series series) {
        return series.values().keySet().stream().filter(day -> day.getDayOfMonth() != 1);
    }

    /** Whether a price index is given day by day, so that a close reads its values of later days. */
    public boolean readsAhead() {
        return priceIndices.stream()
                .flatMap(name -> find(name).stream())
                .anyMatch(series -> midMonthDays(series).findAny().isPresent());
    }
}
