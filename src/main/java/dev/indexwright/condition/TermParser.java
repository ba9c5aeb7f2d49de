package dev.indexwright.condition;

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

/** Reads the values of a condition: literals, names, lookups and date arithmetic. */
final class TermParser {

    private static final Set<String> SCALES = Set.of("thousand", "million", "billion", "trillion");
    private static final int LARGEST_SHIFT = 9999;
    private static final int MOST_SHIFTS = 10;

    private final Tokens tokens;
    private final Scope scope;

    TermParser(Tokens tokens, Scope scope) {
        this.tokens = tokens;
        this.scope = scope;
    }

    Term term() {
        Token first = tokens.peek();
        Term term = tokens.nested(this::primary);
        for (int shifts = 1; tokens.peek().is("+") || tokens.peek().is("-"); shifts++) {
            Token sign = tokens.next();
            if (shifts > MOST_SHIFTS) {
                throw tokens.error(sign, sign.text(), "a date moved more than " + MOST_SHIFTS + " times", "");
            }
            if (term.type() != FieldType.DATE) {
                throw tokens.error(
                        sign,
                        sign.text(),
                        "only a date can take " + sign.text() + ", but " + TypeRules.describe(term),
                        "");
            }
            int amount = wholeNumber() * (sign.is("-") ? -1 : 1);
            DateUnit unit = unit();
            term = new Term.Shifted(tokens.since(first), term, amount, unit);
        }
        return term;
    }

    private Term primary() {
        Token token = tokens.peek();
        if (token.kind() == Token.Kind.NUMBER || token.is("-")) {
            return number();
        }
        if (token.is("true") || token.is("false")) {
            return new Term.Constant(tokens.next().text(), FieldType.FLAG, token.is("true") ? 1 : 0);
        }
        if (token.is(Scope.PRICED_BETWEEN)) {
            return pricedBetween();
        }
        return switch (token.kind()) {
            case DATE -> date(tokens.next());
            case TEXT -> words(tokens.next());
            case WORD -> named();
            default -> throw tokens.unexpected("a name or a value");
        };
    }

    private Term number() {
        Token first = tokens.peek();
        double sign = tokens.accept("-") ? -1 : 1;
        Token digits = tokens.peek();
        if (digits.kind() != Token.Kind.NUMBER) {
            throw tokens.unexpected("a number");
        }
        tokens.next();
        if (!digits.text().endsWith("%") && SCALES.contains(tokens.peek().text())) {
            tokens.next();
        }
        double value = sign
                * Numbers.quantity(tokens.since(digits))
                        .orElseThrow(() -> tokens.error(digits, digits.text(), "a number with too many digits", ""));
        return new Term.Constant(tokens.since(first), FieldType.NUMBER, value);
    }

    private Term date(Token token) {
        LocalDate date = Dates.iso(token.text())
                .orElseThrow(() -> tokens.error(token, token.text(), Dates.complaint(token.text()), ""));
        return new Term.Constant(token.text(), FieldType.DATE, (double) date.toEpochDay());
    }

    private static Term words(Token token) {
        String quoted = token.text();
        return new Term.Words(
                quoted,
                quoted.substring(1, quoted.length() - 1).replace("''", "'").strip());
    }

    private Term named() {
        if (Scope.isReserved(tokens.peek().text())) {
            throw tokens.unexpected("a name or a value");
        }
        Token name = tokens.next();
        if (name.is(Scope.CONTAINS) && tokens.accept("(")) {
            return contains(name);
        }
        Optional<LookupTable> table = scope.table(name.text());
        if (table.isEmpty()) {
            return scope.term(name.text()).orElseThrow(() -> unknown(name));
        }
        tokens.expect("[");
        Term key = typed(FieldType.TEXT, "a table's key");
        tokens.expect("]");
        return new Term.Lookup(
                tokens.since(name),
                key instanceof Term.Column column ? spelt(name, table.get(), column.field()) : table.get(),
                key,
                false);
    }

    /** A table may be keyed by names that the data holds as codes, such as Namibia. */
    private LookupTable spelt(Token name, LookupTable table, Field field) {
        Map<String, Term.Literal> entries = new LinkedHashMap<>();
        table.entries().forEach((key, value) -> {
            String spelling = field.spelling(key).orElse(key);
            if (entries.put(spelling, value) != null) {
                throw tokens.error(name, name.text(), "table " + table.name() + " has two entries for " + spelling, "");
            }
        });
        return new LookupTable(table.name(), table.type(), entries);
    }

    private InputException unknown(Token name) {
        String hint = Suggestions.closest(name.text(), scope.names())
                .map(near -> "did you mean '" + near + "'?")
                .orElse("text goes in single quotes; a column of your own is declared under 'fields'");
        String what = tokens.peek().is("[") ? "table" : "field";
        return tokens.error(name, name.text(), "unknown " + what + " '" + name.text() + "'", hint);
    }

    private Term pricedBetween() {
        Token first = tokens.next();
        tokens.expect("(");
        Term from = typed(FieldType.DATE, "the start of " + Scope.PRICED_BETWEEN);
        tokens.expect(",");
        Term to = typed(FieldType.DATE, "the end of " + Scope.PRICED_BETWEEN);
        tokens.expect(")");
        return new Term.PricedBetween(tokens.since(first), from, to);
    }

    private Term contains(Token first) {
        Term subject = typed(FieldType.TEXT, "what " + Scope.CONTAINS + " looks in");
        tokens.expect(",");
        Token start = tokens.peek();
        if (!(term() instanceof Term.Words sought) || sought.value().isEmpty()) {
            throw tokens.error(
                    start,
                    start.text(),
                    Scope.CONTAINS + " looks for some text in quotes",
                    "write it like contains(sector, 'housing')");
        }
        tokens.expect(")");
        return new Term.Contains(tokens.since(first), subject, sought.value());
    }

    private Term typed(FieldType type, String role) {
        Token first = tokens.peek();
        Term term = term();
        if (term.type() != type) {
            throw tokens.error(
                    first,
                    term.text(),
                    role + " must be " + TypeRules.noun(type) + ", but " + TypeRules.describe(term),
                    "");
        }
        return term;
    }

    private int wholeNumber() {
        if (!tokens.peek().text().matches("\\d{1,4}")) {
            throw tokens.unexpected("a whole number up to " + LARGEST_SHIFT + ", as in '+ 3 months',");
        }
        return Integer.parseInt(tokens.next().text());
    }

    private DateUnit unit() {
        if (tokens.accept("business")) {
            if (acceptUnit("day")) {
                return DateUnit.BUSINESS_DAYS;
            }
        } else if (acceptUnit("day")) {
            return DateUnit.DAYS;
        } else if (acceptUnit("month")) {
            return DateUnit.MONTHS;
        } else if (acceptUnit("year")) {
            return DateUnit.YEARS;
        }
        throw tokens.unexpected("days, business days, months or years");
    }

    private boolean acceptUnit(String singular) {
        return tokens.accept(singular) || tokens.accept(singular + "s");
    }
}
