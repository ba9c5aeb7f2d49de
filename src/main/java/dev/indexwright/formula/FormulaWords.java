package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import dev.indexwright.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Says a formula in English. A name stays the methodology's own, so that a reader can look it up. */
public final class FormulaWords {
    private FormulaWords() {}

    public static String of(Formula formula) {
        if (formula instanceof Condition condition) {
            return condition(condition);
        }
        if (formula instanceof Call call) {
            return call(call);
        }
        if (formula instanceof Aggregate group) {
            return aggregate(group);
        }
        if (formula instanceof Window window) {
            return window(window);
        }
        if (formula instanceof Formula.Choice choice) {
            return inner(choice.then()) + " if " + of(choice.test()) + ", and otherwise " + of(choice.otherwise());
        }
        if (formula instanceof Formula.Literal) {
            return formula instanceof Formula.Words words
                    ? "“" + words.value() + "”"
                    : formula.text().replace("'", "");
        }
        return formula.type() == FieldType.FLAG ? flag(formula) : value(formula);
    }

    /** A name without its article, as it stands after "each". */
    public static String noun(Formula formula) {
        return of(formula).replaceFirst("^the ", "");
    }

    /** Which end of a ranking comes first. */
    public static String order(Formula ranked, boolean descending) {
        return switch (ranked.type()) {
            case DATE -> descending ? "latest first" : "earliest first";
            case RATING -> descending ? "best first" : "worst first";
            default -> descending ? "highest first" : "lowest first";
        };
    }

    private static String value(Formula formula) {
        if (formula instanceof Formula.Shifted shifted) {
            String unit = shifted.step()
                    .name()
                    .toLowerCase(Locale.ROOT)
                    .replace('_', ' ')
                    .replaceFirst("s$", "");
            return Numbers.count(Math.abs(shifted.amount()), unit)
                    + (shifted.amount() < 0 ? " before " : " after ")
                    + inner(shifted.date());
        }
        if (formula instanceof Formula.Lookup lookup) {
            return "the " + spaced(lookup.table().name()) + " for " + inner(lookup.key());
        }
        if (formula instanceof Formula.InCurrency converted) {
            return inner(converted.amount()) + " in " + converted.currency();
        }
        if (formula instanceof Formula.AtReference seen) {
            return inner(seen.subject()) + " on the reference date";
        }
        if (formula instanceof Recall recall) {
            return recall(recall);
        }
        return "the " + spaced(formula.text()).replaceFirst("\\((.*)\\)$", " over $1");
    }

    private static String flag(Formula formula) {
        if (formula instanceof Formula.Contains contains) {
            return inner(contains.subject()) + " contains “" + contains.sought() + "”";
        }
        if (formula instanceof Formula.PricedBetween priced) {
            return "it has a price on "
                    + (priced.from().equals(priced.to()) ? "" : "some day from " + inner(priced.from()) + " to ")
                    + inner(priced.to());
        }
        if (formula instanceof Formula.Passes passes) {
            return "it passes the " + (passes.rules().size() == 1 ? "rule " : "rules ") + list(passes.rules(), "and");
        }
        if (formula instanceof Formula.Supplied supplied
                && List.of(Name.IS_MEMBER, Name.SELECTED).contains(supplied.name())) {
            return supplied.name().equals(Name.IS_MEMBER) ? "it is already a member" : "it is in the index";
        }
        return formula.parts().isEmpty() || formula instanceof Measure
                ? "“" + spaced(formula.text()) + "” is true"
                : value(formula);
    }

    private static String condition(Condition condition) {
        if (condition instanceof Condition.All || condition instanceof Condition.Any) {
            return condition.parts().stream()
                    .map(part -> part instanceof Condition.All || part instanceof Condition.Any
                            ? "(" + of(part) + ")"
                            : of(part))
                    .collect(Collectors.joining(condition instanceof Condition.All ? ", and " : ", or "));
        }
        if (condition instanceof Condition.Not not) {
            String part = of(not.part());
            if (not.part() instanceof Condition.IsTrue && part.matches("“[^”]*” is true|it is .*")) {
                return part.replaceFirst("” is true$", "” is false").replaceFirst("^it is ", "it is not ");
            }
            return "it is not so that " + (not.part() instanceof Condition.Check ? part : "(" + part + ")");
        }
        return check((Condition.Check) condition);
    }

    private static String check(Condition.Check check) {
        String subject = check.subject().type() == FieldType.FLAG
                        && check.subject().parts().isEmpty()
                ? "“" + spaced(check.subject().text()) + "”"
                : inner(check.subject());
        if (check instanceof Condition.Comparison comparison) {
            return subject + " is "
                    + relation(comparison.operator(), check.subject().type()).formatted(inner(comparison.threshold()));
        }
        if (check instanceof Condition.OneOf oneOf) {
            return subject
                    + (oneOf.negated() ? " is not " : " is ")
                    + list(oneOf.thresholds().stream().map(FormulaWords::inner).toList(), "or");
        }
        return check instanceof Condition.IsEmpty empty
                ? subject + (empty.negated() ? " is not empty" : " is empty")
                : of(check.subject());
    }

    /** With a place for the threshold. */
    private static String relation(Operator operator, FieldType type) {
        List<String> words = switch (type) {
            case DATE -> List.of("before %s", "on or before %s", "after %s", "on or after %s");
            case RATING -> List.of("worse than %s", "%s or worse", "better than %s", "%s or better");
            default -> List.of("less than %s", "at most %s", "more than %s", "at least %s");
        };
        return switch (operator) {
            case EQUAL -> "%s";
            case NOT_EQUAL -> "not %s";
            case LESS -> words.get(0);
            case AT_MOST -> words.get(1);
            case GREATER -> words.get(2);
            case AT_LEAST -> words.get(3);
        };
    }

