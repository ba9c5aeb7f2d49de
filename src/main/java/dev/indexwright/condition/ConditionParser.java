package dev.indexwright.condition;

import dev.indexwright.field.FieldType;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.text.Keyword;
import dev.indexwright.yaml.Scalar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Reads a condition and checks its types. {@code not} binds tighter than {@code and}, and that tighter than {@code or}. */
public final class ConditionParser {

    private static final int MOST_TOKENS = 20_000;

    private final Tokens tokens;
    private final TermParser terms;
    private final Problems problems = new Problems();

    private ConditionParser(Scalar source, String owner, Scope scope) {
        this.tokens = new Tokens(source, owner);
        this.terms = new TermParser(tokens, scope);
    }

    /** The owner is what messages call the rule. Throws with every fault that could be found. */
    public static Condition parse(Scalar source, String owner, Scope scope) {
        ConditionParser parser = new ConditionParser(source, owner, scope);
        Optional<Condition> condition = parser.problems.attempt(parser::whole);
        parser.problems.throwIfErrors();
        return condition.orElseThrow();
    }

    /** Reads one value, such as {@code minimum_par[currency]}. Throws if the text is anything else. */
    public static Term term(Scalar source, String owner, Scope scope) {
        ConditionParser parser = new ConditionParser(source, owner, scope);
        Term term = parser.terms.term();
        if (parser.tokens.peek().kind() != Token.Kind.END) {
            throw parser.tokens.unexpected("the end");
        }
        return term;
    }

    /** Text that stands in no file. */
    public static Scalar inline(String text) {
        return new Scalar(text, false, new SourceText("", Path.of(""), text), 0, text.length());
    }

    private Condition whole() {
        if (tokens.count() > MOST_TOKENS) {
            throw tokens.error(
                    tokens.peek(),
                    "",
                    "more than " + MOST_TOKENS + " words and symbols",
                    "put long lists in a column of the data");
        }
        Condition condition = any();
        if (tokens.peek().kind() != Token.Kind.END) {
            throw tokens.unexpected("'and', 'or' or the end");
        }
        return condition;
    }

    private Condition any() {
        return joined("or", this::all, Condition.Any::new);
    }

    private Condition all() {
        return joined("and", this::unary, Condition.All::new);
    }

    private Condition joined(
            String word, Supplier<Condition> part, BiFunction<String, List<Condition>, Condition> join) {
        Token first = tokens.peek();
        List<Condition> parts = new ArrayList<>();
        do {
            parts.add(part.get());
        } while (tokens.accept(word));
        return parts.size() == 1 ? parts.get(0) : join.apply(tokens.since(first), List.copyOf(parts));
    }

    private Condition unary() {
        Token first = tokens.peek();
        if (tokens.accept("not")) {
            Condition part = tokens.nested(this::unary);
            return new Condition.Not(tokens.since(first), part);
        }
        if (tokens.accept("(")) {
            Condition condition = tokens.nested(this::any);
            tokens.expect(")");
            return condition;
        }
        return problems.attempt(this::check).orElseGet(this::skipCheck);
    }

    /** After a fault, goes on to the next check, so that its faults are found too. */
    private Condition skipCheck() {
        while (!(tokens.peek().kind() == Token.Kind.END
                || tokens.peek().is("and")
                || tokens.peek().is("or"))) {
            if (tokens.peek().is(")")) {
                problems.throwIfErrors();
            }
            tokens.next();
        }
        return new Condition.All("", List.of());
    }

    private Condition check() {
        Token first = tokens.peek();
        Term subject = terms.term();
        if (tokens.accept("is")) {
            boolean negated = tokens.accept("not");
            tokens.expect("empty");
            return new Condition.IsEmpty(tokens.since(first), subject, negated);
        }
        if (tokens.peek().is("in") || tokens.peek().is("not")) {
            return oneOf(first, subject);
        }
        Optional<Operator> operator = Keyword.find(Operator.class, tokens.peek().text());
        if (operator.isPresent()) {
            return comparison(first, subject, operator.get());
        }
        if (subject.type() != FieldType.FLAG) {
            throw tokens.unexpected("a comparison after " + subject.text());
        }
        return new Condition.IsTrue(subject.text(), subject);
    }

    private Condition oneOf(Token first, Term subject) {
        boolean negated = tokens.accept("not");
        tokens.expect("in");
        tokens.expect("[");
        List<Term> choices = new ArrayList<>();
        do {
            Token start = tokens.peek();
            Term choice = terms.term();
            problems.attempt(() -> fit(start, choice, subject)).ifPresent(choices::add);
        } while (tokens.accept(","));
        tokens.expect("]");
        return new Condition.OneOf(tokens.since(first), subject, negated, List.copyOf(choices));
    }

    private Condition comparison(Token first, Term left, Operator operator) {
        Token symbol = tokens.next();
        Token second = tokens.peek();
        Term right = terms.term();
        boolean leftGives =
                left instanceof Term.Literal || (left instanceof Term.Lookup && !(right instanceof Term.Literal));
        Term subject = leftGives ? fit(first, left, right) : left;
        Term threshold = leftGives ? right : fit(second, right, left);
        if (operator.needsOrder() && !subject.type().isOrdered()) {
            throw tokens.error(
                    symbol,
                    symbol.text(),
                    TypeRules.describe(subject) + ", which has no order,",
                    "use =, != or in [..]");
        }
        return new Condition.Comparison(tokens.since(first), subject, operator, threshold);
    }

    private Term fit(Token start, Term term, Term other) {
        try {
            return TypeRules.fit(term, other);
        } catch (TypeRules.Mismatch e) {
            throw tokens.error(start, term.text(), String.valueOf(e.getMessage()), e.hint());
        }
    }
}
