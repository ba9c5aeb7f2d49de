package dev.indexwright.construction.selection;

import static java.util.Objects.requireNonNull;

import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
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
    private static final Pattern QUOTED = Pattern.compile("'([^']*+(?:''[^']*+)*+)'");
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
    private final ToIntFunction<Formula> numbering;
    private final Map<String, Integer> operands = new LinkedHashMap<>();
    private final Map<String, List<Formula>> lists = new HashMap<>();
    private final Set<Integer> compared = new HashSet<>();
    private final Set<Pair> pairs = new LinkedHashSet<>();
    private final Set<Integer> listed = new HashSet<>();
    private final String constraint;

    /** Two operands that it compares with each other, by their numbers. */
    record Pair(int subject, int threshold) {}

    /** The numbering gives each term its number among the operands of all rules. */
    ConditionRule(String name, ToIntFunction<Formula> numbering, Function<ConditionRule, String> writer) {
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

    List<Formula> list(String label) {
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

    Set<Pair> pairs() {
        return pairs;
    }

    /** The numbers of the operands that it tests on their own, as flags or against a list. */
    Set<Integer> listed() {
        return listed;
    }

    String write(Condition condition) {
        if (condition instanceof Condition.All all) {
            return join(all.conditions(), " && ");
        }
        if (condition instanceof Condition.Any any) {
            return join(any.conditions(), " || ");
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
        Formula subject = check.subject();
        if (check instanceof Condition.IsEmpty isEmpty) {
            return (isEmpty.negated() ? "" : "!") + has(subject);
        }
        if (check instanceof Condition.Comparison comparison) {
            String operator = comparison.operator() == Operator.EQUAL
                    ? "=="
                    : comparison.operator().keyword();
            return guarded(
                    Stream.of(subject, comparison.threshold()), compare(subject, operator, comparison.threshold()));
        }
        listed.add(numbering.applyAsInt(subject));
        return guarded(
                Stream.of(subject),
                check instanceof Condition.OneOf oneOf
                        ? (oneOf.negated() ? "!" : "") + oneOf(subject, oneOf.thresholds())
                        : value(subject) + " > 0");
    }

    /** The choices that are written out are one set, however many there are. */
    private String oneOf(Formula subject, List<Formula> choices) {
        List<Formula> literals =
                choices.stream().filter(Formula.Literal.class::isInstance).toList();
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
                .filter(choice -> !(choice instanceof Formula.Literal))
                .distinct()
                .forEach(choice -> tests.add("( " + guarded(Stream.of(choice), compare(subject, "==", choice)) + " )"));
        return tests.size() == 1 ? tests.get(0) : "( " + String.join(" || ", tests) + " )";
    }

    /** The test, made false where any of the terms is empty. */
    String guarded(Stream<Formula> terms, String test) {
        return terms.filter(term -> !isNeverEmpty(term))
                        .map(term -> has(term) + " && ")
                        .collect(Collectors.joining())
                + test;
    }

    private static boolean isNeverEmpty(Formula term) {
        return term instanceof Formula.Shifted shift
                ? isNeverEmpty(shift.date())
                : term instanceof Formula.Literal
                        || (term instanceof Formula.Supplied && term.needs().isCommon());
    }

    private String compare(Formula subject, String operator, Formula threshold) {
        pairs.add(new Pair(numbering.applyAsInt(subject), numbering.applyAsInt(threshold)));
        return value(subject) + " " + operator + " " + value(threshold);
    }

    String has(Formula term) {
        return "has(" + label(term) + ")";
    }

    private String value(Formula term) {
        compared.add(numbering.applyAsInt(term));
        return "value(" + label(term) + ")";
    }

    private String label(Formula term) {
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

    private static String words(Formula term) {
        if (term instanceof Formula.Words text) {
            return "'" + harmless(text.value()) + "'";
        }
        if (term instanceof Formula.Constant) {
            return harmless(term.text().replace("'", ""));
        }
        // Outside its quotes, a formula that has been parsed holds only names, numbers and operators.
        String text = QUOTED.matcher(term.text().replace('‘', '\'').replaceAll("’(?!\\p{L})", "'"))
                .replaceAll(quoted -> "'" + harmless(quoted.group(1).replace("''", "'")) + "'")
                .replaceAll("\\s", " ");
        return text.length() > LONGEST_LINE || !text.matches("[\\p{L}\\d _.+%/&:’'*^<>=!,()\\[\\]-]*")
                ? harmless(text)
                : text;
    }

    private static String harmless(String text) {
        return text.substring(0, Math.min(LONGEST_TEXT, text.length()))
                .replace('\'', '’')
                .replaceAll("[^\\p{L}\\d _.+%/&:’-]", "_");
    }
}
