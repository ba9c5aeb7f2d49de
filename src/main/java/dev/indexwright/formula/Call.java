package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.table.Column;
import dev.indexwright.text.Keyword;
import dev.indexwright.text.Numbers;
import java.util.List;
import java.util.Locale;

/** An operator, or a function of one security's own values. */
public record Call(String text, Operation operation, List<Formula> parts, FieldType type, Unit unit)
        implements Formula {
    /** What it does. */
    public enum Operation implements Keyword {
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        POWER,
        NEGATE,
        /** Cuts a number to twelve digits, so that 7% of 1,000 is no more than 70. Nobody writes it. */
        TRIM,
        MIN,
        MAX,
        COALESCE,
        ABS,
        SQRT,
        LN,
        EXP,
        ROUND,
        YEAR,
        YEARS_BETWEEN,
        NUMBER_IN;

        /** Whether it is written by name. */
        boolean isFunction() {
            return compareTo(TRIM) > 0;
        }

        @Override
        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether it is a number that arithmetic has made, and whose last digits are therefore noise. */
    static boolean isWorkedOut(Formula formula) {
        boolean given = formula instanceof Literal
                || formula instanceof Column
                || formula instanceof Cell
                || formula instanceof Lookup
                || formula instanceof Daily
                || (formula instanceof Supplied supplied && !supplied.name().equals(Name.MARKET_VALUE));
        return formula.type() == FieldType.NUMBER && !given;
    }

    /** The formula as it is ranked: without the noise, if it has any. */
    public static Formula forRanking(Formula formula) {
        return isWorkedOut(formula) ? trimmed(formula) : formula;
    }

    static Formula trimmed(Formula number) {
        return number instanceof Constant constant
                ? new Constant(constant.text(), constant.type(), Numbers.trimmed(constant.value()))
                : new Call(number.text(), Operation.TRIM, List.of(number), FieldType.NUMBER, number.unit());
    }
}
