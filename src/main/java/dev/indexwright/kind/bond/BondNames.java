package dev.indexwright.kind.bond;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Name;
import dev.indexwright.formula.Scope;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.methodology.Requirement;
import java.util.List;
import java.util.stream.Stream;

/** What the formulas of a bond methodology can read, and what every bond must meet. */
final class BondNames {
    static final Name LOWEST_RATING =
            Name.of("lowest_rating", FieldType.RATING, Dependence.ROW).reserved();
    static final Name HIGHEST_RATING = Name.of("highest_rating", FieldType.RATING, Dependence.ROW);
    static final Name MIDDLE_RATING = Name.of("middle_rating", FieldType.RATING, Dependence.ROW);
    static final Name AVERAGE_RATING = Name.of("average_rating", FieldType.RATING, Dependence.ROW);
    static final List<Name> RATINGS = List.of(LOWEST_RATING, HIGHEST_RATING, MIDDLE_RATING, AVERAGE_RATING);

    static final Name EFFECTIVE_MATURITY = Name.of("effective_maturity", FieldType.DATE, Dependence.ROW)
            .in(Unit.END_DATE)
            .reserved();

    /** Par less what is repaid up to the rebalancing. */
    static final Name FACE_HELD = Name.of("face_held", FieldType.NUMBER, Dependence.ROW, Dependence.DATES)
            .in(Unit.MONEY)
            .from(BondFields.PAR)
            .reserved();

    static final Name YIELD = analytic("yield").in(Unit.PERCENT);
    static final Name YIELD_TO_WORST = analytic("yield_to_worst").in(Unit.PERCENT);
    static final Name MODIFIED_DURATION = analytic("modified_duration");
    static final Name CONVEXITY = analytic("convexity");

    static final Scope STANDARD = new Scope(
            BondFields.STANDARD,
            Stream.of(
                            RATINGS,
                            List.of(EFFECTIVE_MATURITY, FACE_HELD, YIELD, YIELD_TO_WORST, MODIFIED_DURATION, CONVEXITY),
                            Name.COMMON)
                    .flatMap(List::stream)
                    .toList());

    static final List<Requirement> REQUIREMENTS = List.of(
            Requirement.of(
                    "terms",
                    "The bond has the terms that it takes to value it.",
                    "currency is not empty and par is not empty and dated_date is not empty and (coupon_type = 'zero'"
                            + " or (coupon is not empty or reference_rate is not empty) and frequency is not empty and day_count is not empty)",
                    Requirement.Role.TERMS,
                    STANDARD),
            Requirement.of(
                    "price",
                    "The bond has had a price by the reference date.",
                    "last_price is not empty",
                    Requirement.Role.SCREEN,
                    STANDARD),
            Requirement.of(
                    "outstanding",
                    "Something is left to hold on the rebalancing date.",
                    "face_held > 0",
                    Requirement.Role.DELETE,
                    STANDARD));

    private BondNames() {}

    private static Name analytic(String keyword) {
        return Name.of(keyword, FieldType.NUMBER, Dependence.ROW, Dependence.MARKET);
    }
}
