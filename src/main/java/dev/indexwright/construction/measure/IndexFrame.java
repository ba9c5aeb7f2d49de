package dev.indexwright.construction.measure;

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
import java.util.Optional;
import java.util.function.Function;

/** A day as one index sees it. The index gives the inputs that it knows, and the day gives the rest. */
public record IndexFrame(Frame day, Function<Formula.Input, Optional<Values>> own) implements Frame {
    @Override
    public int size() {
        return day.size();
    }

    @Override
    public BitSet known() {
        return day.known();
    }

    @Override
    public BitSet population() {
        return day.population();
    }

    @Override
    public Vocabulary vocabulary() {
        return day.vocabulary();
    }

    @Override
    public Values read(Formula.Input input, Evaluator evaluator) {
        return own.apply(input).orElseGet(() -> day.read(input, evaluator));
    }

    @Override
    public BusinessCalendar calendar() {
        return day.calendar();
    }

    @Override
    public InputException outsideCalendar(Formula formula, int security, LocalDate date) {
        return day.outsideCalendar(formula, security, date);
    }

    @Override
    public Values over(Window window) {
        return day.over(window);
    }
}
