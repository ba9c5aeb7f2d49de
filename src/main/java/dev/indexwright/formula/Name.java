package dev.indexwright.formula;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that the engine supplies to formulas, beside the columns of a table. A kind adds names of its own.
 *
 * @param parts the columns that it is worked out from, which may not be empty
 * @param yields whether a methodology may take the name for a field, a table or a measure of its own
 * @param span null unless it is written with a length of time, as {@code dividends(12 months)} is
 */
public record Name(
        String keyword,
        FieldType type,
        FormulaNeeds needs,
        Unit unit,
        List<Formula> parts,
        boolean yields,
        @Nullable Span span) {
    /** A length of time that ends on the day. */
    public record Span(int amount, DateUnit step) {
        /** The day before its first. */
        public LocalDate before(LocalDate last, BusinessCalendar calendar) {
            return step.shift(last, -amount, calendar);
        }
    }

    public static final Name IS_MEMBER =
            of("is_member", FieldType.FLAG, Dependence.MEMBERSHIP).reserved();
    public static final Name SELECTED = of("selected", FieldType.FLAG, Dependence.SELECTION);
    public static final Name REBALANCINGS_IN = of("rebalancings_in", FieldType.NUMBER, Dependence.MEMBERSHIP);
    public static final Name REBALANCINGS_OUT = of("rebalancings_out", FieldType.NUMBER, Dependence.MEMBERSHIP);

    /** The latest price on or before the day. */
    public static final Name PRICE = of("price", FieldType.NUMBER, Dependence.PRICING);

    public static final Name LAST_PRICE =
            of("last_price", FieldType.NUMBER, Dependence.PRICING).reserved();

    /** A kind gives it in the security's currency. Formulas see it in dollars, unless all securities share a currency. */
    public static final Name MARKET_VALUE = of(
            "market_value", FieldType.NUMBER, Dependence.ROW, Dependence.DATES, Dependence.PRICING, Dependence.PEERS);

    public static final Name REBALANCE_DATE = date("rebalance_date");
    public static final Name REFERENCE_DATE = date("reference_date");
    public static final Name ANNOUNCEMENT_DATE = date("announcement_date");
    public static final Name NEXT_BUSINESS_DAY = date("next_business_day");
    public static final Name MONTH_END = date("month_end");

    /** The names that the formulas of every kind have. */
    public static final List<Name> COMMON = List.of(
            IS_MEMBER,
            SELECTED,
            REBALANCINGS_IN,
            REBALANCINGS_OUT,
            PRICE,
            LAST_PRICE,
            MARKET_VALUE,
            REBALANCE_DATE,
            REFERENCE_DATE,
            ANNOUNCEMENT_DATE,
            NEXT_BUSINESS_DAY,
            MONTH_END);

    public static Name of(String keyword, FieldType type, Dependence... on) {
        return new Name(keyword, type, FormulaNeeds.of(on), Unit.PLAIN, List.of(), true, null);
    }

    /** A keyword means one thing, and millions of securities ask. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Name name && keyword.equals(name.keyword) && type == name.type;
    }

    @Override
    public int hashCode() {
        return keyword.hashCode();
    }

    private static Name date(String keyword) {
        return of(keyword, FieldType.DATE, Dependence.DATES).reserved();
    }

    /** Only a name that the first release had can be. A later one would break the files that use it. */
    public Name reserved() {
        return new Name(keyword, type, needs, unit, parts, false, span);
    }

    public Name in(Unit other) {
        return new Name(keyword, type, needs, other, parts, yields, span);
    }

    public Name from(Field column) {
        return new Name(keyword, type, needs, unit, List.of(new Formula.Column(column)), yields, span);
    }

    /** As it is written with that length of time. */
    public Name over(String written, Span length) {
        return new Name(written, type, needs, unit, parts, yields, length);
    }
}
