package dev.indexwright.table;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.Operator;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.problem.InputException;
import dev.indexwright.text.Dates;
import dev.indexwright.text.NumberText;
import dev.indexwright.text.Numbers;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.YamlNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The {@code where} of {@code data.yaml}. */
final class RowFilter implements Predicate<Row> {

    /** One cell, as a test reads it. */
    interface Cell {
        String text();

        double number();

        LocalDate date();
    }

    private record CellOfRow(Row row, int column) implements Cell {
        @Override
        public String text() {
            return row.text(column);
        }

        @Override
        public double number() {
            return row.number(column);
        }

        @Override
        public LocalDate date() {
            return row.date(column);
        }
    }

    /** A part of the filter that has no {@code and}, {@code or} or {@code not}. */
    sealed interface Test {}

    /** A cell that is held against values that are written out. It is tested directly, for a file has millions. */
    record OfCell(int column, Predicate<Cell> holds) implements Test {}

    record WorkedOut(Condition.Check check) implements Test {}

    private final List<Test> tests = new ArrayList<>();

    /** It is given the outcome of each test, by its number, and asks only for those that it needs. */
    private final Predicate<IntPredicate> verdict;

    RowFilter(Header header) {
        Optional<YamlNode> where = header.source().where();
        this.verdict = where.isPresent() ? of(where.get(), header) : outcomes -> true;
    }

    private Predicate<IntPredicate> of(YamlNode where, Header header) {
        if (where instanceof Mapping pairs) {
            return pairs.entries().stream()
                    .map(pair -> among(
                            header.named(pair.name(), pair.key().location()),
                            pair.value().asScalars().stream().map(Scalar::text).toList()))
                    .reduce(Predicate::and)
                    .orElse(outcomes -> true);
        }
        return of(FormulaParser.condition(where.asScalar(), "'where'", new CellNames(header, where.location())));
    }

    private Predicate<IntPredicate> of(Condition condition) {
        if (condition instanceof Condition.All all) {
            return all.conditions().stream()
                    .map(this::of)
                    .reduce(Predicate::and)
                    .orElseThrow();
        } else if (condition instanceof Condition.Any any) {
            return any.conditions().stream().map(this::of).reduce(Predicate::or).orElseThrow();
        } else if (condition instanceof Condition.Not not) {
            return of(not.part()).negate();
        }
        Condition.Check check = (Condition.Check) condition;
        if (!(check.subject() instanceof Formula.Cell subject)
                || !check.thresholds().stream().allMatch(Formula.Literal.class::isInstance)) {
            return add(new WorkedOut(check));
        }
        int column = subject.column();
        if (check instanceof Condition.Comparison comparison
                && comparison.operator().needsOrder()) {
            double bound = ((Formula.Constant) comparison.threshold()).value();
            boolean isDate = subject.type() == FieldType.DATE;
            return add(new OfCell(
                    column,
                    cell -> !cell.text().isEmpty()
                            && comparison
                                    .operator()
                                    .holds(isDate ? (double) cell.date().toEpochDay() : cell.number(), bound)));
        }
        List<String> values = check instanceof Condition.IsEmpty
                ? List.of("")
                : check.thresholds().stream()
                        .map(value -> value instanceof Formula.Words words ? words.value() : value.text())
                        .toList();
        return isNegated(check) ? among(column, values).negate() : among(column, values);
    }

    private static boolean isNegated(Condition.Check check) {
        return (check instanceof Condition.IsEmpty empty && empty.negated())
                || (check instanceof Condition.OneOf oneOf && oneOf.negated())
                || (check instanceof Condition.Comparison comparison && comparison.operator() == Operator.NOT_EQUAL);
    }

    /** Dropping the row would lose it without a word. */
    private static boolean workedOut(Condition.Check check, Row row) {
        Values holds = new Evaluator(new RowFrame(row, new Vocabulary())).of(check);
        holds.gaps().of(0).findFirst().ifPresent(gap -> {
            throw new InputException(
                    row.location(),
                    "in the 'where' of data.yaml, " + gap,
                    "test for that first, as in: Nominal > 0 and Worth / Nominal > 0.5");
        });
        return holds.holds(0);
    }

    private Predicate<IntPredicate> add(Test test) {
        int number = tests.size();
        tests.add(test);
        return outcomes -> outcomes.test(number);
    }

    private Predicate<IntPredicate> among(int column, List<String> values) {
        return add(new OfCell(column, cell -> values.stream().anyMatch(value -> matches(cell, value))));
    }

    /** 5 matches 5.000, and 2024-03-28 matches 03/28/2024. */
    private static boolean matches(Cell cell, String value) {
        String text = cell.text();
        if (text.equalsIgnoreCase(value) || (text.isEmpty() && ColumnType.TEXT.meansEmpty(value))) {
            return true;
        }
        if (Dates.looksIso(value)) {
            return !text.isEmpty() && cell.date().toString().equals(value);
        }
        double number = value.endsWith("ion") || value.endsWith("thousand")
                ? Numbers.quantity(value).orElse(Double.NaN)
                : Numbers.decimal(value);
        return !Double.isNaN(number) && NumberText.parse(text).isPresent() && cell.number() == number;
    }

    List<Test> tests() {
        return tests;
    }

    /** From the outcome of each of the {@link #tests}, by its number. */
    boolean keeps(IntPredicate outcomes) {
        return verdict.test(outcomes);
    }

    @Override
    public boolean test(Row row) {
        return keeps(number -> tests.get(number) instanceof OfCell test
                ? test.holds().test(new CellOfRow(row, test.column()))
                : workedOut(((WorkedOut) tests.get(number)).check(), row));
    }
}
