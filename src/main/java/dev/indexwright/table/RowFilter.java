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
import java.util.List;
import java.util.function.Predicate;

/** The {@code where} of {@code data.yaml}. */
final class RowFilter implements Predicate<Row> {
    private final Predicate<Row> test;

    RowFilter(Header header) {
        this.test = header.source().where().map(node -> of(node, header)).orElse(row -> true);
    }

    private static Predicate<Row> of(YamlNode where, Header header) {
        if (where instanceof Mapping pairs) {
            return pairs.entries().stream()
                    .map(pair -> among(
                            header.named(pair.name(), pair.key().location()),
                            pair.value().asScalars().stream().map(Scalar::text).toList()))
                    .reduce(Predicate::and)
                    .orElse(row -> true);
        }
        return of(FormulaParser.condition(where.asScalar(), "'where'", new CellNames(header, where.location())));
    }

    /** A cell that is held against values that are written out is tested directly, for a file has millions. */
    private static Predicate<Row> of(Condition condition) {
        if (condition instanceof Condition.All all) {
            return all.conditions().stream()
                    .map(RowFilter::of)
                    .reduce(Predicate::and)
                    .orElseThrow();
        } else if (condition instanceof Condition.Any any) {
            return any.conditions().stream()
                    .map(RowFilter::of)
                    .reduce(Predicate::or)
                    .orElseThrow();
        } else if (condition instanceof Condition.Not not) {
            return of(not.part()).negate();
        }
        Condition.Check check = (Condition.Check) condition;
        if (!(check.subject() instanceof Formula.Cell cell)
                || !check.thresholds().stream().allMatch(Formula.Literal.class::isInstance)) {
            return row -> workedOut(check, row);
        }
        int column = cell.column();
        if (check instanceof Condition.Comparison comparison
                && comparison.operator().needsOrder()) {
            double bound = ((Formula.Constant) comparison.threshold()).value();
            return row -> !row.isEmpty(column)
                    && comparison
                            .operator()
                            .holds(
                                    cell.type() == FieldType.DATE
                                            ? (double) row.date(column).toEpochDay()
                                            : row.number(column),
                                    bound);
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

    private static Predicate<Row> among(int column, List<String> values) {
        return row -> values.stream().anyMatch(value -> matches(row, column, value));
    }

    /** 5 matches 5.000, and 2024-03-28 matches 03/28/2024. */
    private static boolean matches(Row row, int column, String value) {
        String text = row.text(column);
        if (text.equalsIgnoreCase(value) || (text.isEmpty() && ColumnType.TEXT.meansEmpty(value))) {
            return true;
        }
        if (Dates.looksIso(value)) {
            return !text.isEmpty() && row.date(column).toString().equals(value);
        }
        double number = value.endsWith("ion") || value.endsWith("thousand")
                ? Numbers.quantity(value).orElse(Double.NaN)
                : Numbers.decimal(value);
        return !Double.isNaN(number) && NumberText.parse(text).isPresent() && row.number(column) == number;
    }

    @Override
    public boolean test(Row row) {
        return test.test(row);
    }
}
