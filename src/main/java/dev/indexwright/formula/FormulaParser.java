package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.text.Keyword;
import dev.indexwright.yaml.Scalar;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a formula and checks its types. From the loosest: {@code if}, {@code or}, {@code and}, {@code not}, comparisons, and then
 * the arithmetic that {@link ArithmeticParser} reads. The owner is what messages call the rule or the measure.
 */
public final class FormulaParser {
    /** A formula, and which way it ranks. */
    public record SortKey(Formula formula, boolean descending) {}

    private final Tokens tokens;
    private final Namespace names;
    private final ArithmeticParser arithmetic;
    private final Problems problems = new Problems();

    private FormulaParser(Scalar source, String owner, Namespace names) {
        this.tokens = new Tokens(source, owner, names);
        this.names = names;
        this.arithmetic = new ArithmeticParser(tokens, new OperandParser(tokens, names, this));
    }

    /** A formula of any type. Throws with every fault that could be found. */
    public static Formula formula(Scalar source, String owner, Namespace names) {
        return new FormulaParser(source, owner, names).whole(FormulaParser::formula);
    }

    /** A formula of one type. */
    public static Formula formula(Scalar source, String owner, Namespace names, FieldType type) {
        return new FormulaParser(source, owner, names).whole(parser -> parser.typed(type, "the value"));
    }

    public static Condition condition(Scalar source, String owner, Namespace names) {
        return new FormulaParser(source, owner, names).whole(FormulaParser::condition);
    }

    /** Such as {@code par - held descending}. */
    public static SortKey sortKey(Scalar source, String owner, Namespace names) {
        FormulaParser parser = new FormulaParser(source, owner, names);
        Formula key = parser.whole(same -> {
            Formula formula = parser.formula();
            if (!parser.tokens.accept("ascending") && !parser.tokens.accept("descending")) {
                throw parser.tokens.unexpected("a direction", "write it like 'par descending' or 'maturity ascending'");
            }
            return formula;
        });
        return new SortKey(
                Call.forRanking(key),
                parser.tokens.all().get(parser.tokens.all().size() - 2).is("descending"));
    }

