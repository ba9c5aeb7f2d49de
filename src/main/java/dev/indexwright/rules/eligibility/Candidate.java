package dev.indexwright.rules.eligibility;

import dev.indexwright.data.BondRow;
import dev.indexwright.facts.Bond;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Rating;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bond as the rules see it. It is replaced, never changed, when its row or its par changes. */
public final class Candidate implements Bond {

    private final int number;
    private final BondRow row;
    private final double par;
    private final Review review;

    private @Nullable Rating lowestRating;
    private @Nullable LocalDate effectiveMaturity;

    Candidate(int number, BondRow row, double par, Review review) {
        this.number = number;
        this.row = row;
        this.par = par;
        this.review = review;
    }

    int ordinal() {
        return number;
    }

    BondRow row() {
        return row;
    }

    /** Whether a value that a condition reads is not empty. */
    public boolean has(int operand) {
        return !Double.isNaN(value(operand));
    }

    public double value(int operand) {
        return review.value(operand, this);
    }

    public List<Rating> getRatings() {
        return row.ratings();
    }

    public @Nullable LocalDate getGivenEffectiveMaturity() {
        return row.date(BondFields.EFFECTIVE_MATURITY);
    }

    public List<LocalDate> getRepaymentDates() {
        List<LocalDate> dates = new ArrayList<>(1);
        for (Field field : review.plan().effectiveMaturity()) {
            if (row.has(field)) {
                dates.add(row.date(field));
            }
        }
        return dates;
    }

    public void setLowestRating(Rating rating) {
        lowestRating = rating;
    }

    public void setEffectiveMaturity(LocalDate date) {
        effectiveMaturity = date;
    }

    @Override
    public String getId() {
        return row.id();
    }

    @Override
    public double getPar() {
        return par;
    }

    @Override
    public @Nullable Rating getLowestRating() {
        return lowestRating;
    }

    @Override
    public @Nullable LocalDate getEffectiveMaturity() {
        return effectiveMaturity;
    }

    @Override
    public @Nullable String text(String column) {
        Field field = review.column(column);
        if (!row.has(field)) {
            return null;
        }
        return field.type() == FieldType.TEXT
                ? row.text(field)
                : review.vocabulary().show(field.type(), cell(field));
    }

    @Override
    public @Nullable Double number(String column) {
        Field field = typed(column, FieldType.NUMBER);
        return row.has(field) ? cell(field) : null;
    }

    @Override
    public @Nullable LocalDate date(String column) {
        return row.date(typed(column, FieldType.DATE));
    }

    @Override
    public boolean flag(String column) {
        return row.value(typed(column, FieldType.FLAG)) == 1;
    }

    /** The row's cell, except that par is net of redemptions. */
    double cell(Field field) {
        return field.slot() == BondFields.PAR.slot() ? par : row.value(field);
    }

    private Field typed(String column, FieldType type) {
        Field field = review.column(column);
        if (field.type() != type) {
            throw new IllegalArgumentException(
                    "'" + column + "' is a " + field.type().keyword() + " column, not a " + type.keyword() + " column");
        }
        return field;
    }
}
