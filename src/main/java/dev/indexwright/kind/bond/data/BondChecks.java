package dev.indexwright.kind.bond.data;

import static java.util.Objects.requireNonNull;

import dev.indexwright.field.Field;
import dev.indexwright.kind.bond.calc.Frequency;
import dev.indexwright.problem.Problems;
import dev.indexwright.text.Numbers;
import java.util.Collections;
import java.util.List;

/** Finds the rows of the bonds table whose cells contradict each other. */
final class BondChecks {

    private BondChecks() {}

    static void check(BondRow bond, Problems problems) {
        inOrder(bond, BondFields.DATED_DATE, BondFields.MATURITY, problems);
        inOrder(bond, BondFields.DATED_DATE, BondFields.FIRST_COUPON_DATE, problems);
        if (bond.value(BondFields.FIRST_COUPON_DATE) > bond.value(BondFields.MATURITY)) {
            problems.error(bond.location(), "bond " + bond.id() + " has its first coupon after its maturity");
        }
        if (bond.text(BondFields.COUPON_TYPE).equals(CouponType.ZERO.keyword())
                && Math.abs(bond.value(BondFields.COUPON)) > 0) {
            problems.error(
                    bond.location(),
                    "bond " + bond.id() + " is a zero-coupon bond with a coupon of "
                            + Numbers.exact(bond.value(BondFields.COUPON)));
        }
        if (bond.text(BondFields.FREQUENCY).equals(Frequency.NEVER.keyword())
                && (Math.abs(bond.value(BondFields.COUPON)) > 0
                        || bond.has(BondFields.REFERENCE_RATE)
                        || bond.couponType() == CouponType.FLOATING)) {
            problems.error(
                    bond.location(),
                    "bond " + bond.id() + " pays a coupon, but its frequency is 0",
                    "only a zero-coupon bond has that frequency");
        }
        checkSeriesTerms(bond, problems);
        if (bond.has(BondFields.COUPON_DATES)) {
            int stated = ConventionText.couponDates(bond.text(BondFields.COUPON_DATES))
                    .orElseThrow()
                    .size();
            bond.keyword(BondFields.FREQUENCY, Frequency.class)
                    .filter(frequency -> frequency.perYear() != stated)
                    .ifPresent(frequency -> problems.error(
                            bond.location(),
                            "bond " + bond.id() + " has " + Numbers.count(stated, "coupon date")
                                    + ", but its frequency is " + frequency.keyword()));
        }
    }

    private static void checkSeriesTerms(BondRow bond, Problems problems) {
        if (bond.has(BondFields.INFLATION_INDEX) && !(bond.value(BondFields.BASE_INDEX) > 0)) {
            problems.error(
                    bond.location(),
                    "bond " + bond.id() + " has an inflation_index, and no base_index above zero",
                    "give the reference index of its dated date");
        }
        if (bond.value(BondFields.RATE_FLOOR) > bond.value(BondFields.RATE_CAP)) {
            problems.error(bond.location(), "bond " + bond.id() + " has a rate_floor above its rate_cap");
        }
        if (bond.has(BondFields.REFERENCE_RATE)
                && !bond.has(BondFields.COUPON)
                && bond.has(BondFields.DATED_DATE)
                && bond.couponType() != CouponType.ZERO
                && bond.floatsFrom()
                        .isAfter(Collections.max(
                                List.of(bond.asOf(), requireNonNull(bond.date(BondFields.DATED_DATE)))))) {
            problems.error(
                    bond.location(),
                    "bond %s has a reference_rate and no coupon, but as a %s bond it is not floating"
                            .formatted(bond.id(), bond.couponType().keyword()),
                    "give its fixed coupon, or write coupon_type floating");
        }
    }

    private static void inOrder(BondRow bond, Field earlier, Field later, Problems problems) {
        if (bond.value(later) <= bond.value(earlier)) {
            problems.error(
                    bond.location(),
                    "bond %s has %s %s, which is not after its issue or dated date, %s"
                            .formatted(bond.id(), later.name(), bond.date(later), bond.date(earlier)));
        }
    }
}