    /** The words that stand where a name could, so that measures can be read after those that they use. */
    public static Set<String> namesIn(Scalar source, Namespace names) {
        List<Token> all = new Tokens(source, "", names).all();
        return IntStream.range(0, all.size() - 1)
                .filter(at -> all.get(at).kind() == Token.Kind.WORD
                        && !all.get(at + 1).is("("))
                .filter(at -> at == 0
                        || (all.get(at - 1).kind() != Token.Kind.NUMBER
                                && !all.get(at - 1).is("business")))
                .mapToObj(at -> all.get(at).text())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The functions that a formula can call. */
    public static List<String> functions() {
        return FunctionParser.NAMES;
    }

    /** Text that stands in no file. */
    public static Scalar inline(String text) {
        return new Scalar(text, false, new SourceText("", Path.of(""), text), 0, text.length());
    }

    private <T extends Formula> T whole(Function<FormulaParser, T> reader) {
        Token first = tokens.peek();
        Optional<T> read = problems.attempt(() -> {
            FormulaLimits.checkLength(tokens);
            T formula = reader.apply(this);
            if (!tokens.atEnd()) {
                throw tokens.unexpected(
                        formula.type() == FieldType.FLAG ? "'and', 'or' or the end" : "an operator or the end",
                        ArithmeticParser.unitHint(tokens));
            }
            FormulaLimits.checkSize(tokens, first, formula);
            return formula;
        });
        problems.throwIfErrors();
        return read.orElseThrow();
    }

    Formula formula() {
        return joined("or", () -> joined("and", this::recovering, Condition.All::new), Condition.Any::new);
    }

    /** The role is what a message calls it. */
    Formula typed(FieldType type, String role) {
        Token first = tokens.peek();
        Formula formula = formula();
        return tokens.checked(first, formula, () -> TypeRules.require(formula, type, role));
    }

    Condition condition() {
        return asCondition(formula());
    }

    private Condition asCondition(Formula formula) {
        if (formula instanceof Condition condition) {
            return condition;
        }
        if (formula.type() != FieldType.FLAG) {
            throw tokens.unexpected("a comparison after " + formula.text(), ArithmeticParser.unitHint(tokens));
        }
        return new Condition.IsTrue(formula.text(), formula);
    }

    /** Reads from an {@code if}. A chain of {@code else if} is read in a loop, so that it counts as no nesting. */
    Formula choice() {
        record Branch(Token start, Condition test, Token first, Formula value) {}
        Deque<Branch> branches = new ArrayDeque<>();
        do {
            Token start = tokens.next();
            Condition test = tokens.nested(this::condition);
            if (!tokens.accept("then")) {
                throw tokens.unexpected("'then'", "write it like: if is_member then 3 else 3.5");
            }
            branches.push(new Branch(start, test, tokens.peek(), tokens.nested(this::formula)));
            if (!tokens.accept("else")) {
                throw tokens.unexpected("'else'", "every 'if' needs an 'else', such as 'else 0'");
            }
            FormulaLimits.checkSteps(tokens, branches.size());
        } while (tokens.peek().is("if") && !isName("if"));
        Formula rest = tokens.nested(this::formula);
        for (Branch branch : branches) {
            List<Formula> values = List.of(branch.value(), rest);
            List<Formula> alike = tokens.checked(branch.first(), branch.value(), () -> TypeRules.unify(values));
            rest = new Formula.Choice(tokens.since(branch.start()), branch.test(), alike.get(0), alike.get(1));
        }
        return rest;
    }

    /** Whether a methodology has taken a keyword for a name of its own. */
    boolean isName(String word) {
        return names.hasSecurities()
                && (names.find(word).isPresent() || names.table(word).isPresent());
    }

    private Formula joined(String word, Supplier<Formula> part, BiFunction<String, List<Condition>, Condition> join) {
        Token first = tokens.peek();
        Formula formula = part.get();
        if (!tokens.peek().is(word)) {
            return formula;
        }
        List<Condition> parts = new ArrayList<>(List.of(asCondition(formula)));
        while (tokens.accept(word)) {
            parts.add(asCondition(part.get()));
        }
        return join.apply(tokens.since(first), List.copyOf(parts));
    }

    /** After a fault outside all brackets, goes on to the next check, so that its faults are found too. */
    private Formula recovering() {
        if (!tokens.isOutermost()) {
            return negation();
        }
        Token first = tokens.peek();
        return problems.attempt(this::negation).orElseGet(() -> {
            tokens.returnTo(first);
            for (int open = 0;
                    open > 0 || !(tokens.peek().is("and") || tokens.peek().is("or")); ) {
                if (tokens.atEnd() || tokens.peek().is("if")) {
                    problems.throwIfErrors();
                }
                open += tokens.peek().is("(") ? 1 : tokens.peek().is(")") ? -1 : 0;
                tokens.next();
            }
            return new Condition.All("", List.of());
        });
    }

    private Formula negation() {
        Token first = tokens.peek();
        if (!tokens.accept("not")) {
            return check();
        }
        Condition part = asCondition(tokens.nested(this::negation));
        return new Condition.Not(tokens.since(first), part);
    }

    private Formula check() {
        Token first = tokens.peek();
        Formula subject = arithmetic.sum();
        if (tokens.accept("is")) {
            boolean negated = tokens.accept("not");
            tokens.expect("empty");
            return new Condition.IsEmpty(tokens.since(first), subject, negated);
        }
        if (tokens.peek().is("in") || tokens.peek().is("not")) {
            return oneOf(first, subject);
        }
        return operator()
                .<Formula>map(operator -> comparison(first, subject, operator))
                .orElse(subject);
    }

    private Optional<Operator> operator() {
        return Keyword.find(Operator.class, tokens.peek().text());
    }

    private Condition oneOf(Token first, Formula subject) {
        boolean negated = tokens.accept("not");
        tokens.expect("in");
        tokens.expect("[");
        List<Formula> choices = new ArrayList<>();
        do {
            Token start = tokens.peek();
            Formula choice = arithmetic.sum();
            problems.attempt(() -> subject instanceof Formula.Cell && choice instanceof Formula.Literal
                            ? choice
                            : fit(start, choice, subject))
                    .ifPresent(choices::add);
        } while (tokens.accept(","));
        tokens.expect("]");
        return new Condition.OneOf(
                tokens.since(first),
                Call.forRanking(subject),
                negated,
                choices.stream().map(Call::forRanking).toList());
    }

    private Condition comparison(Token first, Formula written, Operator operator) {
        Token symbol = tokens.next();
        Token second = tokens.peek();
        Formula other = arithmetic.sum();
        Formula left = TypeRules.cellBeside(written, other, operator.needsOrder());
        Formula right = TypeRules.cellBeside(other, left, operator.needsOrder());
        boolean leftGives = TypeRules.pliancy(left) > TypeRules.pliancy(right);
        Formula subject = leftGives ? fit(first, left, right) : left;
        Formula threshold = leftGives ? right : fit(second, right, left);
        if (operator.needsOrder() && !subject.type().isOrdered()) {
            throw tokens.error(
                    symbol,
                    symbol.text(),
                    TypeRules.describe(subject) + ", which has no order,",
                    "use =, != or in [..]");
        }
        if (operator().isPresent()) {
            throw tokens.unexpected("'and' or 'or'", "a comparison has two sides; write it like x > 1 and x < 5");
        }
        return Call.isWorkedOut(subject) || Call.isWorkedOut(threshold)
                ? new Condition.Comparison(
                        tokens.since(first), Call.trimmed(subject), operator, Call.trimmed(threshold))
                : new Condition.Comparison(tokens.since(first), subject, operator, threshold);
    }

    private Formula fit(Token start, Formula formula, Formula other) {
        return tokens.checked(start, formula, () -> TypeRules.fit(formula, other));
    }
}
