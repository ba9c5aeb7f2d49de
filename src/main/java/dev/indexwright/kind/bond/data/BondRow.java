package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.Rating;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.securities.ListedRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What was known about one bond from one day on. */
public final class BondRow extends ListedRow {

    private static final Rating MOODYS_DEFAULT = Rating.parse("C").orElseThrow();

    BondRow(ListedRow cells) {
        super(cells);
    }

    /** The day at whose close the row's par was outstanding. */
    LocalDate parAsOf() {
        return Objects.requireNonNullElse(date(BondFields.PAR_AS_OF), asOf());
    }

    /** The day, counted from 1970, since which the row has the bond trading flat; {@link Holding#NOT_FLAT} if it is later than this one. */
    public long flatSince(LocalDate day) {
        return value(BondFields.FLAT_DATE) <= day.toEpochDay() ? (long) value(BondFields.FLAT_DATE) : Holding.NOT_FLAT;
    }

    /** Where the cell is empty, a bond with a reference rate floats and any other is fixed. */
    public CouponType couponType() {
        return keyword(BondFields.COUPON_TYPE, CouponType.class)
                .orElse(has(BondFields.REFERENCE_RATE) ? CouponType.FLOATING : CouponType.FIXED);
    }

    /** The periods that start on or after this day float; {@link LocalDate#MAX} if none does. */
    public LocalDate floatsFrom() {
        return switch (couponType()) {
            case FLOATING -> LocalDate.MIN;
            case FIXED_TO_FLOAT -> Objects.requireNonNullElse(date(BondFields.FLOAT_DATE), LocalDate.MAX);
            default -> LocalDate.MAX;
        };
    }

    /** Whether a reference rate sets any of its coupons. */
    public boolean followsReferenceRate() {
        return has(BondFields.REFERENCE_RATE) && !floatsFrom().equals(LocalDate.MAX);
    }

    public boolean paysInKind() {
        return text(BondFields.COUPON_TYPE).equals(CouponType.PIK.keyword());
    }

    /** D, SD or RD by any agency, or C, which is the lowest that Moody's gives. */
    public boolean isRatedInDefault() {
        for (Field agency : BondFields.RATINGS) {
            if (has(agency) && new Rating((int) value(agency)).isDefault()) {
                return true;
            }
        }
        return value(BondFields.MOODYS) == MOODYS_DEFAULT.quality();
    }

    @Override
    public double firstDay() {
        return value(BondFields.ISSUE_DATE);
    }

    /** The bond's name, else its issuer's, else empty. */
    @Override
    public String name() {
        return text(has(BondFields.NAME) ? BondFields.NAME : BondFields.ISSUER);
    }

    /** The agencies' ratings, without those that are absent or withdrawn. */
    public List<Rating> ratings() {
        List<Rating> ratings = new ArrayList<>(BondFields.RATINGS.size());
        for (Field agency : BondFields.RATINGS) {
            if (has(agency)) {
                ratings.add(new Rating((int) value(agency)));
            }
        }
        return ratings;
    }
}
