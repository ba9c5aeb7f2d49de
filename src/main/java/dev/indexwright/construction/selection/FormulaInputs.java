package dev.indexwright.construction.selection;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Aggregate;
import dev.indexwright.formula.Call;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Measure;
import dev.indexwright.formula.Window;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Groups;
import dev.indexwright.result.MeasureTrace;
import dev.indexwright.text.Numbers;
import dev.indexwright.universe.SecurityRow;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what went into a formula's value for one known security. */
record FormulaInputs(Evaluator values, Screening screening, int security) {
    private static final int IDS_NAMED = 5;

    /** The names, measures and functions in it, with their values. Of an {@code if}, only the branch that was taken counts. */
    List<MeasureTrace.Input> of(Formula formula) {
        return (isShown(formula) && !isOverMany(formula) ? Stream.of(input(formula)) : inside(formula))
                .distinct()
                .toList();
    }

    private static boolean isOverMany(Formula formula) {
        return formula instanceof Aggregate || formula instanceof Window;
    }

    private static boolean isShown(Formula formula) {
        return formula instanceof Formula.Input
                || formula instanceof Measure
                || formula instanceof Formula.Lookup
                || formula instanceof Formula.AtReference
                || isOverMany(formula);
    }

    private Stream<MeasureTrace.Input> inside(Formula formula) {
        List<Formula> parts = formula instanceof Formula.Choice choice
                ? List.of(choice.test(), values.of(choice.test()).holds(security) ? choice.then() : choice.otherwise())
                : formula.parts();
        Stream<MeasureTrace.Input> own =
                parts.stream().flatMap(part -> isShown(part) ? Stream.of(input(part)) : inside(part));
        if (formula instanceof Window) {
            return own.map(
                    input -> new MeasureTrace.Input(input.name() + " on the reference date itself", input.value()));
        }
        return formula instanceof Aggregate aggregate ? Stream.concat(Stream.of(counted(aggregate)), own) : own;
    }

    private MeasureTrace.Input counted(Aggregate aggregate) {
        BitSet counted = Groups.counted(aggregate, values, security);
        String some = counted.stream()
                .limit(IDS_NAMED)
                .mapToObj(other -> screening.row(other).id())
                .collect(Collectors.joining(", ", " (", counted.cardinality() > IDS_NAMED ? " and others)" : ")"));
        return new MeasureTrace.Input(
                "the number counted", Numbers.fixed(counted.cardinality(), 0) + (counted.isEmpty() ? "" : some));
    }

    private MeasureTrace.Input input(Formula formula) {
        return new MeasureTrace.Input(formula.text(), show(formula));
    }

    String show(Formula formula) {
        SecurityRow row = screening.row(security);
        // The vocabulary has one spelling for all columns, which need not be this cell's.
        if (formula instanceof Formula.Column column
                && formula.type() == FieldType.TEXT
                && !row.text(column.field()).isEmpty()) {
            return "'" + row.text(column.field()) + "'";
        }
        double value = values.of(formula).at(security);
        return screening
                .values()
                .vocabulary()
                .show(
                        formula.type(),
                        formula.type() == FieldType.NUMBER
                                ? values.of(Call.forRanking(formula)).at(security)
                                : value);
    }
}
