package dev.indexwright.formula;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.text.Keyword;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a call of a function, from its name to its closing bracket. */
final class FunctionParser {
    private static final List<String> OF_A_ROW = Stream.concat(
                    Arrays.stream(Call.Operation.values())
                            .filter(Call.Operation::isFunction)
                            .map(Keyword::keyword),
                    Stream.of("contains"))
            .toList();

    private static final List<String> OF_SERIES = Stream.of(
                    OF_A_ROW, Keyword.all(Aggregate.Statistic.class), Keyword.all(Window.Statistic.class))
            .flatMap(List::stream)
            .filter(name -> !name.equals(Aggregate.Statistic.COUNT_DISTINCT.keyword()))
            .toList();

    static final List<String> NAMES = Stream.of(
                    OF_SERIES,
                    Keyword.all(Recall.When.class),
                    List.of(Scope.PRICED_BETWEEN, "in_currency", "passes", "at_reference"))
            .flatMap(List::stream)
            .toList();

    /** What spreadsheets and other languages call them. */
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "average",
            "mean",
            "avg",
            "mean",
            "total",
            "sum",
            "log",
            "ln",
            "ifnull",
            "coalesce",
            "iferror",
            "coalesce",
            "stdev",
            "moving_stdev",
            "yearfrac",
            "years_between",
            "sumif",
            "sum",
            "countif",
            "count");

    private static final Set<Dependence> OF_THE_INDEX =
            EnumSet.of(Dependence.MEMBERSHIP, Dependence.VERDICTS, Dependence.SELECTION, Dependence.MEMORY);

    private final Tokens tokens;
    private final Namespace names;
    private final FormulaParser formulas;
    private final AggregateParser aggregates;
    private int windows;

    FunctionParser(Tokens tokens, Namespace names, FormulaParser formulas, Supplier<Formula> operands) {
        this.tokens = tokens;
        this.names = names;
        this.formulas = formulas;
        this.aggregates = new AggregateParser(tokens, formulas, operands);
    }

    boolean isInWindow() {
        return windows > 0;
    }

    Formula call() {
        Token first = tokens.next();
        String name = first.text().toLowerCase(Locale.ROOT);
        List<String> known = names.isOfSeries() ? OF_SERIES : names.hasSecurities() ? NAMES : OF_A_ROW;
        if (!known.contains(name)) {
            throw tokens.error(
                    first,
                    name,
                    "unknown function '" + first.text() + "'",
                    Optional.ofNullable(OTHER_NAMES.get(name))
                            .filter(known::contains)
                            .map(ours -> "did you mean '" + ours + "'?")
                            .orElse(Suggestions.hint(name, known, known.size())));
        }
        tokens.expect("(");
        Optional<Aggregate.Statistic> overGroup = Keyword.find(Aggregate.Statistic.class, name);
        if (overGroup.isPresent()) {
            return aggregates.read(first, overGroup.get());
        }
        Optional<Window.Statistic> overTime = Keyword.find(Window.Statistic.class, name);
        windows += overTime.isPresent() ? 1 : 0;
        List<Formula> values = new ArrayList<>();
        try {
            do {
                values.add(formulas.formula());
            } while (tokens.accept(","));
        } finally {
            windows -= overTime.isPresent() ? 1 : 0;
        }
        if (tokens.peek().is("per") && (name.equals("min") || name.equals("max"))) {
            throw tokens.error(
                    first,
                    name,
                    name + " compares a security's own values",
                    "for a group's, write " + (name.equals("min") ? "lowest" : "highest"));
        }
        tokens.expect(")");
        String text = tokens.since(first);
        values.forEach(value -> FormulaLimits.checkSize(tokens, first, value));
        return tokens.checked(
                first,
                new Formula.Words(text, ""),
                () -> overTime.map(statistic -> window(text, statistic, values))
                        .orElseGet(() -> other(text, name, values)));
    }

    private Formula other(String text, String name, List<Formula> values) {
        switch (name) {
            case Scope.PRICED_BETWEEN -> {
                Signatures.count(values, 2, 2, "priced_between(reference_date, reference_date)");
                return new Formula.PricedBetween(
                        text,
                        TypeRules.require(values.get(0), FieldType.DATE, "the start of " + name),
                        TypeRules.require(values.get(1), FieldType.DATE, "the end of " + name));
            }
            case "contains" -> {
                String sought = quoted(values, "contains looks for some text in quotes", "contains(sector, 'housing')");
                return new Formula.Contains(
                        text, TypeRules.require(values.get(0), FieldType.TEXT, "what contains looks in"), sought);
            }
            case "in_currency" -> {
                String example = "in_currency(par, 'EUR')";
                String fault = "in_currency needs a three-letter currency in quotes";
                String code = Field.code(quoted(values, fault, example), 3)
                        .orElseThrow(() -> new TypeRules.Mismatch(fault, "write it like " + example));
                return inCurrency(text, TypeRules.require(values.get(0), FieldType.NUMBER, "the amount"), code);
            }
            case "passes" -> {
                return new Formula.Passes(text, values.stream().map(this::rule).toList());
            }
            case "at_reference" -> {
                Signatures.count(values, 1, 1, "at_reference(market_value)");
                return new Formula.AtReference(text, values.get(0));
            }
            default -> {
                return Keyword.find(Recall.When.class, name)
                        .map(when -> recall(text, when, values))
                        .orElseGet(() -> Signatures.call(
                                text, Keyword.find(Call.Operation.class, name).orElseThrow(), values));
            }
        }
    }

    /** An amount that has been converted once would otherwise be converted again, in silence. */
    private static Formula inCurrency(String text, Formula amount, String currency) {
        Formula marketValue = new Formula.Supplied(Name.MARKET_VALUE);
        Optional<Formula> converted = amount.withParts(part -> !(part instanceof Condition))
                .filter(part -> part instanceof Formula.InCurrency || part.equals(marketValue))
                .findFirst();
        if (converted.isPresent() && !Measure.bare(amount).equals(marketValue)) {
            throw new TypeRules.Mismatch(
                    converted.get().text() + " need not be in the security's own currency",
                    "convert first and calculate after, as in 2 * in_currency(market_value, 'EUR')");
        }
        return new Formula.InCurrency(text, amount, currency);
    }

    private static String quoted(List<Formula> values, String fault, String example) {
        Signatures.count(values, 2, 2, example);
        if (values.get(1) instanceof Formula.Words words && !words.value().isEmpty()) {
            return words.value();
        }
        throw new TypeRules.Mismatch(fault, "write it like " + example);
    }

    private String rule(Formula value) {
        if (!(value instanceof Formula.Words id)) {
            throw new TypeRules.Mismatch(
                    "passes takes the ids of rules, in quotes,", "write it like passes('investment-grade', 'priced')");
        }
        if (!names.rules().contains(id.value())) {
            throw new TypeRules.Mismatch(
                    "unknown rule '" + id.value() + "'", Suggestions.hint(id.value(), new TreeSet<>(names.rules())));
        }
        return id.value();
    }

    private static Formula recall(String text, Recall.When when, List<Formula> values) {
        boolean ofCondition = when != Recall.When.PREVIOUS;
        Signatures.count(values, 1, 1, when.keyword() + (ofCondition ? "(middle_rating >= 'BBB-')" : "(par)"));
        Formula subject = ofCondition
                ? TypeRules.require(values.get(0), FieldType.FLAG, "what " + when.keyword() + " looks for")
                : values.get(0);
        Recall recall = new Recall(text, when, subject);
        if (!recall.isRemembered()) {
            forbid(
                    subject,
                    EnumSet.complementOf(EnumSet.of(Dependence.ROW, Dependence.DATES)),
                    when.keyword() + " looks through a security's own rows, and they do not hold ",
                    "for prices, use moving_max or moving_min; for the index's past, previous, once or rebalancings_out");
            if (subject.withParts().anyMatch(Recall.class::isInstance)) {
                throw new TypeRules.Mismatch("ever and since cannot be inside one another", "");
            }
        }
        return recall;
    }

    private static Formula window(String text, Window.Statistic statistic, List<Formula> values) {
        Window window = Signatures.window(text, statistic, values);
        window.parts()
                .forEach(part -> forbid(
                        part,
                        OF_THE_INDEX,
                        "a window looks at earlier days, and only a rebalancing has ",
                        "put it outside the window, or use previous(..) for the last rebalancing"));
        if (window.needs().days() > Window.LONGEST) {
            throw new TypeRules.Mismatch(
                    "these windows together look back more than " + Window.LONGEST + " business days", "");
        }
        return window;
    }

    /** Names the innermost part that depends on any of these. */
    private static void forbid(Formula formula, Set<Dependence> barred, String fault, String hint) {
        if (!Collections.disjoint(formula.needs().on(), barred)) {
            if (!(formula instanceof Recall)) {
                formula.parts().forEach(part -> forbid(part, barred, fault, hint));
            }
            throw new TypeRules.Mismatch(fault + formula.text(), hint);
        }
    }
}
