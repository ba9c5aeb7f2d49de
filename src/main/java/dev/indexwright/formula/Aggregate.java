package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.text.Keyword;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A function over a group: {@code sum(par per issuer where c)}.
 *
 * @param per the values that a group shares; none for one group of all
 * @param limit on a share that is {@code capped}; otherwise 0
 */
public record Aggregate(
        String text,
        Statistic statistic,
        Formula subject,
        boolean descending,
        List<Formula> per,
        @Nullable Condition where,
        double limit)
        implements Formula {
    /** What it works out. */
    public enum Statistic implements Keyword {
        SUM,
        MEAN,
        MEDIAN,
        LOWEST,
        HIGHEST,
        ANY,
        COUNT,
        COUNT_DISTINCT,
        RANK,
        PERCENTILE,
        ZSCORE,
        /** A share of the group's total, with what is over a limit shared among the rest. */
        CAPPED;

        /** Whether it is a security's own place in its group, rather than one value for the whole group. */
        public boolean isPlace() {
            return this == RANK || this == PERCENTILE || this == ZSCORE || this == CAPPED;
        }

        boolean keepsUnit() {
            return compareTo(HIGHEST) <= 0;
        }
    }

    @Override
    public FieldType type() {
        return statistic.keepsUnit() || statistic == Statistic.ANY ? subject.type() : FieldType.NUMBER;
    }

    @Override
    public Unit unit() {
        return statistic.keepsUnit() ? TypeRules.sharedUnit(List.of(subject)) : Unit.PLAIN;
    }

    @Override
    public List<Formula> parts() {
        return Stream.of(Stream.of(subject), per.stream(), Stream.<Formula>ofNullable(where))
                .flatMap(some -> some)
                .toList();
    }

    @Override
    public FormulaNeeds needs() {
        return Formula.needsOf(parts()).and(FormulaNeeds.of(Dependence.PEERS));
    }
}
