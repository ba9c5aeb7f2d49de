package dev.indexwright.construction.selection;

import dev.indexwright.formula.Aggregate;
import dev.indexwright.formula.Call;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaNeeds;
import dev.indexwright.formula.Measure;
import dev.indexwright.formula.Recall;
import dev.indexwright.formula.Window;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.Requirement;
import dev.indexwright.methodology.Rule;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.problem.Location;
import dev.indexwright.time.Validity;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can keep a security out: a methodology's rule, a cap's need for a group, or one of the engine's own checks.
 *
 * @param owner the position of the index that it belongs to, or {@link #FAMILY}
 * @param test null for a cap, the committee and the schedule
 * @param groupBy what a cap groups by; null for a rule
 */
record Criterion(
        Clause clause,
        int owner,
        Stage stage,
        @Nullable RuleTest test,
        @Nullable Condition unless,
        @Nullable Formula groupBy,
        Requirement.@Nullable Role builtIn) {
    static final int FAMILY = Edition.FAMILY;

    /** When it is applied, within the index that owns it. */
    enum Stage {
        /** To the securities that the committee has removed. */
        COMMITTEE,
        /** In place of the rules, at a rebalancing at which the index keeps its members. */
        STAY,
        /** To each security on its own. */
        SCREEN,
        /** To the securities that are left, together. */
        COMPARE,
        /** After all choosing is done, because it reads past the reference date. */
        DELETE
    }

    static Criterion of(Rule rule, int owner) {
        return new Criterion(
                rule.clause(),
                owner,
                rule.test().compares() ? Stage.COMPARE : Stage.SCREEN,
                rule.test(),
                rule.unless(),
                null,
                null);
    }

    static Criterion of(Requirement requirement) {
        return new Criterion(
                requirement.clause(),
                FAMILY,
                requirement.role() == Requirement.Role.DELETE ? Stage.DELETE : Stage.SCREEN,
                new RuleTest.Require(requirement.condition()),
                null,
                null,
                requirement.role());
    }

    /** An exemption that waits for the rules' verdicts cannot be among them. It is worked out with the weights. */
    static Criterion of(Cap cap, int owner) {
        Condition unless = cap.unless();
        boolean waits = unless != null
                && (unless.needs().has(Dependence.SELECTION) || unless.needs().has(Dependence.VERDICTS));
        return new Criterion(cap.clause(), owner, Stage.SCREEN, null, waits ? null : unless, cap.groupBy(), null);
    }

    static Criterion committee(int owner) {
        return unwritten("committee", "The index committee has not removed it.", owner, Stage.COMMITTEE);
    }

    static Criterion stay(int owner) {
        return unwritten(
                "built-in:members-stay",
                "The index chooses nothing anew on this day, and its members stay.",
                owner,
                Stage.STAY);
    }

    private static Criterion unwritten(String id, String says, int owner, Stage stage) {
        return new Criterion(
                new Clause(id, says, "", Validity.ALWAYS, Location.NOWHERE), owner, stage, null, null, null, null);
    }

    /** Whether it is one of the methodology's own rules. */
    boolean isRule() {
        return test != null && builtIn == null;
    }

    /** Whether it chooses, and so is always shown, and can be waived. */
    boolean chooses() {
        return isRule() || stage == Stage.STAY;
    }

    /** What makes a security the preferred one of its group. */
    Optional<Condition> preference() {
        return test instanceof RuleTest.Prefer prefer ? Optional.of(prefer.where()) : Optional.empty();
    }

    String id() {
        return clause.id();
    }

    Optional<Condition> condition() {
        if (test instanceof RuleTest.Require require) {
            return Optional.of(require.condition());
        }
        return test instanceof RuleTest.Exclude exclude ? Optional.of(exclude.condition()) : Optional.empty();
    }

    /** Its own condition, then its exemption. */
    Stream<Condition> conditions() {
        return Stream.concat(condition().or(this::preference).stream(), Stream.ofNullable(unless));
    }

    /** All that it reads. */
    List<Formula> formulas() {
        return Stream.of(
                        Stream.ofNullable(groupBy),
                        Stream.ofNullable(test).flatMap(RuleTest::formulas),
                        Stream.<Formula>ofNullable(unless))
                .flatMap(some -> some)
                .toList();
    }

    /** The values that it cannot be applied without. A cap needs its group, even from a column that may be empty. */
    List<Formula> needed() {
        return Stream.concat(needed(formulas()).stream(), Stream.ofNullable(groupBy))
                .distinct()
                .toList();
    }

    /** The values that may not be empty for these formulas. A rule that asks whether one is empty has said what that means. */
    List<Formula> needed(List<? extends Formula> formulas) {
        Set<Formula> excused =
                conditions().flatMap(condition -> condition.excused().stream()).collect(Collectors.toSet());
        Predicate<Formula> needed = part -> part.isNeededCell() && !excused.contains(part);
        return formulas.stream()
                .flatMap(formula -> formula.withParts(Criterion::needsAllParts))
                .flatMap(part -> {
                    if (needsAllParts(part)) {
                        return Stream.of(part).filter(needed);
                    }
                    return part.withParts().anyMatch(needed)
                            ? Stream.of(new Formula.Complete(part, excused))
                            : Stream.<Formula>empty();
                })
                .distinct()
                .toList();
    }

    /** Of any other formula, only its working out tells which cells a security needs. */
    private static boolean needsAllParts(Formula formula) {
        return !(formula instanceof Measure
                || formula instanceof Formula.Choice
                || formula instanceof Aggregate
                || formula instanceof Window
                || formula instanceof Recall
                || (formula instanceof Call call && call.operation() == Call.Operation.COALESCE));
    }

    boolean readsPrices() {
        FormulaNeeds needs = Formula.needsOf(formulas());
        return needs.has(Dependence.MARKET) || needs.has(Dependence.PRICING);
    }
}
