package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the inside of a function over a group, such as {@code par per issuer where c}, and its closing bracket. */
record AggregateParser(Tokens tokens, FormulaParser formulas, Supplier<Formula> operands) {
    private static final Formula EVERY_SECURITY = new Formula.Constant("1", FieldType.NUMBER, 1);

    Formula read(Token first, Aggregate.Statistic statistic) {
        Token word = tokens.peek();
        if (statistic == Aggregate.Statistic.COUNT
                && Stream.of("distinct", "per", "where", ")").anyMatch(word::is)) {
            Optional<Formula> counted = tokens.keywordOrName(
                    formulas.isName(word.text()),
                    () -> tokens.accept("distinct")
                            ? rest(first, Aggregate.Statistic.COUNT_DISTINCT, formulas.formula())
                            : rest(first, statistic, EVERY_SECURITY));
            if (counted.isPresent()) {
                return counted.get();
            }
        }
        Formula subject = formulas.formula();
        return rest(first, statistic, tokens.checked(word, subject, () -> typed(statistic, subject)));
    }

    private static Formula typed(Aggregate.Statistic statistic, Formula subject) {
        String role = "what " + statistic.keyword() + " takes";
        if (subject.type() == FieldType.FLAG
                && (statistic == Aggregate.Statistic.COUNT || statistic == Aggregate.Statistic.SUM)) {
            throw new TypeRules.Mismatch(role + " cannot be a condition", "write count(where " + subject.text() + ")");
        }
        return switch (statistic) {
            case SUM, MEAN, MEDIAN, ZSCORE, CAPPED -> TypeRules.require(subject, FieldType.NUMBER, role);
            case ANY -> TypeRules.require(subject, FieldType.FLAG, role);
            case LOWEST, HIGHEST -> TypeRules.ordered(subject, role);
            case RANK, PERCENTILE -> Call.forRanking(TypeRules.ordered(subject, role));
            case COUNT, COUNT_DISTINCT -> subject;
        };
    }

    private Formula rest(Token first, Aggregate.Statistic statistic, Formula subject) {
        double limit = statistic == Aggregate.Statistic.CAPPED ? limit() : 0;
        boolean descending = statistic.isPlace()
                && statistic != Aggregate.Statistic.CAPPED
                && !tokens.accept("ascending")
                && tokens.accept("descending");
        List<Formula> per = new ArrayList<>();
        if (tokens.accept("per")) {
            do {
                per.add(operands.get());
            } while (tokens.accept(","));
        }
        Condition where = tokens.accept("where") ? formulas.condition() : null;
        if (tokens.peek().is(",") && per.isEmpty()) {
            throw tokens.error(
                    tokens.peek(),
                    ",",
                    first.text() + " takes one value, over a group of securities,",
                    "write it like " + first.text()
                            + "(par per issuer where c); for a security's own values, use +, min or max");
        }
        tokens.expect(")");
        return new Aggregate(tokens.since(first), statistic, subject, descending, List.copyOf(per), where, limit);
    }

    private double limit() {
        tokens.expect(",");
        Token word = tokens.peek();
        if (formulas.formula() instanceof Formula.Constant limit
                && limit.type() == FieldType.NUMBER
                && limit.value() > 0
                && limit.value() <= 1) {
            return limit.value();
        }
        throw tokens.error(
                word,
                tokens.since(word),
                "the limit of capped must be written out, above 0 and at most 100%,",
                "write it like capped(1 / volatility, 30%)");
    }
}
