package dev.indexwright.kind.strategy;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Name;
import dev.indexwright.formula.Scope;
import java.util.List;
import java.util.stream.Stream;

/** The names that a strategy's formulas have beside its own. A component, an input or a measure hides the one whose name it takes. */
final class StrategyNames {
    static final Name LEVEL = Name.of("level", FieldType.NUMBER, Dependence.MARKET);

    /** What a unit of cash has earned since the business day before. */
    static final Name INTEREST = Name.of("interest", FieldType.NUMBER, Dependence.MARKET);

    static final Name DATE = Name.of("date", FieldType.DATE, Dependence.DATES);
    static final Name MONTH = Name.of("month", FieldType.NUMBER, Dependence.DATES);
    static final Name CALENDAR_DAYS = Name.of("calendar_days", FieldType.NUMBER, Dependence.DATES);
    static final Name DAYS_SINCE_REBALANCING = Name.of("days_since_rebalancing", FieldType.NUMBER, Dependence.MARKET);

    /** The furthest that any weight is from its target. */
    static final Name DRIFT = Name.of("drift", FieldType.NUMBER, Dependence.MARKET);

    static final Name COMPONENT = Name.of("component", FieldType.NUMBER, Dependence.ROW, Dependence.MARKET);
    static final Name ID = Name.of("id", FieldType.TEXT, Dependence.ROW);

    /** At the close, before any rebalancing. */
    static final Name WEIGHT = Name.of("weight", FieldType.NUMBER, Dependence.ROW, Dependence.MARKET);

    /** What the weight would be set to. */
    static final Name TARGET = Name.of("target", FieldType.NUMBER, Dependence.ROW, Dependence.MARKET);

    private static final List<Name> ALL = List.of(
            LEVEL, INTEREST, DATE, MONTH, CALENDAR_DAYS, DAYS_SINCE_REBALANCING, DRIFT, COMPONENT, ID, WEIGHT, TARGET);

    private StrategyNames() {}

    static Scope scope(List<NamedSeries> own) {
        return Scope.ofSeries(Stream.concat(
                        own.stream()
                                .map(series -> Name.of(series.name(), FieldType.NUMBER, Dependence.MARKET)
                                        .reserved()),
                        ALL.stream())
                .toList());
    }

    /** Whether it is a component or an input, by its name. Those are the names that no measure can take. */
    static boolean isSeries(Formula formula) {
        return formula instanceof Formula.Supplied supplied && !supplied.name().yields();
    }

    static boolean is(Formula formula, Name name) {
        return formula instanceof Formula.Supplied supplied
                && supplied.name().yields()
                && supplied.name().equals(name);
    }
}
