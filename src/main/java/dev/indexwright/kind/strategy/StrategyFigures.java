package dev.indexwright.kind.strategy;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Measure;
import dev.indexwright.formula.Window;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.methodology.Clause;
import dev.indexwright.result.Allocation;
import dev.indexwright.result.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values on the way to one day's level of a strategy, and to its weights at that close. */
record StrategyFigures(Strategy index, StrategyMarket market, StrategyFormulas formulas, List<Clause> clauses) {
    /** The first day has no allocation before it. */
    List<Figure> of(
            int day,
            Optional<Allocation> before,
            StrategyClose close,
            StrategyCalculation.Outcome outcome,
            Allocation after) {
        List<Figure> figures = new ArrayList<>();
        before.ifPresent(held -> addReturn(held, close, figures));
        StrategyTerms terms = index.terms().on(after.date());
        if (terms.decimals().isPresent()) {
            figures.add(
                    new Figure(
                            "decimals",
                            terms.decimals().getAsInt(),
                            "the levels above are rounded to so many, and their return is from the rounded levels; the figures here are not"));
        }
        StrategyFormulas.Day read = formulas.on(outcome.read());
        addFormulas(terms, read, outcome.read() == day ? "" : " on " + read.date(), figures);
        figures.add(new Figure(
                "rebalances at this close",
                outcome.occasion().isPresent() ? 1 : 0,
                with(StrategyFamily.Step.REBALANCING, reason(outcome, terms))));
        for (int component = 0; component < after.positions().size(); component++) {
            Allocation.Position position = after.positions().get(component);
            String source = outcome.occasion().isEmpty()
                    ? ""
                    : read.formula(terms, component)
                            .map(Formula::text)
                            .orElse(terms.weights() instanceof Weights.FromTable ? "the weights table" : "");
            figures.add(new Figure(
                    position.id() + " weight at the close",
                    position.weight(),
                    component == 0
                            ? with(
                                    outcome.occasion().isEmpty()
                                            ? StrategyFamily.Step.DRIFT
                                            : StrategyFamily.Step.TARGET_WEIGHTS,
                                    source)
                            : source));
        }
        figures.add(new Figure(after.cashId() + " at the close", after.cash(), ""));
        return figures;
    }

    /** Each series, each window that is not a measure by itself, and each measure. The suffix says on which day, if that is another. */
    private void addFormulas(StrategyTerms terms, StrategyFormulas.Day read, String when, List<Figure> figures) {
        index.reads()
                .forEach(series -> figures.add(new Figure(
                        series.name() + when,
                        market.value(series.name(), read.number()),
                        series.series().id())));
        List<Formula> parts =
                terms.formulas().stream().flatMap(Formula::withParts).distinct().toList();
        parts.stream()
                .filter(part -> part instanceof Window
                        || (part instanceof Formula.Supplied
                                && !StrategyNames.isSeries(part)
                                && !terms.variesByComponent(part)))
                .filter(part -> parts.stream()
                        .noneMatch(other -> other instanceof Measure measure
                                && measure.formula().equals(part)))
                .forEach(part -> add(part, "", when, terms, read, figures));
        terms.scope().measures().stream()
                .filter(parts::contains)
                .forEach(measure -> add(
                        measure,
                        (measure.says() + " " + measure.formula().text()).strip(),
                        when,
                        terms,
                        read,
                        figures));
    }

    private void addReturn(Allocation held, StrategyClose close, List<Figure> figures) {
        for (int component = 0; component < held.positions().size(); component++) {
            Allocation.Position position = held.positions().get(component);
            if (position.weight() != 0) {
                figures.add(new Figure(
                        position.id() + " weight in use",
                        position.weight(),
                        component == 0 ? "last set on " + held.setOn() : ""));
                figures.add(new Figure(position.id() + " return", close.returns()[component], ""));
                figures.add(new Figure(
                        position.id() + " contribution",
                        position.weight() * close.returns()[component],
                        "weight x return"));
            }
        }
        if (index.rate().isPresent()) {
            figures.add(new Figure(held.cashId() + " in use", held.cash(), with(StrategyFamily.Step.CASH, "")));
            figures.add(new Figure(
                    "interest",
                    close.interest(),
                    "at " + index.rate().get().series() + "; the excess return is the total return less this"));
            figures.add(new Figure(held.cashId() + " contribution", held.cash() * close.interest(), "cash x interest"));
        }
        if (close.tradingCost() + close.holdingCost() != 0) {
            figures.add(new Figure(
                    "trading cost",
                    close.tradingCost(),
                    with(StrategyFamily.Step.COSTS, "on the changes of weight at the close before")));
            figures.add(new Figure("holding cost", close.holdingCost(), ""));
        }
        figures.add(new Figure("total return", close.totalReturn(), "the contributions, less any costs"));
    }

    /** Once, or once for each component. A value that is no number is spelt out in the note. */
    private static void add(
            Formula formula,
            String note,
            String when,
            StrategyTerms terms,
            StrategyFormulas.Day day,
            List<Figure> figures) {
        Values values = day.of(formula);
        boolean varies = terms.variesByComponent(formula);
        for (int component = 0; component < (varies ? day.size() : 1); component++) {
            double value = values.at(component);
            String shown = formula.type() == FieldType.NUMBER
                    ? ""
                    : "it is " + day.vocabulary().show(formula.type(), value) + "; ";
            figures.add(new Figure(
                    formula.text() + (varies ? " of " + day.name(component) : "") + when,
                    formula.type() == FieldType.NUMBER || formula.type() == FieldType.FLAG ? value : Double.NaN,
                    (shown + (component == 0 ? note : "")).replaceFirst("; $", "")));
        }
    }

    private static String reason(StrategyCalculation.Outcome outcome, StrategyTerms terms) {
        Optional<String> condition = terms.rebalanceWhen().map(Formula::text);
        return outcome.occasion()
                .map(occasion -> "yes: " + occasion.words()
                        + condition
                                .filter(any -> occasion == Occasion.SCHEDULE)
                                .map(text -> ", and " + text)
                                .orElse(""))
                .orElseGet(() -> "no: "
                        + condition
                                .filter(any -> outcome.facts().scheduled())
                                .map(text -> outcome.facts().conditionOutdated()
                                        ? "it has rebalanced since the day that its condition reads"
                                        : "it is not so that " + text)
                                .orElse("it is no day of the schedule"));
    }

    /** The note, and then the methodology's words for a step if it has any. */
    private String with(StrategyFamily.Step step, String note) {
        return Stream.of(note, Clause.quote(clauses, step))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
