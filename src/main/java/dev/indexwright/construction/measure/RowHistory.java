package dev.indexwright.construction.measure;

import dev.indexwright.calc.BitSets;
import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Recall;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Gaps;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.universe.KnownSecurity;
import dev.indexwright.universe.Universe;
import dev.indexwright.universe.ValuationDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Every row that each security has had, side by side, so that {@code ever} and {@code since} test them all as one column. */
final class RowHistory {
    private final Lookback lookback;
    private final SecurityRows rows;

    /** Counted from 1970. */
    private final long[] knownFrom;

    /** Each security's first row, and then the number of rows. */
    private final int[] firsts;

    private @Nullable Evaluator timeless;

    RowHistory(Lookback lookback) {
        Universe universe = lookback.universe();
        List<KnownSecurity> all = new ArrayList<>();
        LongStream.Builder days = LongStream.builder();
        this.lookback = lookback;
        this.firsts = new int[universe.table().count() + 1];
        for (int security = 0; security < universe.table().count(); security++) {
            for (LocalDate day = LocalDate.MIN;
                    !day.equals(LocalDate.MAX);
                    day = universe.nextNewsAfter(security, day)) {
                KnownSecurity row = universe.on(security, day);
                if (row != null) {
                    all.add(row);
                    days.add(day.toEpochDay());
                }
            }
            firsts[security + 1] = all.size();
        }
        universe.settle();
        this.knownFrom = days.build().toArray();
        this.rows = new SecurityRows(universe, all.toArray(KnownSecurity[]::new));
    }

    /** It looks at no row that became known after the reference date. */
    Values of(Recall recall, ValuationDay day) {
        DayFrame frame = new DayFrame(lookback, () -> rows, rows.size(), rows.known(), day);
        if (timeless == null) {
            timeless = new Evaluator(frame);
        }
        Values tested = timeless.varied(frame, Dependence.DATES).of(recall.subject());
        BitSet lacking = tested.gaps().lacks().securities();
        IntPredicate holds = row -> tested.holds(row) && !lacking.get(row);
        long today = day.dates().reference().toEpochDay();
        Values values = Values.of(firsts.length - 1, security -> {
            boolean ever = false;
            double since = Double.NaN;
            for (int row = firsts[security]; row < firsts[security + 1] && knownFrom[row] <= today; row++) {
                boolean starts = holds.test(row) && (row == firsts[security] || !holds.test(row - 1));
                since = starts ? start(row) : holds.test(row) ? since : Double.NaN;
                ever |= starts;
            }
            return recall.when() == Recall.When.SINCE ? since : ever ? 1 : 0;
        });
        // An empty cell in an old row is passed over. One in the row that stands leaves the answer open, unless an old
        // row settled it.
        Gaps lacks = tested.gaps()
                .lacks()
                .map((gap, empty) -> BitSets.of(IntStream.range(0, firsts.length - 1)
                        .filter(security -> !(recall.when() == Recall.When.EVER && values.holds(security))
                                && IntStream.range(firsts[security], firsts[security + 1])
                                        .filter(row -> knownFrom[row] <= today)
                                        .max()
                                        .stream()
                                        .anyMatch(empty::get))));
        return values.with(lacks.and(tested.gaps()
                .faults()
                .map((gap, faulty) -> BitSets.of(IntStream.range(0, firsts.length - 1)
                        .filter(security -> IntStream.range(firsts[security], firsts[security + 1])
                                .anyMatch(row -> faulty.get(row) && knownFrom[row] <= today))))));
    }

    private double start(int row) {
        return knownFrom[row] == LocalDate.MIN.toEpochDay() ? rows.of(row).row().firstDay() : (double) knownFrom[row];
    }
}
