package dev.indexwright.rules.eligibility;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.Name;
import dev.indexwright.condition.Operator;
import dev.indexwright.condition.Term;
import dev.indexwright.methodology.RuleTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A plan's conditions as Drools constraints. Each criterion has a few signals, such as breached, exempt and data missing.
 * Values are named only by number, so no user's text is ever code, and a changed threshold needs no new compilation.
 */
final class Signals {

    static final int NONE = -1;

    /** One criterion's signal numbers, each possibly {@link #NONE}. */
    record Wiring(int breached, int exempt, int dataMissing, int preferred) {}

    /** A term, with the index whose membership it means if it is {@code is_member}. */
    record Operand(Term term, int owner) {
        static Operand of(Term term, int owner) {
            return new Operand(term, term.equals(new Term.Supplied(Name.IS_MEMBER)) ? owner : Criterion.FAMILY);
        }
    }

    private static final String HEADER = """
            package dev.indexwright.rules.eligibility;
            dialect "mvel"
            """;

    private static final String RULE = """

            rule "signal %1$s"
            when
                $case : Case( signal == %1$s, %2$s )
            then
                $case.raise();
            end
            """;

    private final Map<Operand, Integer> operands = new LinkedHashMap<>();
    private final Map<String, Integer> constraints = new LinkedHashMap<>();
    private final List<Wiring> wirings;

    Signals(Plan plan) {
        wirings = plan.criteria().stream().map(this::wire).toList();
    }

    Wiring wiring(int criterion) {
        return wirings.get(criterion);
    }

    int count() {
        return constraints.size();
    }

    List<Operand> operands() {
        return List.copyOf(operands.keySet());
    }

    /** The numbers of the operands that a signal reads. */
    List<Integer> reads(int signal) {
        return accessed(signal, "has|value").distinct().toList();
    }

    /** Those of them of which it asks more than whether they are empty. */
    Set<Integer> compares(int signal) {
        return accessed(signal, "value").collect(Collectors.toSet());
    }

    private Stream<Integer> accessed(int signal, String methods) {
        return Pattern.compile("(?:" + methods + ")\\((\\d+)")
                .matcher(List.copyOf(constraints.keySet()).get(signal))
                .results()
                .map(access -> Integer.valueOf(access.group(1)));
    }

    String drl() {
        StringBuilder drl = new StringBuilder(HEADER);
        constraints.forEach((constraint, signal) -> drl.append(RULE.formatted(signal, constraint)));
        return drl.toString();
    }

    private Wiring wire(Criterion criterion) {
        int owner = criterion.owner();
        int breached = criterion
                .condition()
                .map(condition -> constraint(condition, owner))
                .map(holds -> signal(criterion.test() instanceof RuleTest.Require ? "!( " + holds + " )" : holds))
                .orElse(NONE);
        int exempt = NONE;
        if (criterion.unless() != null) {
            List<Term> needed = criterion.needed(criterion.unless().terms());
            exempt = signal(guarded(needed.stream(), owner, "( " + constraint(criterion.unless(), owner) + " )"));
        }

        List<Term> needed = criterion.needed(criterion.terms());
        String anyEmpty =
                needed.stream().map(term -> "!" + access("has", term, owner)).collect(Collectors.joining(" || "));
        return new Wiring(
                breached,
                exempt,
                needed.isEmpty() ? NONE : signal(anyEmpty),
                criterion
                        .preference()
                        .map(where -> signal(constraint(where, owner)))
                        .orElse(NONE));
    }

    private int signal(String constraint) {
        return constraints.computeIfAbsent(constraint, text -> constraints.size());
    }

    private String constraint(Condition condition, int owner) {
        if (condition instanceof Condition.All all) {
            return join(all.parts(), " && ", owner);
        }
        if (condition instanceof Condition.Any any) {
            return join(any.parts(), " || ", owner);
        }
        if (condition instanceof Condition.Not not) {
            return "!( " + constraint(not.part(), owner) + " )";
        }
        return check((Condition.Check) condition, owner);
    }

    private String join(List<Condition> parts, String operator, int owner) {
        return parts.stream().map(part -> "( " + constraint(part, owner) + " )").collect(Collectors.joining(operator));
    }

    private String check(Condition.Check check, int owner) {
        if (check instanceof Condition.IsEmpty isEmpty) {
            return (isEmpty.negated() ? "" : "!") + access("has", check.subject(), owner);
        }
        String subject = access("value", check.subject(), owner);
        if (check instanceof Condition.Comparison comparison) {
            String operator = comparison.operator() == Operator.EQUAL
                    ? "=="
                    : comparison.operator().keyword();
            return guarded(
                    Stream.of(check.subject(), comparison.threshold()),
                    owner,
                    subject + " " + operator + " " + access("value", comparison.threshold(), owner));
        }
        if (check instanceof Condition.OneOf oneOf) {
            List<String> choices = oneOf.thresholds().stream()
                    .map(choice -> guarded(Stream.of(choice), owner, subject + " == " + access("value", choice, owner)))
                    .toList();
            return guarded(Stream.of(check.subject()), owner, (oneOf.negated() ? "!" : "") + anyOf(choices));
        }
        return guarded(Stream.of(check.subject()), owner, subject + " > 0");
    }

    /** A balanced tree, so that a long list does not nest deeply in the compiler. */
    private static String anyOf(List<String> parts) {
        int half = parts.size() / 2;
        return half == 0
                ? "( " + parts.get(0) + " )"
                : "( " + anyOf(parts.subList(0, half)) + " || " + anyOf(parts.subList(half, parts.size())) + " )";
    }

    /** The test, made false where any of the terms is empty. */
    private String guarded(Stream<Term> terms, int owner, String test) {
        return terms.filter(term -> !(term instanceof Term.Literal) && Dependence.of(term) != Dependence.SCHEDULE)
                        .map(term -> access("has", term, owner) + " && ")
                        .collect(Collectors.joining())
                + test;
    }

    private String access(String method, Term term, int owner) {
        return method + "(" + operands.computeIfAbsent(Operand.of(term, owner), key -> operands.size()) + ")";
    }
}
