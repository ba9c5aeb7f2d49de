package dev.indexwright.formula.columns;

import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Window;
import dev.indexwright.problem.InputException;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Optional;

/** What formulas are worked out on: things that are numbered from 0, as they stand on one day. */
public interface Frame {
    int size();

    /** Those that have any values. The rest have none worth reading. */
    BitSet known();

    /** Those that a function over a group ranges over. */
    default BitSet population() {
        return known();
    }

    Vocabulary vocabulary();

    /** The evaluator works out whatever is inside the input. */
    Values read(Formula.Input input, Evaluator evaluator);

    /** For a lookup of which the frame knows more than the table does. */
    default Optional<Values> lookUp(Formula.Lookup lookup) {
        return Optional.empty();
    }

    BusinessCalendar calendar();

    /** The fault that a date lies outside the calendar, placed at the row that holds it. */
    InputException outsideCalendar(Formula formula, int security, LocalDate date);

    /** A window that ends on this frame's day. */
    Values over(Window window);
}
