package dev.indexwright.formula;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads what operators work on: literals, names, lookups, calls and brackets. */
final class OperandParser {
    private static final Set<String> SCALES = Set.of("thousand", "million", "billion", "trillion");

    private final Tokens tokens;
    private final Namespace names;
    private final FormulaParser formulas;
    private final FunctionParser functions;

    OperandParser(Tokens tokens, Namespace names, FormulaParser formulas) {
        this.tokens = tokens;
        this.names = names;
        this.formulas = formulas;
        this.functions = new FunctionParser(tokens, names, formulas, this::operand);
    }

    Formula operand() {
        Token token = tokens.peek();
        if (tokens.accept("(")) {
            Formula inner = tokens.nested(formulas::formula);
            tokens.expect(")");
            return inner;
        }
        if (token.is("true") || token.is("false")) {
            return new Formula.Constant(tokens.next().text(), FieldType.FLAG, token.is("true") ? 1 : 0);
        }
        return switch (token.kind()) {
            case NUMBER -> number();
            case DATE -> date(tokens.next());
            case TEXT -> words(tokens.next());
            case WORD -> word(token);
            case LONG_NAME -> longName(token);
            default -> throw tokens.unexpected("a name or a value");
        };
    }

    private Formula number() {
        Token digits = tokens.next();
        if (!digits.text().endsWith("%") && SCALES.contains(tokens.peek().text())) {
            tokens.next();
        }
        double value = Numbers.quantity(tokens.since(digits))
                .orElseThrow(() -> tokens.error(digits, digits.text(), "a number with too many digits", ""));
        return new Formula.Constant(tokens.since(digits), FieldType.NUMBER, value);
    }

    private Formula date(Token token) {
        LocalDate date = Dates.iso(token.text())
                .orElseThrow(() -> tokens.error(token, token.text(), Dates.complaint(token.text()), ""));
        return new Formula.Constant(token.text(), FieldType.DATE, (double) date.toEpochDay());
    }

    private static Formula words(Token token) {
        String quoted = token.text();
        return new Formula.Words(
                quoted,
                quoted.substring(1, quoted.length() - 1).replace("''", "'").strip());
    }

    private Formula longName(Token token) {
        if (names.hasSecurities()) {
            throw tokens.unexpected("a name or a value");
        }
        return names.find(tokens.next().text()).orElseThrow(() -> unknown(token));
    }

    private Formula word(Token word) {
        if (word.is("if")) {
            return tokens.keywordOrName(formulas.isName(word.text()), formulas::choice)
                    .orElseGet(this::named);
        }
        if (Scope.isReserved(word.text()) && !word.is(Scope.PRICED_BETWEEN)) {
            throw tokens.unexpected("a name or a value");
        }
        if (tokens.peek(1).is("(")
                && names.hasSecurities()
                && names.find(word.text()).orElse(null) instanceof Formula.Supplied supplied
                && supplied.name().span() != null) {
            return spanned(supplied.name());
        }
        return tokens.peek(1).is("(") || word.is(Scope.PRICED_BETWEEN) ? tokens.nested(functions::call) : named();
    }

    private Formula spanned(Name name) {
        Token first = tokens.next();
        tokens.expect("(");
        if (!tokens.peek().text().matches("[1-9]\\d{0,3}")) {
            throw tokens.unexpected("a length of time, as in " + name.keyword() + "(12 months),");
        }
        Name.Span span = new Name.Span(Integer.parseInt(tokens.next().text()), ArithmeticParser.unit(tokens));
        tokens.expect(")");
        return new Formula.Supplied(name.over(tokens.since(first), span));
    }

    private Formula named() {
        Token name = tokens.next();
        Optional<LookupTable> table = names.table(name.text());
        if (table.isEmpty()) {
            Formula found = functions.isInWindow() && names.yieldsInWindow(name.text())
                    ? new Formula.Daily(name.text())
                    : names.find(name.text()).or(() -> daily(name)).orElseThrow(() -> unknown(name));
            if (found instanceof Formula.Supplied supplied && supplied.name().span() != null) {
                throw tokens.error(
                        name,
                        name.text(),
                        name.text() + " needs a length of time",
                        "write it like " + name.text() + "(12 months)");
            }
            return found;
        }
        tokens.expect("[");
        Formula key = tokens.nested(() -> formulas.typed(FieldType.TEXT, "a table's key"));
        tokens.expect("]");
        return new Formula.Lookup(
                tokens.since(name),
                Measure.bare(key) instanceof Formula.Column column
                        ? spelt(name, table.get(), column.field())
                        : table.get(),
                key,
                false);
    }

    /** Inside a window, a name that is no slip for another is a column of the prices, which the data must then have. */
    private Optional<Formula> daily(Token name) {
        boolean fits = !names.isOfSeries()
                && functions.isInWindow()
                && name.text().matches("[a-z][a-z\\d_]*")
                && !tokens.peek().is("[");
        return fits && Suggestions.slip(name.text(), names.names()).isEmpty()
                ? Optional.of(new Formula.Daily(name.text()))
                : Optional.empty();
    }

    /** A table may be keyed by names that the data holds as codes, such as Namibia. */
    private LookupTable spelt(Token name, LookupTable table, Field field) {
        Map<String, Formula.Literal> entries = new LinkedHashMap<>();
        table.entries().forEach((key, value) -> {
            String spelling = field.spelling(key).orElse(key);
            if (entries.put(spelling, value) != null) {
                throw tokens.error(name, name.text(), "table " + table.name() + " has two entries for " + spelling, "");
            }
        });
        return new LookupTable(table.name(), table.type(), entries);
    }

    private InputException unknown(Token name) {
        String hint = Suggestions.name(name.text(), names.names())
                .orElse(
                        FunctionParser.NAMES.contains(name.text())
                                ? name.text() + " is a function, and needs brackets after it"
                                : names.isOfSeries()
                                        ? "a series is named under 'components' or 'inputs'"
                                        : "text goes in single quotes; a column of your own is declared under 'fields'");
        String what = tokens.peek().is("[") ? "table" : names.isOfSeries() ? "name" : "field";
        return tokens.error(name, name.text(), "unknown " + what + " '" + name.text() + "'", hint);
    }
}
