package dev.indexwright.market;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One series of someone else's levels, with how finely each is written.
 *
 * @param decimals of each level
 */
public record PublishedLevels(
        String name, NavigableMap<LocalDate, Double> levels, NavigableMap<LocalDate, Integer> decimals) {

    private static final Pattern DECIMALS = Pattern.compile(".*[.,](\\d+)");

    /** So many neighbours do not all end in a zero that has been dropped. */
    private static final int NEIGHBOURING_DAYS = 10;

    private static final int FEWEST_NEIGHBOURS = 5;

    /** Every series of the folder's series table. */
    public static List<PublishedLevels> read(DataFolder folder, Problems problems) {
        Map<String, Series> values = new LinkedHashMap<>();
        Map<String, NavigableMap<LocalDate, Integer>> decimals = new HashMap<>();
        folder.require(MarketTables.SERIES)
                .read(
                        problems,
                        header -> SeriesColumns.open(header, (id, row, date, value) -> {
                            if (!row.isEmpty(value)) {
                                values.computeIfAbsent(id, Series::new)
                                        .add(row.date(date), row.number(value), row.location());
                                decimals.computeIfAbsent(id, any -> new TreeMap<>())
                                        .put(row.date(date), decimals(row.text(value), row.number(value)));
                            }
                        }));
        return values.values().stream()
                .map(series ->
                        new PublishedLevels(series.id(), series.values(), requireNonNull(decimals.get(series.id()))))
                .toList();
    }

    private static int decimals(String text, double value) {
        Matcher written = DECIMALS.matcher(text);
        boolean grouped = value == Math.rint(value) && value >= 1000 && text.matches(".*[.,]\\d{3}");
        return Math.max(
                written.matches() && !grouped ? written.group(1).length() : 0,
                BigDecimal.valueOf(value).stripTrailingZeros().scale());
    }

    /** The most by which a day's level can have been rounded. */
    public double rounding(LocalDate day) {
        Map<LocalDate, Integer> near =
                decimals.subMap(day.minusDays(NEIGHBOURING_DAYS), true, day.plusDays(NEIGHBOURING_DAYS), true);
        return 0.5 * Math.pow(10, -Collections.max((near.size() < FEWEST_NEIGHBOURS ? decimals : near).values()));
    }
}
