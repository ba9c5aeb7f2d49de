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

    /** D, SD or RD by any agency, or C, which is the lowest that Moody's gives. */
    public boolean isRatedInDefault() {
        return value(BondFields.MOODYS) == MOODYS_DEFAULT.quality()
                || ratings().stream().anyMatch(Rating::isDefault);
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
