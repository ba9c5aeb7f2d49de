package dev.indexwright.kind.equity;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.DateUnit;
import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Name;
import dev.indexwright.formula.Scope;
import dev.indexwright.kind.equity.data.StockFields;
import dev.indexwright.methodology.Requirement;
import java.util.List;
import java.util.stream.Stream;

/** What the formulas of an equity methodology can read, and what every stock must meet. */
final class EquityNames {

    static final Name SHARES = Name.of("shares", FieldType.NUMBER, Dependence.ROW, Dependence.MARKET);

    static final Name DIVIDENDS = Name.of("dividends", FieldType.NUMBER, Dependence.ROW, Dependence.MARKET)
            .over("dividends", new Name.Span(1, DateUnit.YEARS));
    static final Name FLOAT = Name.of("float", FieldType.NUMBER, Dependence.ROW, Dependence.MARKET);

    /** These two are restated to the units of the reference date. */
    static final Name ADJUSTED_PRICE = Name.of("adjusted_price", FieldType.NUMBER, Dependence.ROW, Dependence.PRICING);

    static final Name TOTAL_RETURN_PRICE =
            Name.of("total_return_price", FieldType.NUMBER, Dependence.ROW, Dependence.PRICING);
    static final Name ON_LIST =
            Name.of("on_list", FieldType.FLAG, Dependence.ROW, Dependence.DATES).reserved();

    static final Scope STANDARD = new Scope(
            StockFields.STANDARD,
            Stream.concat(
                            Stream.of(SHARES, FLOAT, DIVIDENDS, ADJUSTED_PRICE, TOTAL_RETURN_PRICE, ON_LIST),
                            Name.COMMON.stream())
                    .toList());

    static final Requirement LISTED = Requirement.of(
            "list",
            "The stock is on the membership list on the next business day.",
            "on_list",
            Requirement.Role.SCREEN,
            STANDARD);
    static final Requirement PRICED = Requirement.of(
            "price",
            "The stock has had a price by the reference date.",
            "last_price is not empty",
            Requirement.Role.SCREEN,
            STANDARD);
    private static final Requirement TERMS = Requirement.of(
            "terms", "The stock has a currency.", "currency is not empty", Requirement.Role.TERMS, STANDARD);

    private EquityNames() {}

    static List<Requirement> requirements(boolean listed) {
        return listed ? List.of(LISTED, TERMS, PRICED) : List.of(TERMS, PRICED);
    }
}
