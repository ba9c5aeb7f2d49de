package dev.indexwright.construction.measure;

import static java.util.Objects.requireNonNull;

import dev.indexwright.formula.Formula;
import dev.indexwright.formula.columns.Gap;
import dev.indexwright.formula.columns.Gaps;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.universe.KnownSecurity;
import dev.indexwright.universe.Universe;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Each security's row as a day moves through the history, with the columns that have been asked for. */
public final class SecurityRows {
    private final Universe universe;
    private final @Nullable KnownSecurity[] rows;
    private final BitSet known = new BitSet();

    /** Counted from 1970: the day for which each row was fetched, and the day of its next news. */
    private final long[] validFrom;

    private final long[] validUntil;
    private final Map<Formula, Held> columns = new HashMap<>();
    private LocalDate day = LocalDate.MIN;

    /** A column, and the securities whose rows have changed since it was read. */
    private record Held(Values values, BitSet stale) {}

    public SecurityRows(Universe universe) {
        this(universe, new KnownSecurity[universe.table().count()]);
    }

    /** Rows that stand as they are, and are numbered as if each were a security. */
    SecurityRows(Universe universe, @Nullable KnownSecurity[] rows) {
        this.universe = universe;
        this.rows = rows;
        this.validFrom = new long[rows.length];
        this.validUntil = new long[rows.length];
        Arrays.fill(validUntil, Long.MIN_VALUE);
        IntStream.range(0, rows.length).filter(row -> rows[row] != null).forEach(known::set);
    }

    /** Returns the securities whose rows may have changed. */
    public BitSet moveTo(LocalDate next) {
        BitSet news = new BitSet();
        if (next.equals(day)) {
            return news;
        }
        day = next;
        long today = next.toEpochDay();
        for (int security = 0; security < rows.length; security++) {
            if (today < validFrom[security] || today >= validUntil[security]) {
                rows[security] = universe.on(security, next);
                validFrom[security] = today;
                validUntil[security] = universe.nextNewsAfter(security, next).toEpochDay();
                known.set(security, rows[security] != null);
                news.set(security);
            }
        }
        universe.settle();
        columns.values().forEach(column -> column.stale().or(news));
        return news;
    }

    int size() {
        return rows.length;
    }

    /** Not to be changed, and soon out of date. */
    public BitSet known() {
        return known;
    }

    /** Of a known security. */
    public KnownSecurity of(int security) {
        return requireNonNull(rows[security]);
    }

    /** A value that depends on nothing but the row. Only the rows that have changed are read again. */
    Values column(Formula formula, ToDoubleFunction<KnownSecurity> reader) {
        Held held = columns.computeIfAbsent(
                formula, first -> new Held(Values.of(rows.length, security -> Double.NaN), (BitSet) known.clone()));
        if (held.stale().isEmpty()) {
            return held.values();
        }
        Values values = held.values()
                .patched(
                        held.stale(),
                        security -> known.get(security) ? reader.applyAsDouble(of(security)) : Double.NaN);
        if (formula.isNeededCell()) {
            BitSet suspects = held.values().gaps().securities();
            suspects.or(held.stale());
            suspects.and(known);
            values = values.with(Gaps.of(formula, Gap.Cause.LACKING, values.emptyAmong(suspects)));
        }
        columns.put(formula, new Held(values, new BitSet()));
        return values;
    }
}
