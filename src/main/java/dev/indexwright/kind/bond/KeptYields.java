package dev.indexwright.kind.bond;

import dev.indexwright.kind.KindCache;
import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.Bonds;
import dev.indexwright.result.ShortYield;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The yields that earlier runs on the same data have solved. An edit to a methodology changes few of them.
 * Each is kept with all that it came from, and is given back only for the same.
 */
final class KeptYields implements KindCache.Entry {

    private static final long BUDGET = 128L << 20;

    /** The dirty price, the settlement date, and the six measures. */
    private static final int CELLS = 8;

    private final Map<LocalDate, Day> days = new HashMap<>();
    private final long budget;
    private @Nullable Bonds bonds;

    KeptYields() {
        this(BUDGET);
    }

    private KeptYields(long budget) {
        this.budget = budget;
    }

    /** For a run that no other follows. */
    static KeptYields none() {
        return new KeptYields(0);
    }

    /** Kept data is read again whenever any of its files differs, so the same bonds mean the same data. */
    Day on(LocalDate day, Bonds table) {
        if (!table.equals(bonds)) {
            days.clear();
            bonds = table;
        }
        if (!days.containsKey(day) && (days.size() + 1L) * table.count() * CELLS * Double.BYTES > budget) {
            return new Day(0);
        }
        return days.computeIfAbsent(day, any -> new Day(table.count()));
    }

    /** Several threads may use it, each for bonds of its own. */
    static final class Day {

        private final @Nullable BondRow[] rows;
        private final double[] cells;

        private Day(int bonds) {
            this.rows = new BondRow[bonds];
            this.cells = new double[CELLS * bonds];
        }

        BondAnalytics of(YieldSolver solver, int bond, BondRow row, BondTerms terms, double dirtyPrice) {
            // Series and calendars are a run's own, so what depends on them is not kept.
            if (rows.length == 0
                    || terms.readsSeries()
                    || terms.readsCalendar()
                    || solver.shortYield() != ShortYield.BOND) {
                return solver.of(bond, row, terms, dirtyPrice);
            }
            int at = CELLS * bond;
            double settlement = (double) solver.settlement().toEpochDay();
            if (row.equals(rows[bond]) && cells[at] == dirtyPrice && cells[at + 1] == settlement) {
                return new BondAnalytics(
                        cells[at + 2], cells[at + 3], cells[at + 4], cells[at + 5], cells[at + 6], cells[at + 7]);
            }
            BondAnalytics solved = solver.of(bond, row, terms, dirtyPrice);
            double[] kept = {
                dirtyPrice,
                settlement,
                solved.yield(),
                solved.yieldToWorst(),
                solved.modifiedDuration(),
                solved.convexity(),
                solved.years(),
                solved.averageLife()
            };
            System.arraycopy(kept, 0, cells, at, CELLS);
            rows[bond] = row;
            return solved;
        }
    }

    @Override
    public void close() {
        days.clear();
    }
}
