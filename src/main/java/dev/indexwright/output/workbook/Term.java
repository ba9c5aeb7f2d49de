package dev.indexwright.output.workbook;

import dev.indexwright.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * A spreadsheet formula, with its value. The value is worked out here as a spreadsheet would, so that a viewer that does
 * not calculate still shows it. No user's text is ever part of a formula.
 */
public final class Term {

    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private final double value;

    /** A cell's address is known only once every row is in place. */
    private final Supplier<String> text;

    private final int precedence;

    private Term(double value, int precedence, Supplier<String> text) {
        this.value = value;
        this.precedence = precedence;
        this.text = text;
    }

    static Term reference(double value, Supplier<String> address) {
        return new Term(value, ATOM, address);
    }

    public static Term of(double number) {
        return new Term(number, number < 0 ? 0 : ATOM, () -> Numbers.exact(number));
    }

    /** A call of functions that have no method here. The pattern has {@code %s} for each part, or {@code %1$s} and so on. */
    public static Term function(double value, String pattern, Term... parts) {
        return new Term(
                value,
                ATOM,
                () -> String.format(
                        Locale.ROOT,
                        pattern,
                        Arrays.stream(parts).map(Term::text).toArray()));
    }

    /** Zero if there are none. */
    public static Term sum(List<Term> terms) {
        return terms.stream().reduce(Term::plus).orElse(of(0));
    }

    public double value() {
        return value;
    }

    String text() {
        return text.get();
    }

    /** Whether it gives a number, but for rounding. */
    public boolean gives(double number) {
        return Math.abs(value - number) <= 1e-13 * Math.max(1e-3, Math.abs(number));
    }

    private Term joined(String operator, int level, Term other, double result) {
        return new Term(
                result,
                level,
                () -> bracketed(precedence < level) + operator + other.bracketed(other.precedence <= level));
    }

    private String bracketed(boolean needed) {
        return needed ? "(" + text() + ")" : text();
    }

    public Term plus(Term other) {
        return joined("+", SUM, other, value + other.value);
    }

    public Term plus(double number) {
        return plus(of(number));
    }

    public Term minus(Term other) {
        return joined("-", SUM, other, value - other.value);
    }

    public Term minus(double number) {
        return minus(of(number));
    }

    public Term times(Term other) {
        return joined("*", PRODUCT, other, value * other.value);
    }

    public Term times(double number) {
        return times(of(number));
    }

    public Term over(Term other) {
        return joined("/", PRODUCT, other, value / other.value);
    }

    public Term over(double number) {
        return over(of(number));
    }

    public Term power(Term other) {
        return joined("^", POWER, other, StrictMath.pow(value, other.value));
    }

    public Term squared() {
        return power(of(2));
    }

    public Term root() {
        return function(Math.sqrt(value), "SQRT(%s)", this);
    }

    public Term abs() {
        return function(Math.abs(value), "ABS(%s)", this);
    }

    public Term atLeast(double floor) {
        return function(Math.max(floor, value), "MAX(%s,%s)", of(floor), this);
    }

    public Term atMost(Term cap) {
        return function(Math.min(cap.value, value), "MIN(%s,%s)", cap, this);
    }
}
