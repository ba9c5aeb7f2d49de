package dev.indexwright.construction.selection;

import static java.util.Objects.requireNonNull;

import dev.indexwright.construction.measure.Memory;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.Recall;
import dev.indexwright.formula.Scope;
import dev.indexwright.formula.columns.Evaluator;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all of a screening's candidates share: its plan, and the values that its rules read. */
final class ScreeningValues {
    private final Plan plan;
    private final SecurityTable table;
    private final ChangeTracker tracker;
    private @Nullable Readings readings;
    private final IdentityHashMap<List<Formula>, Set<Double>> lists = new IdentityHashMap<>();
    private final Map<String, Formula> named = new HashMap<>();

    /** The index whose own rule file is running, and so whose members {@code is_member} means. */
    private int owner = Criterion.FAMILY;

    ScreeningValues(Plan plan, ConditionRules rules, SecurityTable table) {
        this.plan = plan;
        this.table = table;
        this.tracker = new ChangeTracker(rules.operands(), table.count());
    }

    void moveTo(Readings next) {
        readings = next;
        tracker.reopen();
    }

    ChangeTracker tracker() {
        return tracker;
    }

    /** Adding zero makes the two zeros of floating point one. */
    boolean isListed(double value, List<Formula> literals) {
        return lists.computeIfAbsent(
                        literals,
                        all -> all.stream()
                                .map(term -> Evaluator.value((Formula.Literal) term, vocabulary()) + 0.0)
                                .collect(Collectors.toSet()))
                .contains(value + 0.0);
    }

    Plan plan() {
        return plan;
    }

    Readings readings() {
        return requireNonNull(readings);
    }

    Vocabulary vocabulary() {
        return table.vocabulary();
    }

    void ownRulesOf(int index) {
        owner = index;
    }

    double forOwnRules(Formula term, Candidate security) {
        return readings().of(owner).of(term).at(security.ordinal());
    }

    Formula supplied(String name) {
        return plan.scope()
                .find(name)
                .orElseThrow(() -> new IllegalArgumentException("this kind of index has no " + name));
    }

    /** For a user's own rules, which name values as text. Each means what it means in a condition. */
    Formula named(String text) {
        return named.computeIfAbsent(text, this::parse);
    }

    private Formula parse(String text) {
        Scope scope = plan.scope();
        if (scope.tables().stream().anyMatch(lookup -> lookup.name().equals(text))) {
            throw new IllegalArgumentException(
                    "'" + text + "' is a table, and needs a key, as in " + text + "[currency]");
        }
        Formula term;
        try {
            term = scope.find(text)
                    .orElseGet(() -> FormulaParser.formula(FormulaParser.inline(text), "\"" + text + "\"", scope));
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
        if (term.withParts()
                .anyMatch(part -> isKeptOnlyOnRequest(part)
                        && !plan.scope().measures().stream()
                                .flatMap(Formula::withParts)
                                .anyMatch(part::equals))) {
            throw new IllegalArgumentException(
                    "'" + text
                            + "' reads earlier rebalancings, or another column of the prices; name it under 'measures', and use that name here");
        }
        if (term.needs().has(Dependence.SELECTION)
                || term.needs().has(Dependence.VERDICTS)
                || (term.needs().has(Dependence.MEMORY) && owner != Criterion.FAMILY)) {
            throw new IllegalArgumentException("a rule file cannot read '" + text
                    + "', because it waits for other rules; write a 'require' for it");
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

    /** The engine keeps these only for formulas that it has seen in the methodology. */
    private static boolean isKeptOnlyOnRequest(Formula part) {
        return part instanceof Formula.Daily
                || (part instanceof Recall recall && recall.isRemembered())
                || Memory.countsStreaks(Stream.of(part));
    }
}
