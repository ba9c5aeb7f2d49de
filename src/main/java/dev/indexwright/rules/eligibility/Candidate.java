package dev.indexwright.rules.eligibility;

import dev.indexwright.data.BondRow;
import dev.indexwright.facts.Bond;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Rating;
import dev.indexwright.field.Vocabulary;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A bond as the rules see it. It is replaced, never changed, when its row or its par changes. */
public final class Candidate implements Bond {

    private final int number;
    private final BondRow row;
    private final double par;
    private final Review review;

    private final Grades grades;
    private final Life life;

    Candidate(int number, BondRow row, double par, Review review, DerivedFacts derived) {
        this.grades = derived.grades(row);
        this.life = derived.life(row);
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

    double value(int operand) {
        return review.value(operand, this);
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
        return grades.lowest();
    }

    @Override
    public @Nullable LocalDate getEffectiveMaturity() {
        return life.effectiveMaturity();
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
    public @Nullable String key(String column) {
        Field field = typed(column, FieldType.TEXT);
        return row.has(field) ? Vocabulary.key(row.text(field)) : null;
    }

    @Override
    public @Nullable Rating rating(String column) {
        Field field = typed(column, FieldType.RATING);
        return row.has(field) ? new Rating((int) row.value(field)) : null;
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
