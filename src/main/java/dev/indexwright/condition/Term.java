package dev.indexwright.condition;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import java.util.List;
import java.util.stream.Stream;

/** A typed value in a condition. */
public sealed interface Term {

    /** As it was written. */
    String text();

    FieldType type();

    default Unit unit() {
        return Unit.PLAIN;
    }

    /** The terms that this one is worked out from. */
    default List<Term> parts() {
        return List.of();
    }

    default Stream<Term> withParts() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(Term::withParts));
    }

    /** A value that is written out. */
    sealed interface Literal extends Term {}

    /** A number, date, flag or rating, held as {@link FieldType} describes. */
    record Constant(String text, FieldType type, double value) implements Literal {}

    /** Text in quotes. */
    record Words(String text, String value) implements Literal {
        @Override
        public FieldType type() {
            return FieldType.TEXT;
        }
    }

    /** A column of the table of securities. */
    record Column(Field field) implements Term {
        @Override
        public Unit unit() {
            return field.unit();
        }

        @Override
        public String text() {
            return field.name();
        }

        @Override
        public FieldType type() {
            return field.type();
        }
    }

    /** A value that the engine supplies. */
    record Supplied(Name name) implements Term {
        @Override
        public String text() {
            return name.keyword();
        }

        @Override
        public FieldType type() {
            return name.type();
        }

        @Override
        public List<Term> parts() {
            return name.parts();
        }

        @Override
        public Unit unit() {
            return name.unit();
        }
    }

    /** {@code month_end + 1 month}. */
    record Shifted(String text, Term date, int amount, DateUnit step) implements Term {
        @Override
        public FieldType type() {
            return FieldType.DATE;
        }

        @Override
        public List<Term> parts() {
            return List.of(date);
        }

        /** Months and years from {@code month_end} give a month's end; from any other date they keep its day. */
        public boolean keepsMonthEnd() {
            boolean fromMonthEnd = date.equals(new Supplied(Name.MONTH_END))
                    || (date instanceof Shifted inner && inner.keepsMonthEnd());
            return fromMonthEnd && (step == DateUnit.MONTHS || step == DateUnit.YEARS);
        }
    }

    /** {@code contains(sector, 'housing')}, in any case. It is false of empty text. */
    record Contains(String text, Term subject, String sought) implements Term {
        @Override
        public FieldType type() {
            return FieldType.FLAG;
        }

        @Override
        public List<Term> parts() {
            return List.of(subject);
        }
    }

    /**
     * {@code minimum_par[currency]}; empty where the table has no such key.
     *
     * @param isMoney whether it is held against a sum in the bond's currency
     */
    record Lookup(String text, LookupTable table, Term key, boolean isMoney) implements Term {
        @Override
        public FieldType type() {
            return table.type();
        }

        @Override
        public List<Term> parts() {
            return List.of(key);
        }
    }

    /** Whether the bond has a price on any business day of a span, both ends included. */
    record PricedBetween(String text, Term from, Term to) implements Term {
        @Override
        public FieldType type() {
            return FieldType.FLAG;
        }

        @Override
        public List<Term> parts() {
            return List.of(from, to);
        }
    }
}
