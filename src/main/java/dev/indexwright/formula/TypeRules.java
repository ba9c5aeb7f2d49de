package dev.indexwright.formula;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Rating;
import dev.indexwright.field.Unit;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Makes formulas that meet the same type, or says why they cannot be. */
final class TypeRules {

    private TypeRules() {}

    /** Why a formula does not fit; the parser adds the place. */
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

    /** How readily a formula takes another's type. Only what is written out can: {@code 'BBB-'} can be a rating. */
    static int pliancy(Formula formula) {
        Formula bare = Measure.bare(formula);
        if (bare instanceof Formula.Choice choice) {
            return Math.min(1, Math.min(pliancy(choice.then()), pliancy(choice.otherwise())));
        }
        if (bare instanceof Call call && call.operation() == Call.Operation.COALESCE) {
            return call.parts().stream().allMatch(part -> pliancy(part) > 0) ? 1 : 0;
        }
        return bare instanceof Formula.Words
                ? 3
                : bare instanceof Formula.Constant ? 2 : bare instanceof Formula.Lookup ? 1 : 0;
    }

    /** All as the type of the one that gives way least. */
    static List<Formula> unify(List<Formula> formulas) {
        Formula model = formulas.stream()
                .min(Comparator.comparingInt(formula -> isOfCells(formula) ? 3 : pliancy(formula)))
                .orElseThrow();
        return formulas.stream()
                .map(formula -> formula.equals(model) ? formula : fit(cellAs(formula, model.type()), model))
                .toList();
    }

    /** The role is what a message calls the formula. */
    static Formula require(Formula formula, FieldType type, String role) {
        Formula given = cellAs(formula, type);
        if (given instanceof Formula.Words && type == FieldType.DATE) {
            return fit(given, new Formula.Supplied(Name.MONTH_END));
        }
        if (given.type() != type) {
            String hint = switch (given.type()) {
                case FLAG ->
                    type == FieldType.NUMBER ? "to count it, write (if " + given.text() + " then 1 else 0)" : "";
                case DATE ->
                    type == FieldType.NUMBER ? "years_between(month_end, " + given.text() + ") is a number" : "";
                case RATING -> type == FieldType.NUMBER ? given.text() + " - 'BBB-' is a number of notches" : "";
                case NUMBER ->
                    type == FieldType.FLAG ? "compare it with something, as in " + given.text() + " > 0" : "";
                case TEXT -> "";
            };
            throw new Mismatch(
                    role + " must be " + (type == FieldType.FLAG ? "a condition" : noun(type)) + ", but "
                            + describe(given),
                    hint);
        }
        return given;
    }

    static Formula ordered(Formula formula, String role) {
        if (!formula.type().isOrdered()) {
            throw new Mismatch(role + " must be a number, a date or a rating, but " + describe(formula), "");
        }
        return formula;
    }

    /** The unit of a value that may be any one of these. */
    static Unit sharedUnit(List<Formula> formulas) {
        return formulas.stream()
                .map(Formula::unit)
                .filter(unit -> unit == Unit.MONEY || unit == Unit.PERCENT)
                .findFirst()
                .orElse(Unit.PLAIN);
    }

    static Formula cellAs(Formula formula, FieldType type) {
        if (!isOfCells(formula)) {
            return formula;
        } else if (formula instanceof Formula.Choice choice) {
            return new Formula.Choice(
                    choice.text(), choice.test(), cellAs(choice.then(), type), cellAs(choice.otherwise(), type));
        } else if (formula instanceof Call call) {
            return new Call(
                    call.text(),
                    call.operation(),
                    call.parts().stream().map(part -> cellAs(part, type)).toList(),
                    type,
                    call.unit());
        }
        return new Formula.Cell(formula.text(), ((Formula.Cell) formula).column(), type);
    }

    /** A cell, or a choice between cells. */
    private static boolean isOfCells(Formula formula) {
        return formula instanceof Formula.Cell
                || (formula instanceof Formula.Choice choice
                        && isOfCells(choice.then())
                        && isOfCells(choice.otherwise()))
                || (formula instanceof Call call
                        && call.operation() == Call.Operation.COALESCE
                        && call.parts().stream().allMatch(TypeRules::isOfCells));
    }

    /** A file's cell as the type of what it meets. Where there must be an order, text is a date or a number. */
    static Formula cellBeside(Formula formula, Formula other, boolean inOrder) {
        boolean isDate = other instanceof Formula.Words words && Dates.looksIso(words.value());
        return cellAs(
                formula,
                inOrder && other.type() == FieldType.TEXT ? isDate ? FieldType.DATE : FieldType.NUMBER : other.type());
    }

