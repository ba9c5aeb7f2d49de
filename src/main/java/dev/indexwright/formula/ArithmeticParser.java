package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import java.util.List;
import java.util.regex.Pattern;

/** Reads sums, products and powers, and dates that are moved. {@code ^} binds tightest, and from the right. */
final class ArithmeticParser {
    private static final int LARGEST_SHIFT = 9999;
    private static final int MOST_SHIFTS = 10;
    private static final Pattern UNIT = Pattern.compile("(?i)business|(day|month|year)s?");

    private final Tokens tokens;
    private final OperandParser operands;

    ArithmeticParser(Tokens tokens, OperandParser operands) {
        this.tokens = tokens;
        this.operands = operands;
    }

    /** For a length of time that is next, with no date before it; otherwise empty. */
    static String unitHint(Tokens tokens) {
        return UNIT.matcher(tokens.peek().text()).matches()
                ? "a length of time is added to a date, as in maturity >= month_end + 18 months; or use years_between(month_end, maturity)"
                : "";
    }

    Formula sum() {
        Token first = tokens.peek();
        Formula sum = product();
        for (int steps = 1; tokens.peek().is("+") || tokens.peek().is("-"); steps++) {
            FormulaLimits.checkSteps(tokens, steps);
            Token sign = tokens.next();
            boolean byNumber = tokens.peek().kind() == Token.Kind.NUMBER;
            if (byNumber
                    && (sum.type() == FieldType.DATE
                            || UNIT.matcher(tokens.peek(1).text()).matches())) {
                sum = shifted(first, sum, sign, steps);
            } else {
                Formula right = product();
                sum = call(first, sign.is("+") ? Call.Operation.PLUS : Call.Operation.MINUS, List.of(sum, right));
            }
        }
        return sum;
    }

    private Formula product() {
        Token first = tokens.peek();
        Formula product = signed();
        for (int steps = 1; tokens.peek().is("*") || tokens.peek().is("/"); steps++) {
            FormulaLimits.checkSteps(tokens, steps);
            Call.Operation operation = tokens.next().is("*") ? Call.Operation.TIMES : Call.Operation.DIVIDE;
            product = call(first, operation, List.of(product, signed()));
        }
        return product;
    }

    private Formula signed() {
        Token first = tokens.peek();
        if (tokens.accept("-")) {
            Formula negated = tokens.nested(this::signed);
            return negated instanceof Formula.Constant number && number.type() == FieldType.NUMBER
                    ? new Formula.Constant(tokens.since(first), FieldType.NUMBER, -number.value())
                    : call(first, Call.Operation.NEGATE, List.of(negated));
        }
        Formula base = operands.operand();
        return tokens.accept("^")
                ? call(first, Call.Operation.POWER, List.of(base, tokens.nested(this::signed)))
                : base;
    }

    private Formula call(Token first, Call.Operation operation, List<Formula> parts) {
        String text = tokens.since(first);
        return tokens.checked(first, new Formula.Words(text, ""), () -> Signatures.call(text, operation, parts));
    }

    private Formula shifted(Token first, Formula start, Token sign, int shifts) {
        if (shifts > MOST_SHIFTS) {
            throw tokens.error(sign, sign.text(), "a date moved more than " + MOST_SHIFTS + " times", "");
        }
        Formula date = TypeRules.cellAs(start, FieldType.DATE);
        if (date.type() != FieldType.DATE) {
            throw tokens.error(
                    sign,
                    sign.text(),
                    "only a date can take " + sign.text() + " a length of time, but " + TypeRules.describe(date),
                    "");
        }
        if (!tokens.peek().text().matches("\\d{1,4}")) {
            throw tokens.unexpected("a whole number up to " + LARGEST_SHIFT + ", as in '+ 3 months',");
        }
        int amount = Integer.parseInt(tokens.next().text()) * (sign.is("-") ? -1 : 1);
        DateUnit unit = unit(tokens);
        return new Formula.Shifted(tokens.since(first), date, amount, unit);
    }

    static DateUnit unit(Tokens tokens) {
        if (tokens.accept("business")) {
            if (acceptUnit(tokens, "day")) {
                return DateUnit.BUSINESS_DAYS;
            }
        } else if (acceptUnit(tokens, "day")) {
            return DateUnit.DAYS;
        } else if (acceptUnit(tokens, "month")) {
            return DateUnit.MONTHS;
        } else if (acceptUnit(tokens, "year")) {
            return DateUnit.YEARS;
        }
        throw tokens.unexpected("days, business days, months or years");
    }

    private static boolean acceptUnit(Tokens tokens, String singular) {
        return tokens.accept(singular) || tokens.accept(singular + "s");
    }
}
