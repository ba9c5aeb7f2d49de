package dev.indexwright.construction.selection;

import static java.util.Objects.requireNonNull;

import dev.indexwright.facts.Bond;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Rating;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Formula;
import dev.indexwright.universe.KnownSecurity;
import dev.indexwright.universe.SecurityRow;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A security as the rules see it. It is a {@link Bond} because that is the type that users' rule files match. */
public final class Candidate implements Bond {
    private final int number;
    private final KnownSecurity known;
    private final ScreeningValues values;

    Candidate(int number, KnownSecurity known, ScreeningValues values) {
        this.number = number;
        this.known = known;
        this.values = values;
    }

    int ordinal() {
        return number;
    }

    KnownSecurity known() {
        return known;
    }

    SecurityRow row() {
        return known.row();
    }

    @Override
    public String getId() {
        return row().id();
    }

    @Override
    public double getPar() {
        return value(values.named("par"));
    }

    @Override
    public @Nullable Rating getLowestRating() {
        return ratingOf(value(values.supplied("lowest_rating")));
    }

    @Override
    public @Nullable LocalDate getEffectiveMaturity() {
        return dateOf(value(values.supplied("effective_maturity")));
    }

    @Override
    public @Nullable String text(String column) {
        Formula term = values.named(column);
        double value = value(term);
        if (Double.isNaN(value)) {
            return null;
        }
        if (term.type() != FieldType.TEXT) {
            return values.vocabulary().show(term.type(), value);
        }
        return term instanceof Formula.Column own
                ? row().text(own.field())
                : values.vocabulary().text(value);
    }

    @Override
    public @Nullable String key(String column) {
        return Double.isNaN(typed(column, FieldType.TEXT)) ? null : Vocabulary.key(requireNonNull(text(column)));
    }

    @Override
    public @Nullable Rating rating(String column) {
        // A table holds its ratings as text.
        if (values.named(column) instanceof Formula.Lookup lookup && lookup.type() == FieldType.TEXT) {
            String grade = text(column);
            return grade == null
                    ? null
                    : Rating.parse(grade)
                            .orElseThrow(() -> new IllegalArgumentException("'" + grade + "', in table "
                                    + lookup.table().name() + ", is not a rating"));
        }
        return ratingOf(typed(column, FieldType.RATING));
    }

    @Override
    public @Nullable Double number(String column) {
        double value = typed(column, FieldType.NUMBER);
        return Double.isNaN(value) ? null : value;
    }

    @Override
    public @Nullable LocalDate date(String column) {
        return dateOf(typed(column, FieldType.DATE));
    }

    @Override
    public boolean flag(String column) {
        return typed(column, FieldType.FLAG) == 1;
    }

    private double value(Formula term) {
        return term instanceof Formula.Column column ? known.value(column.field()) : values.forOwnRules(term, this);
    }

    private double typed(String column, FieldType type) {
        Formula term = values.named(column);
        if (term.type() != type) {
            throw new IllegalArgumentException(
                    "'" + column + "' is a " + term.type().keyword() + " column, not a " + type.keyword() + " column");
        }
        return value(term);
    }

    private static @Nullable Rating ratingOf(double quality) {
        return Double.isNaN(quality) ? null : new Rating((int) quality);
    }

    private static @Nullable LocalDate dateOf(double days) {
        return Double.isNaN(days) ? null : LocalDate.ofEpochDay((long) days);
    }
}
