package dev.indexwright.table;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.text.Numbers;
import dev.indexwright.yaml.Scalar;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The {@code computed} of {@code data.yaml}: columns that are formulas of a file's own. */
final class ComputedColumns {

    /** As in a spreadsheet. The digits beyond are what binary arithmetic leaves, as in 0.0525 * 100. */
    private static final MathContext DIGITS = new MathContext(15);

    private ComputedColumns() {}

    /** By column. Each gives its cell's text, which is empty if a cell that it needs is. */
    static Map<Integer, Function<Row, String>> of(Header header) {
        Map<Integer, Function<Row, String>> formulas = new HashMap<>();
        Problems problems = new Problems();
        header.source()
                .columns()
                .computed()
                .forEach((name, text) -> header.layout()
                        .find(name)
                        .ifPresent(column -> problems.check(() -> {
                            Formula formula = parse(column, text, header);
                            formula.withParts()
                                    .filter(part -> part instanceof Formula.Cell cell
                                            && isComputed(cell.column(), header)
                                            && !formulas.containsKey(cell.column()))
                                    .findFirst()
                                    .ifPresent(part -> {
                                        throw text.error(
                                                "'" + part.text() + "' is not computed yet at this point",
                                                "use the file's own titles, or a column that is computed above this one");
                                    });
                            formulas.put(header.column(name), row -> cell(formula, name, row));
                        })));
        problems.throwIfErrors();
        return formulas;
    }

    private static boolean isComputed(int column, Header header) {
        return header.source().columns().computed().keySet().stream().anyMatch(name -> header.column(name) == column);
    }

    private static Formula parse(Column column, Scalar text, Header header) {
        String owner = "the computed " + column.name();
        CellNames names = new CellNames(header, text.location());
        if (column.type().isNumber() || column.type().isDate()) {
            return FormulaParser.formula(
                    text, owner, names, column.type().isDate() ? FieldType.DATE : FieldType.NUMBER);
        }
        return FormulaParser.formula(text, owner, names);
    }

    private static String cell(Formula formula, String name, Row row) {
        Vocabulary words = new Vocabulary();
        Values values = new Evaluator(new RowFrame(row, words)).of(formula);
        values.gaps().faults().of(0).findFirst().ifPresent(gap -> {
            throw new InputException(
                    row.location(),
                    "in the computed " + name + " of data.yaml, " + gap,
                    "leave such rows out with 'where', or provide for them with 'if'");
        });
        if (values.isEmpty(0)) {
            return "";
        }
        return switch (formula.type()) {
            case NUMBER -> Numbers.exact(new BigDecimal(values.at(0), DIGITS).doubleValue());
            case TEXT -> words.text(values.at(0));
            default -> words.show(formula.type(), values.at(0));
        };
    }
}