    /** The formula as the other's type. */
    static Formula fit(Formula formula, Formula other) {
        if (pliancy(formula) > 0 && !(other instanceof Formula.Literal)) {
            if (formula instanceof Measure named) {
                return new Measure(
                        named.text(), fit(named.formula(), other), named.says(), named.source(), named.location());
            }
            if (formula instanceof Formula.Choice choice) {
                return new Formula.Choice(
                        choice.text(), choice.test(), fit(choice.then(), other), fit(choice.otherwise(), other));
            }
            if (formula instanceof Call call) {
                return new Call(
                        call.text(),
                        call.operation(),
                        call.parts().stream().map(part -> fit(part, other)).toList(),
                        other.type(),
                        call.unit());
            }
        }
        if (formula instanceof Formula.Lookup lookup && !(other instanceof Formula.Literal)) {
            Map<String, Formula.Literal> entries = new LinkedHashMap<>();
            lookup.table().entries().forEach((key, value) -> entries.put(key, (Formula.Literal) fit(value, other)));
            return new Formula.Lookup(
                    lookup.text(),
                    new LookupTable(lookup.table().name(), other.type(), entries),
                    lookup.key(),
                    other.unit() == Unit.MONEY);
        }
        Formula fitted = formula instanceof Formula.Literal literal ? convert(literal, other) : formula;
        if (fitted.type() != other.type()) {
            String hint = other.type() == FieldType.TEXT && formula instanceof Formula.Constant
                    ? "text goes in single quotes"
                    : "";
            throw new Mismatch(describe(other) + ", but " + describe(formula), hint);
        }
        return fitted;
    }

    private static Formula convert(Formula.Literal literal, Formula other) {
        String written = literal instanceof Formula.Words words ? words.value() : literal.text();
        if (other instanceof Formula.Cell && other.type() != FieldType.DATE) {
            return besideACell(literal, written, other.type());
        }
        if (Measure.bare(other) instanceof Formula.Column column && isSpeltBy(column.field(), literal)) {
            Field field = column.field();
            return new Formula.Words(
                    literal.text(),
                    field.spelling(written)
                            .orElseThrow(() -> new Mismatch(
                                    "unknown " + field.name() + " '" + written + "'",
                                    Suggestions.hint(written, field.values()))));
        }
        if (literal instanceof Formula.Words && other.type() == FieldType.RATING) {
            Rating rating = Rating.parse(written)
                    .orElseThrow(() -> new Mismatch(
                            "unknown rating '" + written + "'",
                            "write a grade such as 'BBB-' or 'Baa3'; for no rating, use 'is empty'"));
            return new Formula.Constant(literal.text(), FieldType.RATING, rating.quality());
        }
        if (literal instanceof Formula.Words && other.type() == FieldType.DATE) {
            LocalDate date = Dates.iso(written).orElseThrow(() -> new Mismatch(Dates.complaint(written), ""));
            return new Formula.Constant(literal.text(), FieldType.DATE, (double) date.toEpochDay());
        }
        if (literal instanceof Formula.Words && written.isEmpty()) {
            throw new Mismatch("no value equals ''", "write 'is empty' or 'is not empty'");
        }
        if (other.unit() == Unit.PERCENT && written.endsWith("%")) {
            throw new Mismatch(
                    other.text() + " is already in percent, so " + written + " would be a hundredth of it",
                    "leave out the % sign");
        }
        return literal;
    }

    /** A number may be in quotes there, and empty text stands for an empty cell. */
    private static Formula besideACell(Formula.Literal literal, String written, FieldType type) {
        OptionalDouble number = Numbers.quantity(written);
        return type == FieldType.NUMBER && number.isPresent()
                ? new Formula.Constant(literal.text(), type, number.getAsDouble())
                : literal;
    }

    /** The data's values have one spelling, such as ZA for South Africa, and a rule's must match it. */
    private static boolean isSpeltBy(Field field, Formula.Literal literal) {
        return !field.values().isEmpty()
                || (field.type() == FieldType.TEXT
                        && literal instanceof Formula.Words words
                        && !words.value().isEmpty());
    }

    static String describe(Formula formula) {
        return formula.text() + " is " + noun(formula.type());
    }

    static String noun(FieldType type) {
        return type == FieldType.TEXT ? "text" : "a " + type.keyword();
    }
}
