package dev.indexwright.construction.selection;

import dev.indexwright.condition.ConditionParser;
import dev.indexwright.condition.Scope;
import dev.indexwright.condition.Term;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.universe.SecurityTable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What all of a screening's candidates share: its plan, and the values that its rules read. */
final class ScreeningValues {
    private final Plan plan;
    private final SecurityTable table;
    private final TermValues terms;
    private final TermValues.Reader[] operands;
    private final IdentityHashMap<List<Term>, Set<Double>> lists = new IdentityHashMap<>();
    private final Map<String, Term> named = new HashMap<>();

    /** The index whose own rule file is running, and so whose members {@code is_member} means. */
    private int owner = Criterion.FAMILY;

    ScreeningValues(Plan plan, ConditionRules rules, TermValues terms, SecurityTable table) {
        this.plan = plan;
        this.table = table;
        this.terms = terms;
        this.operands = rules.operands().stream()
                .map(operand -> terms.reader(operand.term(), operand.owner()))
                .toArray(TermValues.Reader[]::new);
    }

    double value(int operand, Candidate security) {
        return operands[operand].of(security);
    }

    /** Adding zero makes the two zeros of floating point one. */
    boolean isListed(double value, List<Term> literals) {
        return lists.computeIfAbsent(
                        literals,
                        all -> all.stream()
                                .map(term -> terms.value((Term.Literal) term) + 0.0)
                                .collect(Collectors.toSet()))
                .contains(value + 0.0);
    }

    Plan plan() {
        return plan;
    }

    TermValues terms() {
        return terms;
    }

    Vocabulary vocabulary() {
        return table.vocabulary();
    }

    void ownRulesOf(int index) {
        owner = index;
    }

    double forOwnRules(Term term, Candidate security) {
        return terms.reader(term, owner).of(security);
    }

    Term supplied(String name) {
        return plan.scope()
                .term(name)
                .orElseThrow(() -> new IllegalArgumentException("this kind of index has no " + name));
    }

    /** For a user's own rules, which name values as text. Each means what it means in a condition. */
    Term named(String text) {
        return named.computeIfAbsent(text, this::parse);
    }

    private Term parse(String text) {
        Scope scope = plan.scope();
        if (scope.tables().stream().anyMatch(lookup -> lookup.name().equals(text))) {
            throw new IllegalArgumentException(
                    "'" + text + "' is a table, and needs a key, as in " + text + "[currency]");
        }
        Term term;
        try {
            term = scope.term(text)
                    .orElseGet(() -> ConditionParser.term(ConditionParser.inline(text), "\"" + text + "\"", scope));
        } catch (InputException e) {
            Problem fault = e.problems().get(0);
            throw new IllegalArgumentException(
                    text.matches("\\w+")
                            ? "unknown field '" + text + "'; "
                                    + Suggestions.closest(text, scope.names())
                                            .map(near -> "did you mean '" + near + "'?")
                                            .orElse("declare it under 'fields'")
                            : fault.message() + (fault.hint().isEmpty() ? "" : "; " + fault.hint()));
        }
        term.withParts()
                .flatMap(part -> DataFit.absentColumn(part, table))
                .findFirst()
                .ifPresent(field -> {
                    throw new IllegalArgumentException(
                            "the " + table.name() + " table has no column '" + field.name() + "'");
                });
        return term;
    }
}
