package dev.indexwright.construction.selection;

import static java.util.Objects.requireNonNull;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.Dependence;
import dev.indexwright.condition.Operator;
import dev.indexwright.condition.Scope;
import dev.indexwright.condition.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One question about a security, such as whether it breaches a rule, written as a Drools rule. Values are named by
 * labels, which hold only harmless characters and are looked up when the rule runs, so no user's text is ever code.
 */
final class ConditionRule {
    private static final int LONGEST_TEXT = 60;
    private static final int LONGEST_LINE = 100;
    private static final String NEW_LINE = "\n" + " ".repeat(20);
    private static final int CHOICES_SHOWN = 12;
    private static final String RULE = """

        rule "%1$s"
        when
            $case : Case( question == "%1$s",
                          %2$s )
        then
            $case.confirm();
        end
        """;

    private final String name;
    private final ToIntFunction<Term> numbering;
    private final Map<String, Integer> operands = new LinkedHashMap<>();
    private final Map<String, List<Term>> lists = new HashMap<>();
    private final Set<Integer> compared = new HashSet<>();
    private final String constraint;

    /** The numbering gives each term its number among the operands of all rules. */
    ConditionRule(String name, ToIntFunction<Term> numbering, Function<ConditionRule, String> writer) {
        this.name = name;
        this.numbering = numbering;
        this.constraint = writer.apply(this);
    }

    String name() {
        return name;
    }

    String drl() {
        return RULE.formatted(name, constraint);
    }

    int operand(String label) {
        return requireNonNull(operands.get(label));
    }

    List<Term> list(String label) {
        return requireNonNull(lists.get(label));
    }

    /** The numbers of the operands that it reads. */
    List<Integer> reads() {
        return List.copyOf(operands.values());
    }

    /** The numbers of the operands of which it asks more than whether they are empty. */
    Set<Integer> compares() {
        return compared;
    }

    String write(Condition condition) {
        if (condition instanceof Condition.All all) {
            return join(all.parts(), " && ");
        }
        if (condition instanceof Condition.Any any) {
            return join(any.parts(), " || ");
        }
        return condition instanceof Condition.Not not
                ? "!( " + write(not.part()) + " )"
                : check((Condition.Check) condition);
    }

    private String join(List<Condition> parts, String operator) {
        List<String> tests =
                parts.stream().map(part -> "( " + write(part) + " )").toList();
        return String.join(
                tests.stream().mapToInt(String::length).sum() > LONGEST_LINE ? NEW_LINE + operator : operator, tests);
    }

    private String check(Condition.Check check) {
        Term subject = check.subject();
        if (check instanceof Condition.IsEmpty isEmpty) {
            return (isEmpty.negated() ? "" : "!") + has(subject);
        }
        if (check instanceof Condition.Comparison comparison) {
            String operator = comparison.operator() == Operator.EQUAL
                    ? "=="
                    : comparison.operator().keyword();
            return guarded(
                    Stream.of(subject, comparison.threshold()),
                    value(subject) + " " + operator + " " + value(comparison.threshold()));
        }
        return guarded(
                Stream.of(subject),
                check instanceof Condition.OneOf oneOf
                        ? (oneOf.negated() ? "!" : "") + oneOf(subject, oneOf.thresholds())
                        : value(subject) + " > 0");
    }

    /** The choices that are written out are one set, however many there are. */
    private String oneOf(Term subject, List<Term> choices) {
        List<Term> literals =
                choices.stream().filter(Term.Literal.class::isInstance).toList();
        List<String> tests = new ArrayList<>();
        if (!literals.isEmpty()) {
            String shown = literals.stream()
                    .limit(CHOICES_SHOWN)
                    .map(ConditionRule::words)
                    .collect(Collectors.joining(", "));
            String more = literals.size() > CHOICES_SHOWN ? " and " + (literals.size() - CHOICES_SHOWN) + " more" : "";
            compared.add(numbering.applyAsInt(subject));
            tests.add("isIn(" + label(subject) + ", " + unique("[" + shown + more + "]", literals, lists) + ")");
        }
        choices.stream()
                .filter(choice -> !(choice instanceof Term.Literal))
                .distinct()
                .forEach(choice ->
                        tests.add("( " + guarded(Stream.of(choice), value(subject) + " == " + value(choice)) + " )"));
        return tests.size() == 1 ? tests.get(0) : "( " + String.join(" || ", tests) + " )";
    }

    /** The test, made false where any of the terms is empty. */
    String guarded(Stream<Term> terms, String test) {
        return terms.filter(term -> !(term instanceof Term.Literal) && Dependence.of(term) != Dependence.SCHEDULE)
                        .map(term -> has(term) + " && ")
                        .collect(Collectors.joining())
                + test;
    }

    String has(Term term) {
        return "has(" + label(term) + ")";
    }

    private String value(Term term) {
        compared.add(numbering.applyAsInt(term));
        return "value(" + label(term) + ")";
    }

    private String label(Term term) {
        return unique(words(term), numbering.applyAsInt(term), operands);
    }

    /** In quotes. Two texts can have one harmless form, and the second then gets a number. */
    private static <T> String unique(String words, T meaning, Map<String, T> labels) {
        String label = words;
        for (int copy = 2; !meaning.equals(labels.computeIfAbsent(label, free -> meaning)); copy++) {
            label = words + " " + copy;
        }
        return '"' + label + '"';
    }

    private static String words(Term term) {
        if (term instanceof Term.Words text) {
            return "'" + harmless(text.value()) + "'";
        }
        if (term instanceof Term.Contains contains) {
            return "contains(" + words(contains.subject()) + ", '" + harmless(contains.sought()) + "')";
        }
        if (term instanceof Term.Lookup lookup) {
            return lookup.table().name() + "[" + words(lookup.key()) + "]";
        }
        if (term instanceof Term.PricedBetween span) {
            return Scope.PRICED_BETWEEN + "(" + words(span.from()) + ", " + words(span.to()) + ")";
        }
        if (term instanceof Term.Shifted shift) {
            return words(shift.date())
                    + harmless(shift.text().substring(shift.date().text().length()));
        }
        return harmless(term.text().replace("'", ""));
    }

    private static String harmless(String text) {
        return text.substring(0, Math.min(LONGEST_TEXT, text.length()))
                .replace('\'', '’')
                .replaceAll("[^\\p{L}\\d _.+%/&:’-]", "_");
    }
}
