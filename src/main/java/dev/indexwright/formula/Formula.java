package dev.indexwright.formula;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A typed expression. Its value for a security is held as {@link FieldType} describes. */
public sealed interface Formula
        permits Formula.Literal,
                Formula.Input,
                Formula.Shifted,
                Formula.Contains,
                Formula.Lookup,
                Formula.Choice,
                Formula.AtReference,
                Formula.Complete,
                Call,
                Condition,
                Aggregate,
                Window,
                Measure {
    /** As it was written. */
    String text();

    FieldType type();

    default Unit unit() {
        return Unit.PLAIN;
    }

    /** The formulas that this one is worked out from. */
    default List<Formula> parts() {
        return List.of();
    }

    default FormulaNeeds needs() {
        return needsOf(parts());
    }

    static FormulaNeeds needsOf(List<Formula> formulas) {
        FormulaNeeds needs = FormulaNeeds.NOTHING;
        for (Formula formula : formulas) {
            needs = needs.and(formula.needs());
        }
        return needs;
    }

    /** Itself and all that is inside it, from left to right. */
    default Stream<Formula> withParts() {
        return withParts(formula -> true);
    }

    /** Itself, and what is inside those formulas that pass a test. */
    default Stream<Formula> withParts(Predicate<Formula> opens) {
        Stream.Builder<Formula> all = Stream.builder();
        addTo(all, opens);
        return all.build();
    }

    private void addTo(Consumer<Formula> all, Predicate<Formula> opens) {
        all.accept(this);
        if (opens.test(this)) {
            parts().forEach(part -> part.addTo(all, opens));
        }
    }

    /** Whether a security is short of data when this is empty, rather than merely without a value. */
    default boolean isNeededCell() {
        return false;
    }

    /** A value that is written out. */
    sealed interface Literal extends Formula {}

    /** A value that comes from outside the language: from the data, or from the index's own state. */
    sealed interface Input extends Formula
            permits Column, Cell, Supplied, Running, Daily, PricedBetween, InCurrency, Passes, Recall {}

    /** A number, date, flag or rating. */
    record Constant(String text, FieldType type, double value) implements Literal {}

    /** Text in quotes. */
    record Words(String text, String value) implements Literal {
        @Override
        public FieldType type() {
            return FieldType.TEXT;
        }
    }

    /** A column of the table of securities. */
    record Column(Field field) implements Input {
        @Override
        public String text() {
            return field.name();
        }

        @Override
        public FieldType type() {
            return field.type();
        }

        @Override
        public Unit unit() {
            return field.unit();
        }

        @Override
        public FormulaNeeds needs() {
            return FormulaNeeds.of(Dependence.ROW);
        }

        @Override
        public boolean isNeededCell() {
            return field.presence() == Field.Presence.NEEDED;
        }
    }

    /** A column of a user's file, by its number there. It has no type of its own, and takes the one that its use calls for. */
    record Cell(String text, int column, FieldType type) implements Input {
        @Override
        public FormulaNeeds needs() {
            return FormulaNeeds.of(Dependence.ROW);
        }
    }

    /** A value that the engine supplies. */
    record Supplied(Name name) implements Input {
        @Override
        public String text() {
            return name.keyword();
        }

        @Override
        public FieldType type() {
            return name.type();
        }

        @Override
        public Unit unit() {
            return name.unit();
        }

        @Override
        public List<Formula> parts() {
            return name.parts();
        }

        @Override
        public FormulaNeeds needs() {
            return name.needs();
        }
    }

    /** A measure that reads its own past, by name alone, for its formula would hold itself. It is empty before the index's first day. */
    record Running(String text, FieldType type) implements Input {
        @Override
        public FormulaNeeds needs() {
            return new FormulaNeeds(Set.of(Dependence.MARKET), 0, true, Set.of());
        }
    }

    /** A column of the prices table, such as {@code volume}: its latest value on or before the day. */
    record Daily(String text) implements Input {
        @Override
        public FieldType type() {
            return FieldType.NUMBER;
        }

        @Override
        public FormulaNeeds needs() {
            return FormulaNeeds.of(Dependence.MARKET);
        }
    }

    /** Whether the security has a price on any business day of a span, both ends included. */
    record PricedBetween(String text, Formula from, Formula to) implements Input {
        @Override
        public FieldType type() {
            return FieldType.FLAG;
        }

        @Override
        public List<Formula> parts() {
            return List.of(from, to);
        }

        @Override
        public FormulaNeeds needs() {
            return needsOf(parts()).and(FormulaNeeds.of(Dependence.MARKET));
        }
    }

    /** {@code in_currency(par, 'EUR')}: an amount in the security's currency, converted. */
    record InCurrency(String text, Formula amount, String currency) implements Input {
        @Override
        public FieldType type() {
            return FieldType.NUMBER;
        }

        @Override
        public List<Formula> parts() {
            return List.of(amount);
        }

        @Override
        public FormulaNeeds needs() {
            return amount.needs().and(FormulaNeeds.of(Dependence.ROW, Dependence.PRICING));
        }
    }

    /** {@code passes('a', 'b')}: whether the security passes, or is exempt from, each of those rules. */
    record Passes(String text, List<String> rules) implements Input {
        @Override
        public FieldType type() {
            return FieldType.FLAG;
        }

        @Override
        public FormulaNeeds needs() {
            return new FormulaNeeds(Set.of(Dependence.VERDICTS), 0, false, Set.copyOf(rules));
        }
    }

    /** {@code month_end + 1 month}. */
    record Shifted(String text, Formula date, int amount, DateUnit step) implements Formula {
        @Override
        public FieldType type() {
            return FieldType.DATE;
        }

        @Override
        public List<Formula> parts() {
            return List.of(date);
        }

        /** Months and years from {@code month_end} give a month's end; from any other date they keep its day. */
        public boolean keepsMonthEnd() {
            Formula start = Measure.bare(date);
            boolean fromMonthEnd = start.equals(new Supplied(Name.MONTH_END))
                    || (start instanceof Shifted inner && inner.keepsMonthEnd());
            return fromMonthEnd && (step == DateUnit.MONTHS || step == DateUnit.YEARS);
        }
    }

    /** {@code contains(sector, 'housing')}, in any case. It is false of empty text. */
    record Contains(String text, Formula subject, String sought) implements Formula {
        @Override
        public FieldType type() {
            return FieldType.FLAG;
        }

        @Override
        public List<Formula> parts() {
            return List.of(subject);
        }
    }

    /**
     * {@code minimum_par[currency]}; empty where the table has no such key.
     *
     * @param isMoney whether it is held against a sum in the security's currency
     */
    record Lookup(String text, LookupTable table, Formula key, boolean isMoney) implements Formula {
        @Override
        public FieldType type() {
            return table.type();
        }

        @Override
        public List<Formula> parts() {
            return List.of(key);
        }

        @Override
        public boolean isNeededCell() {
            return true;
        }
    }

    /** {@code if c then a else b}. Only the branch that is taken needs its values. */
    record Choice(String text, Condition test, Formula then, Formula otherwise) implements Formula {
        @Override
        public FieldType type() {
            return then.type();
        }

        @Override
        public Unit unit() {
            return TypeRules.sharedUnit(List.of(then, otherwise));
        }

        @Override
        public List<Formula> parts() {
            return List.of(test, then, otherwise);
        }
    }

    /** {@code at_reference(x)}: as the rules saw it, whatever the pricing date. */
    record AtReference(String text, Formula subject) implements Formula {
        @Override
        public FieldType type() {
            return subject.type();
        }

        @Override
        public Unit unit() {
            return subject.unit();
        }

        @Override
        public List<Formula> parts() {
            return List.of(subject);
        }

        @Override
        public FormulaNeeds needs() {
            return subject.needs().atReference();
        }
    }

    /**
     * Nobody writes this. It is true, or else empty where its subject is short of a needed cell.
     *
     * @param excused cells whose absence the rule has provided for
     */
    record Complete(Formula subject, Set<Formula> excused) implements Formula {
        @Override
        public String text() {
            return "the cells of " + subject.text();
        }

        @Override
        public FieldType type() {
            return FieldType.FLAG;
        }

        @Override
        public List<Formula> parts() {
            return List.of(subject);
        }
    }
}
