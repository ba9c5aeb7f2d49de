package dev.indexwright.construction.selection;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.Name;
import dev.indexwright.condition.Term;
import dev.indexwright.field.Field;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Requirement;
import dev.indexwright.methodology.Rule;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.problem.Location;
import dev.indexwright.time.Validity;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can keep a security out: a methodology's rule, a cap's need for a group, or one of the engine's own checks.
 *
 * @param owner the position of the index that it belongs to, or {@link #FAMILY}
 * @param test null for a cap, and for the committee
 * @param groupBy the column that a cap groups by; null for a rule
 */
record Criterion(
        Clause clause,
        int owner,
        Stage stage,
        @Nullable RuleTest test,
        @Nullable Condition unless,
        @Nullable Field groupBy,
        Requirement.@Nullable Role builtIn) {

    static final int FAMILY = -1;

    /** When it is applied, within the index that owns it. */
    enum Stage {
        /** To the securities that the committee has removed. */
        COMMITTEE,
        /** To each security on its own. */
        SCREEN,
        /** To the securities that are left, together. */
        COMPARE,
        /** After all choosing is done, because it reads past the reference date. */
        DELETE
    }

    static Criterion of(Rule rule, int owner) {
        boolean alone = rule.test() instanceof RuleTest.Require || rule.test() instanceof RuleTest.Exclude;
        return new Criterion(
                rule.clause(), owner, alone ? Stage.SCREEN : Stage.COMPARE, rule.test(), rule.unless(), null, null);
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

    static Criterion of(Cap cap, int owner) {
        return new Criterion(cap.clause(), owner, Stage.SCREEN, null, cap.unless(), cap.groupBy(), null);
    }

    static Criterion committee(int owner) {
        Clause clause = new Clause(
                "committee", "The index committee has not removed the bond.", "", Validity.ALWAYS, Location.NOWHERE);
        return new Criterion(clause, owner, Stage.COMMITTEE, null, null, null, null);
    }

    /** Whether it is one of the methodology's own rules. */
    boolean isRule() {
        return test != null && builtIn == null;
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

    /** Every term that it reads. */
    Stream<Term> terms() {
        Stream<Term> named = Stream.ofNullable(test instanceof RuleTest.Prefer prefer ? prefer.within() : groupBy)
                .map(Term.Column::new);
        if (test instanceof RuleTest.Top top) {
            named = Stream.concat(
                    Stream.ofNullable(top.per()).map(Term.Column::new),
                    top.by().stream().map(RuleTest.SortKey::term));
        }
        return Stream.concat(named, conditions().flatMap(Condition::terms)).distinct();
    }

    /** Those of the terms that may not be empty. A rule that asks whether a value is empty has said what that means. */
    List<Term> needed(Stream<Term> terms) {
        Set<Term> handled = conditions()
                .flatMap(Condition::checks)
                .filter(Condition.IsEmpty.class::isInstance)
                .flatMap(check -> check.subject().withParts())
                .collect(Collectors.toSet());
        return terms.filter(term -> term instanceof Term.Lookup
                        || (term instanceof Term.Column column && column.field().presence() == Field.Presence.NEEDED))
                .filter(term -> !handled.contains(term))
                .distinct()
                .toList();
    }

    boolean readsPrices() {
        return terms().anyMatch(
                        term -> term instanceof Term.PricedBetween || term.equals(new Term.Supplied(Name.LAST_PRICE)));
    }
}
