package dev.indexwright.condition;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import java.util.List;

/**
 * A value that the engine supplies to conditions, beside the columns of a table. A kind adds names of its own.
 *
 * @param parts the terms that it is worked out from, which may not be empty
 */
public record Name(String keyword, FieldType type, Dependence dependence, Unit unit, List<Term> parts) {
    public static final Name IS_MEMBER = new Name("is_member", FieldType.FLAG, Dependence.SECURITY_AND_SCHEDULE);

    /** The latest price on or before the reference date. */
    public static final Name LAST_PRICE = new Name("last_price", FieldType.NUMBER, Dependence.SECURITY_AND_SCHEDULE);

    public static final Name REBALANCE_DATE = date("rebalance_date");
    public static final Name REFERENCE_DATE = date("reference_date");
    public static final Name ANNOUNCEMENT_DATE = date("announcement_date");
    public static final Name NEXT_BUSINESS_DAY = date("next_business_day");
    public static final Name MONTH_END = date("month_end");

    /** The names that the conditions of every kind have. */
    public static final List<Name> COMMON = List.of(
            IS_MEMBER, LAST_PRICE, REBALANCE_DATE, REFERENCE_DATE, ANNOUNCEMENT_DATE, NEXT_BUSINESS_DAY, MONTH_END);

    public Name(String keyword, FieldType type, Dependence dependence) {
        this(keyword, type, dependence, Unit.PLAIN, List.of());
    }

    private static Name date(String keyword) {
        return new Name(keyword, FieldType.DATE, Dependence.SCHEDULE);
    }
}
