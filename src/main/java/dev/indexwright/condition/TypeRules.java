package dev.indexwright.condition;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Rating;
import dev.indexwright.field.Unit;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.text.Dates;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes the two sides of a comparison the same type, or says why they cannot be. */
final class TypeRules {

    private TypeRules() {}

    /** Why a term does not fit; the parser adds the place. */
    static final class Mismatch extends RuntimeException {
        private final String hint;

        Mismatch(String message, String hint) {
            super(message, null, false, false);
            this.hint = hint;
        }

        String hint() {
            return hint;
        }
    }

    /** The term as the other side's type. Only what is written out can change type: {@code 'BBB-'} can be a rating. */
    static Term fit(Term term, Term other) {
        if (term instanceof Term.Lookup lookup && !(other instanceof Term.Literal)) {
            Map<String, Term.Literal> entries = new LinkedHashMap<>();
            lookup.table().entries().forEach((key, value) -> entries.put(key, (Term.Literal) fit(value, other)));
            return new Term.Lookup(
                    lookup.text(),
                    new LookupTable(lookup.table().name(), other.type(), entries),
                    lookup.key(),
                    other.unit() == Unit.MONEY);
        }
        Term fitted = term instanceof Term.Literal literal ? convert(literal, other) : term;
        if (fitted.type() != other.type()) {
            String hint =
                    other.type() == FieldType.TEXT && term instanceof Term.Constant ? "text goes in single quotes" : "";
            throw new Mismatch(describe(other) + ", but " + describe(term), hint);
        }
        return fitted;
    }

    private static Term convert(Term.Literal literal, Term other) {
        String written = literal instanceof Term.Words words ? words.value() : literal.text();
        if (other instanceof Term.Column column && isSpeltBy(column.field(), literal)) {
            Field field = column.field();
            return new Term.Words(
                    literal.text(),
                    field.spelling(written)
                            .orElseThrow(() -> new Mismatch(
                                    "unknown " + field.name() + " '" + written + "'",
                                    Suggestions.hint(written, field.values()))));
        }
        if (literal instanceof Term.Words && other.type() == FieldType.RATING) {
            Rating rating = Rating.parse(written)
                    .orElseThrow(() -> new Mismatch(
                            "unknown rating '" + written + "'",
                            "write a grade such as 'BBB-' or 'Baa3'; for no rating, use 'is empty'"));
            return new Term.Constant(literal.text(), FieldType.RATING, rating.quality());
        }
        if (literal instanceof Term.Words && other.type() == FieldType.DATE) {
            LocalDate date = Dates.iso(written).orElseThrow(() -> new Mismatch(Dates.complaint(written), ""));
            return new Term.Constant(literal.text(), FieldType.DATE, (double) date.toEpochDay());
        }
        if (literal instanceof Term.Words && written.isEmpty()) {
            throw new Mismatch("no value equals ''", "write 'is empty' or 'is not empty'");
        }
        if (other.unit() == Unit.PERCENT && written.endsWith("%")) {
            throw new Mismatch(
                    other.text() + " is already in percent, so " + written + " would be a hundredth of it",
                    "leave out the % sign");
        }
        return literal;
    }

    /** The data's values have one spelling, such as ZA for South Africa, and a rule's must match it. */
    private static boolean isSpeltBy(Field field, Term.Literal literal) {
        return !field.values().isEmpty()
                || (field.type() == FieldType.TEXT
                        && literal instanceof Term.Words words
                        && !words.value().isEmpty());
    }

    static String describe(Term term) {
        return term.text() + " is " + noun(term.type());
    }

    static String noun(FieldType type) {
        return type == FieldType.TEXT ? "text" : "a " + type.keyword();
    }
}