    private static String call(Call call) {
        List<String> parts =
                call.parts().stream().map(part -> operand(part, call)).toList();
        String first = parts.get(0);
        return switch (call.operation()) {
            case PLUS -> String.join(" plus ", parts);
            case MINUS -> String.join(" less ", parts);
            case TIMES -> String.join(" times ", parts);
            case DIVIDE -> String.join(" divided by ", parts);
            case POWER -> String.join(" to the power of ", parts);
            case NEGATE -> "minus " + first;
            case TRIM -> of(call.parts().get(0));
            case MIN -> (call.type() == FieldType.DATE ? "the earliest of " : "the lowest of ") + list(parts, "and");
            case MAX -> (call.type() == FieldType.DATE ? "the latest of " : "the highest of ") + list(parts, "and");
            case COALESCE -> String.join(" or, if that is empty, ", parts);
            case ABS -> "the absolute value of " + first;
            case SQRT -> "the square root of " + first;
            case LN -> "the natural logarithm of " + first;
            case EXP -> "the exponential of " + first;
            case ROUND -> first + " rounded to " + (parts.size() > 1 ? parts.get(1) : "0") + " decimals";
            case YEAR -> "the year of " + first;
            case YEARS_BETWEEN -> "the number of years from " + String.join(" to ", parts);
            case NUMBER_IN -> "the number in " + first;
        };
    }

    /** Words have no precedence, so only a chain of one operator, read from the left, goes without brackets. */
    private static String operand(Formula part, Call whole) {
        boolean chained = part instanceof Call call
                && call.operation() == whole.operation()
                && call.operation().compareTo(Call.Operation.DIVIDE) < 0
                && whole.parts().indexOf(part) == 0;
        boolean open = part instanceof Call || part instanceof Aggregate || part instanceof Window;
        return whole.operation() == Call.Operation.TRIM || chained
                ? of(part)
                : open ? "(" + of(part) + ")" : inner(part);
    }

    /** In brackets, if its own words could run into those around it. */
    private static String inner(Formula formula) {
        if (formula instanceof Call call && call.operation() == Call.Operation.TRIM) {
            return inner(call.parts().get(0));
        }
        boolean open = formula instanceof Formula.Choice
                || formula instanceof Condition
                || (formula instanceof Call call && call.parts().size() > 1)
                || (formula instanceof Aggregate group && group.where() != null);
        return open ? "(" + of(formula) + ")" : of(formula);
    }

    private static String aggregate(Aggregate group) {
        String subject = inner(group.subject());
        String order = ", " + order(group.subject(), group.descending()) + ",";
        String head = switch (group.statistic()) {
            case SUM -> "the total of " + subject;
            case MEAN -> "the mean of " + subject;
            case MEDIAN -> "the median of " + subject;
            case LOWEST -> "the lowest value of " + subject;
            case HIGHEST -> "the highest value of " + subject;
            case ANY -> subject + " for at least one";
            case COUNT -> "the count";
            case COUNT_DISTINCT -> "the number of different values of " + subject;
            case RANK -> "its rank by " + subject + order;
            case PERCENTILE -> "its percentile by " + subject + order;
            case ZSCORE -> "the z-score of " + subject;
            case CAPPED ->
                "its share of " + subject + ", capped at " + Numbers.percent(group.limit())
                        + " with the excess shared out,";
        };
        boolean ofMembers = group.where() instanceof Condition.IsTrue test
                && test.subject().equals(new Formula.Supplied(Name.SELECTED));
        String peers = ofMembers
                ? " among the members"
                : group.per().isEmpty() && group.where() == null ? " among all" : " among those";
        return head
                + peers
                + (group.per().isEmpty()
                        ? ""
                        : " with the same "
                                + list(
                                        group.per().stream()
                                                .map(FormulaWords::noun)
                                                .toList(),
                                        "and"))
                + (group.where() == null || ofMembers ? "" : " for which " + of(group.where()));
    }

    private static String window(Window window) {
        String subject = list(
                window.parts().stream()
                        .map(part -> part instanceof Window ? "(" + of(part) + ")" : inner(part))
                        .toList(),
                "and");
        String days = Numbers.count(window.days(), "business day");
        return switch (window.statistic()) {
            case LAG -> subject + " " + days + " earlier";
            case CHANGE -> "the relative change in " + subject + " over " + days;
            case MOVING_MEAN -> "the mean of " + subject + " over " + days;
            case MOVING_SUM -> "the total of " + subject + " over " + days;
            case MOVING_MIN -> "the lowest value of " + subject + " over " + days;
            case MOVING_MAX -> "the highest value of " + subject + " over " + days;
            case MOVING_MEDIAN -> "the median of " + subject + " over " + days;
            case MOVING_STDEV -> "the standard deviation of " + subject + " over " + days;
            case MOVING_CORRELATION -> "the correlation of " + subject + " over " + days;
            case EWMA ->
                "the exponentially weighted mean of " + subject + ", with a daily decay of "
                        + Numbers.percent(window.decay()) + " and seeded over " + days;
        };
    }

    private static String recall(Recall recall) {
        String subject = inner(recall.subject());
        return switch (recall.when()) {
            case PREVIOUS -> subject + " at the last rebalancing";
            case ONCE -> subject + " at some earlier rebalancing";
            case EVER -> subject + " in any of its rows so far";
            case SINCE -> "the date since which " + subject;
        };
    }

    private static String spaced(String name) {
        return name.replace('_', ' ');
    }

    private static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }
}
