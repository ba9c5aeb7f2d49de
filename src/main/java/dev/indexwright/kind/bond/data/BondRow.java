package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.Rating;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.problem.Location;
import dev.indexwright.text.Keyword;
import dev.indexwright.universe.SecurityRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What was known about one bond from one day on. */
public final class BondRow implements SecurityRow {

    private static final Rating MOODYS_DEFAULT = Rating.parse("C").orElseThrow();

    private final String id;
    private final double[][] values;
    private final @Nullable String[][] texts;
    private final int row;
    private final Location location;

    /** The cells are kept by column, because a rule reads one column of every bond. */
    BondRow(String id, double[][] values, @Nullable String[][] texts, int row, Location location) {
        this.id = id;
        this.values = values;
        this.texts = texts;
        this.row = row;
        this.location = location;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Location location() {
        return location;
    }

    /** {@link LocalDate#MIN} for a row that was always known. */
    public LocalDate asOf() {
        return Objects.requireNonNullElse(date(BondFields.AS_OF), LocalDate.MIN);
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
    public double value(Field field) {
        return values[field.slot()][row];
    }

    @Override
    public String text(Field field) {
        return Objects.requireNonNullElse(texts[field.slot()][row], "");
    }

    public @Nullable LocalDate date(Field field) {
        return has(field) ? LocalDate.ofEpochDay((long) value(field)) : null;
    }

    public <E extends Enum<E> & Keyword> Optional<E> keyword(Field field, Class<E> type) {
        return Keyword.find(type, text(field));
    }

    @Override
    public double firstDay() {
        return value(BondFields.ISSUE_DATE);
    }

    @Override
    public String currency() {
        return text(BondFields.CURRENCY);
    }

    /** The bond's name, else its issuer's, else empty. */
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

    boolean saysTheSameAs(BondRow other) {
        return Arrays.stream(values).allMatch(column -> Double.compare(column[row], column[other.row]) == 0);
    }

    /** Its place among the rows as they were read. */
    int number() {
        return row;
    }
}
