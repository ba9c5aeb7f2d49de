package dev.indexwright.ledger;

import dev.indexwright.result.LedgerRun;
import dev.indexwright.source.Shipped;
import dev.indexwright.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A later engine may add a column, or reorder a sum. Neither is a change to what an earlier one published. */
final class Agreement {
    private static final double TOLERANCE = 1e-9;

    private Agreement() {}

    static boolean areClose(double one, double other) {
        return Double.compare(one, other) == 0
                || Math.abs(one - other) <= TOLERANCE * Math.max(Math.abs(one), Math.abs(other));
    }

    /** If any of the runs is another engine's, puts the published document in place of each recalculated one that agrees with it. */
    static void keepPublished(List<LedgerRun> runs, Contents published, Contents recalculated, Documents documents) {
        if (runs.stream().allMatch(run -> run.engineVersion().equals(Shipped.version()))) {
            return;
        }
        Stream.concat(Contents.daily(), Stream.of(Contents.CONSTITUENTS))
                .forEach(kind -> recalculated.of(kind).replaceAll((day, hash) -> {
                    String stored = published.of(kind).getOrDefault(day, hash);
                    return stored.equals(hash) || agree(documents.get(stored), documents.get(hash)) ? stored : hash;
                }));
    }

    private static boolean agree(String stored, String now) {
        List<String> columns = Csv.columns(now);
        int[] places = Csv.columns(stored).stream().mapToInt(columns::indexOf).toArray();
        List<List<String>> storedRows = Csv.rows(stored);
        List<List<String>> rows = Csv.rows(now);
        return storedRows.size() == rows.size()
                && Arrays.stream(places).allMatch(place -> place >= 0)
                && IntStream.range(0, rows.size())
                        .allMatch(row -> IntStream.range(0, places.length)
                                .allMatch(column -> cellsAgree(
                                        storedRows.get(row).get(column),
                                        rows.get(row).get(places[column]))));
    }

    /** Only a figure with decimals has rounding error; an id may be a whole number. */
    private static boolean cellsAgree(String stored, String now) {
        return stored.equals(now)
                || ((stored + now).contains(".")
                        && !Double.isNaN(Numbers.decimal(stored))
                        && areClose(Numbers.decimal(stored), Numbers.decimal(now)));
    }
}
