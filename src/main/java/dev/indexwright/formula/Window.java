package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.text.Keyword;
import java.util.List;
import java.util.Locale;

/**
 * A function of earlier business days: {@code moving_mean(volume, 20)}.
 *
 * @param decay of an {@code ewma}; otherwise 0
 */
public record Window(String text, Statistic statistic, List<Formula> parts, int days, double decay) implements Formula {
    /** Ten years, for all the windows that are inside one another together. */
    public static final int LONGEST = 2600;

    /** What it works out. */
    public enum Statistic implements Keyword {
        LAG,
        CHANGE,
        MOVING_MEAN,
        MOVING_SUM,
        MOVING_MIN,
        MOVING_MAX,
        MOVING_MEDIAN,
        MOVING_STDEV,
        MOVING_CORRELATION,
        EWMA;

        @Override
        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public FieldType type() {
        return parts.get(0).type();
    }

    @Override
    public Unit unit() {
        return statistic == Statistic.CHANGE || statistic == Statistic.MOVING_CORRELATION
                ? Unit.PLAIN
                : TypeRules.sharedUnit(parts);
    }

    @Override
    public FormulaNeeds needs() {
        FormulaNeeds inner = Formula.needsOf(parts).atReference().and(FormulaNeeds.of(Dependence.MARKET));
        return new FormulaNeeds(
                inner.on(), inner.days() + reach(), inner.fromStart() || statistic == Statistic.EWMA, inner.rules());
    }

    /** How many business days before its last it starts. */
    public int reach() {
        return statistic == Statistic.LAG || statistic == Statistic.CHANGE ? days : days - 1;
    }
}
