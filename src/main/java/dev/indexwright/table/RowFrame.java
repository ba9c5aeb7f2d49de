package dev.indexwright.table;

import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Window;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Frame;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.problem.InputException;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.BitSet;

/** One row of a file, for a formula to be worked out on. */
record RowFrame(Row row, Vocabulary vocabulary) implements Frame {
    @Override
    public int size() {
        return 1;
    }

    @Override
    public BitSet known() {
        return BitSet.valueOf(new long[] {1});
    }

    @Override
    public Values read(Formula.Input input, Evaluator evaluator) {
        int column = ((Formula.Cell) input).column();
        if (row.isEmpty(column)) {
            return Values.common(Double.NaN);
        }
        return Values.common(
                switch (input.type()) {
                    case NUMBER -> row.number(column);
                    case DATE -> (double) row.date(column).toEpochDay();
                    default -> vocabulary.code(row.text(column));
                });
    }

    @Override
    public BusinessCalendar calendar() {
        throw new InputException(
                row.location(), "data.yaml has no calendar, so it cannot count business days", "count in days instead");
    }

    @Override
    public InputException outsideCalendar(Formula formula, int security, LocalDate date) {
        throw new IllegalStateException("a row has no calendar");
    }

    @Override
    public Values over(Window window) {
        throw new IllegalStateException("a row has no history");
    }
}
