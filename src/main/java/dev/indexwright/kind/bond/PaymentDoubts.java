package dev.indexwright.kind.bond;

import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.calc.CouponPeriod;
import dev.indexwright.kind.bond.calc.Redemption;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.DayCount;
import java.time.LocalDate;
import java.util.Optional;

/** Names the payments and accruals that the data calls for, but that the bond's state or price belies. */
final class PaymentDoubts {
    private PaymentDoubts() {}

    /** The row is the latest known. */
    static Optional<String> ofDefault(BondRow row) {
        return !row.has(BondFields.FLAT_DATE) && row.isRatedInDefault()
                ? Optional.of(
                        "it is rated as in default, and still accrues, pays its coupons and is repaid; give it a flat_date if it trades flat")
                : Optional.empty();
    }

    /** For a bond that is first known to trade flat after interest was counted up to a day. */
    static Optional<String> ofLateNews(BondTerms terms, long flatSince, LocalDate countedTo) {
        LocalDate due = terms.periodOn(LocalDate.ofEpochDay(flatSince - 1)).paymentDate();
        return due.toEpochDay() >= flatSince && !due.isAfter(countedTo)
                ? Optional.of(
                        "it has traded flat since %s, but that was not known when the payment of %s was counted; that payment stands"
                                .formatted(LocalDate.ofEpochDay(flatSince), due))
                : Optional.empty();
    }

    /** For a floater whose rates are in the coupons table alone. Its first period's is in its own row. */
    static Optional<String> ofFloatingPeriod(BondRow row, BondTerms terms, LocalDate day) {
        CouponPeriod period = terms.periodOn(day);
        return period.start().isAfter(terms.datedDate())
                        && !period.start().isBefore(row.floatsFrom())
                        && !period.hasOwnStep()
                ? Optional.of(
                        "the coupons table has no rate for its period from %s, so %s runs on; add a row, or give the bond a reference_rate"
                                .formatted(period.start(), Numbers.exact(period.rate())))
                : Optional.empty();
    }

    static Optional<String> ofRepayment(Redemption repaid, double lastPrice, boolean paidInterest) {
        if (repaid.cause() == Redemption.Cause.COMMITTEE) {
            return paidInterest
                            && Quantity.BOND_PRICE.isJump(lastPrice, repaid.price(), 0)
                            && repaid.price() < lastPrice
                    ? Optional.of("the committee writes it down to " + Numbers.exact(repaid.price())
                            + ", but its accrued interest is still paid; give it a flat_date if it trades flat")
                    : Optional.empty();
        }
        String advice = repaid.cause() == Redemption.Cause.PROMISED
                ? "; give it a flat_date if it has defaulted, or a redemptions row with the true price"
                : "";
        return Quantity.BOND_PRICE.isJump(lastPrice, repaid.price(), 0)
                ? Optional.of("it is repaid at %s on %s, but was last priced at %s"
                                .formatted(Numbers.exact(repaid.price()), repaid.date(), Numbers.exact(lastPrice))
                        + advice)
                : Optional.empty();
    }

    static String ofOverAccrual(BondTerms terms, LocalDate day) {
        DayCount dayCount = terms.dayCount().convention();
        String other = switch (dayCount) {
            case THIRTY_360 -> "; " + DayCount.THIRTY_U_360.keyword() + " does not";
            case ACT_365 -> "; " + DayCount.ACT_365_CANADIAN.keyword() + " does not";
            default -> "";
        };
        return "under %s it accrues %s, which is more than its coupon of %s"
                        .formatted(
                                dayCount.keyword(),
                                Numbers.fixed(terms.accrued(day), 6),
                                Numbers.fixed(terms.periodOn(day).coupon(), 6))
                + other;
    }
}
