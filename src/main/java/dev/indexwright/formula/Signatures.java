package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import java.util.List;

/** What each operator and function takes, and what it gives. Each method throws a {@link TypeRules.Mismatch}. */
final class Signatures {
    private Signatures() {}

    static void count(List<Formula> values, int least, int most, String example) {
        if (values.size() < least || values.size() > most) {
            String wanted = most == Integer.MAX_VALUE
                    ? "at least " + least
                    : least == most ? "" + least : least + " or " + most;
            throw new TypeRules.Mismatch(
                    "%s takes %s %s, and has %s"
                            .formatted(
                                    example.substring(0, example.indexOf('(')),
                                    wanted,
                                    most == 1 ? "value" : "values",
                                    values.size()),
                    "write it like " + example);
        }
    }

    static Formula call(String text, Call.Operation operation, List<Formula> values) {
        String name = operation.keyword();
        return switch (operation) {
            case PLUS, MINUS -> sum(text, operation, values);
            case TIMES, DIVIDE, POWER, NEGATE, TRIM ->
                number(text, operation, all(values, FieldType.NUMBER, "what goes into arithmetic"));
            case MIN, MAX, COALESCE -> {
                boolean ranks = operation != Call.Operation.COALESCE;
                String overGroup = operation == Call.Operation.MIN ? "lowest" : "highest";
                count(
                        values,
                        2,
                        Integer.MAX_VALUE,
                        ranks
                                ? name + "(par, 1 billion); over a group, write " + overGroup + "(par per issuer)"
                                : "coalesce(held, 0)");
                List<Formula> alike = TypeRules.unify(
                        ranks
                                ? values.stream()
                                        .map(value -> TypeRules.cellAs(value, FieldType.NUMBER))
                                        .toList()
                                : values);
                FieldType type =
                        (ranks ? TypeRules.ordered(alike.get(0), "what " + name + " takes") : alike.get(0)).type();
                yield new Call(text, operation, alike, type, TypeRules.sharedUnit(alike));
            }
            case ABS, SQRT, LN, EXP, ROUND -> {
                boolean rounds = operation == Call.Operation.ROUND;
                count(values, 1, rounds ? 2 : 1, name + (rounds ? "(yield, 2)" : "(x)"));
                if (values.size() == 2) {
                    whole(values.get(1), -15, 15, "the number of places");
                }
                yield number(text, operation, all(values, FieldType.NUMBER, "what " + name + " takes"));
            }
            case NUMBER_IN -> {
                count(values, 1, 1, name + "(name)");
                yield number(text, operation, all(values, FieldType.TEXT, "what " + name + " takes"));
            }
            case YEAR, YEARS_BETWEEN -> {
                int dates = operation == Call.Operation.YEAR ? 1 : 2;
                count(values, dates, dates, name + (dates == 1 ? "(maturity)" : "(month_end, maturity)"));
                yield number(text, operation, all(values, FieldType.DATE, "what " + name + " takes"));
            }
        };
    }

    /** A date less a date is days, and a rating less a rating is notches. */
    private static Formula sum(String text, Call.Operation operation, List<Formula> values) {
        List<Formula> sides = List.of(
                TypeRules.cellBeside(values.get(0), values.get(1), true),
                TypeRules.cellBeside(values.get(1), values.get(0), true));
        boolean dated = sides.stream().anyMatch(side -> side.type() == FieldType.DATE);
        if (dated
                && (operation == Call.Operation.PLUS
                        || sides.stream().anyMatch(side -> side.type() == FieldType.NUMBER))) {
            throw new TypeRules.Mismatch(
                    "a date moves only by a length of time that is written out",
                    "write it like month_end + 3 months; a date less a date is a number of days");
        }
        boolean difference = operation == Call.Operation.MINUS
                && (dated || sides.stream().anyMatch(side -> side.type() == FieldType.RATING));
        return number(
                text,
                operation,
                TypeRules.unify(difference ? sides : all(sides, FieldType.NUMBER, "what goes into arithmetic")));
    }

    private static Formula number(String text, Call.Operation operation, List<Formula> parts) {
        Unit shared = TypeRules.sharedUnit(parts);
        Unit unit = switch (operation) {
            case PLUS, MINUS, NEGATE, ABS, ROUND -> shared;
            // A share of a sum of money is one too.
            case TIMES -> shared == Unit.MONEY ? shared : Unit.PLAIN;
            case DIVIDE ->
                parts.get(0).unit() == Unit.MONEY && parts.get(1) instanceof Formula.Constant ? shared : Unit.PLAIN;
            default -> Unit.PLAIN;
        };
        return new Call(text, operation, parts, FieldType.NUMBER, unit);
    }

    private static List<Formula> all(List<Formula> values, FieldType type, String role) {
        return values.stream()
                .map(value -> TypeRules.require(value, type, role))
                .toList();
    }

    static Window window(String text, Window.Statistic statistic, List<Formula> values) {
        String name = statistic.keyword();
        boolean decays = statistic == Window.Statistic.EWMA;
        int series = statistic == Window.Statistic.MOVING_CORRELATION ? 2 : 1;
        int count = decays ? 3 : series + 1;
        count(values, count, count, name + "(price, " + (decays ? "94%, " : series == 2 ? "volume, " : "") + "20)");
        String role = "what " + name + " takes";
        List<Formula> parts = switch (statistic) {
            case LAG -> values.subList(0, 1);
            case MOVING_MIN, MOVING_MAX -> List.of(TypeRules.ordered(values.get(0), role));
            default -> all(values.subList(0, series), FieldType.NUMBER, role);
        };
        int least = statistic == Window.Statistic.LAG
                ? 0
                : series == 2 || statistic == Window.Statistic.MOVING_STDEV ? 2 : 1;
        int days = whole(values.get(count - 1), least, Window.LONGEST, "the number of business days");
        double decay = decays ? constant(values.get(1)) : 0;
        if (decays && !(decay > 0 && decay < 1)) {
            throw new TypeRules.Mismatch(
                    "the decay must be above 0% and below 100%, and written out,", "write it like ewma(x, 94%, 60)");
        }
        return new Window(text, statistic, List.copyOf(parts), days, decay);
    }

    private static int whole(Formula value, int least, int most, String role) {
        double number = constant(value);
        if (number != Math.rint(number) || number < least || number > most) {
            throw new TypeRules.Mismatch(
                    "%s must be a whole number from %s to %s, written out, but is %s"
                            .formatted(role, least, most, value.text()),
                    "");
        }
        return (int) number;
    }

    /** NaN unless it is a number that is written out, or a measure that is one. */
    private static double constant(Formula value) {
        return Measure.bare(value) instanceof Formula.Constant number && number.type() == FieldType.NUMBER
                ? number.value()
                : Double.NaN;
    }
}
