package dev.indexwright.kind.bond;

import dev.indexwright.condition.Dependence;
import dev.indexwright.condition.Name;
import dev.indexwright.condition.Scope;
import dev.indexwright.condition.Term;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.methodology.Requirement;
import java.util.List;
import java.util.stream.Stream;

/** What the conditions of a bond methodology can read, and what every bond must meet. */
final class BondNames {
    static final Name LOWEST_RATING = new Name("lowest_rating", FieldType.RATING, Dependence.SECURITY);
    static final Name EFFECTIVE_MATURITY =
            new Name("effective_maturity", FieldType.DATE, Dependence.SECURITY, Unit.END_DATE, List.of());

    /** Par less what is repaid up to the rebalancing. */
    static final Name FACE_HELD = new Name(
            "face_held",
            FieldType.NUMBER,
            Dependence.SECURITY_AND_SCHEDULE,
            Unit.MONEY,
            List.of(new Term.Column(BondFields.PAR)));

    static final Scope STANDARD = new Scope(
            BondFields.STANDARD,
            Stream.concat(Stream.of(LOWEST_RATING, EFFECTIVE_MATURITY, FACE_HELD), Name.COMMON.stream())
                    .toList(),
            List.of());

    static final List<Requirement> REQUIREMENTS = List.of(
            Requirement.of(
                    "terms",
                    "The bond has the terms that it takes to value it.",
                    "currency is not empty and par is not empty and dated_date is not empty and (coupon_type = 'zero'"
                            + " or coupon is not empty and frequency is not empty and day_count is not empty)",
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
}
