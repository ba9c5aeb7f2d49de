package dev.indexwright.construction.selection;

import static java.util.Objects.requireNonNull;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.Term;
import dev.indexwright.field.FieldType;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Requirement;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.Observation;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.result.Verdict;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a verdict into words, with the values that the rule saw. */
final class Tracer {
    /** A list of thousands of ids would otherwise be repeated for every security. */
    private static final int CHOICES_SHOWN = 100;

    private static final int LONGEST_CONDITION = 2000;

    private final ScreeningValues values;

    private final Discretion discretion;

    Tracer(ScreeningValues values, Discretion discretion) {
        this.discretion = discretion;
        this.values = values;
    }

    RuleTrace trace(Criterion criterion, Candidate security, Verdicts verdicts) {
        Verdict verdict = verdicts.on(security.ordinal());
        List<Observation> observations = Stream.concat(
                        criterion.condition().stream()
                                .flatMap(Condition::checks)
                                .map(check -> observe(check, criterion, security, false)),
                        Stream.ofNullable(criterion.unless())
                                .flatMap(Condition::checks)
                                .map(check -> observe(check, criterion, security, true)))
                .toList();
        String detail = switch (verdict) {
            case MISSING_DATA -> lacking(criterion.needed(criterion.terms()).stream(), criterion, security);
            case WAIVED ->
                "waived by the "
                        + discretion.waiver(criterion, security.ordinal()).orElseThrow();
            case NOT_REACHED -> "the bond was already out";
            case EXEMPT ->
                seen(requireNonNull(criterion.unless()), criterion, security) + ", and the rule does not apply when "
                        + abridged(criterion.unless());
            case PASSED, FAILED ->
                criterion
                        .condition()
                        .map(condition -> judged(condition, criterion, security))
                        .or(() -> discretion.bar(criterion, security.ordinal()).map(CommitteeDecision::toString))
                        .orElse(verdicts.reason(security.ordinal()));
        };
        Clause clause = criterion.clause();
        return new RuleTrace(
                clause.id(),
                values.plan().idOf(criterion.owner()),
                clause.says(),
                clause.source(),
                clause.validity().toString(),
                clause.location().toString(),
                verdict,
                detail,
                observations);
    }

    private Observation observe(Condition.Check check, Criterion criterion, Candidate security, boolean exemption) {
        String threshold = check.thresholds().stream()
                .limit(CHOICES_SHOWN)
                .map(term -> show(term, criterion, security))
                .collect(Collectors.joining(", ", "", check.thresholds().size() > CHOICES_SHOWN ? ", ..." : ""));
        return new Observation(
                abridged(check),
                check.subject().text(),
                show(check.subject(), criterion, security),
                threshold,
                exemption);
    }

    private String judged(Condition condition, Criterion criterion, Candidate security) {
        if (criterion.builtIn() == Requirement.Role.TERMS) {
            return lacking(condition.terms().distinct(), criterion, security);
        }
        return seen(condition, criterion, security)
                + (criterion.test() instanceof RuleTest.Require ? "; the rule requires " : "; the rule excludes ")
                + abridged(condition);
    }

    private static String abridged(Condition condition) {
        return condition.text().length() > LONGEST_CONDITION
                ? condition.text().substring(0, LONGEST_CONDITION) + " ..."
                : condition.text();
    }

    /** Each value that the condition reads and does not spell out. */
    private String seen(Condition condition, Criterion criterion, Candidate security) {
        return condition
                .checks()
                .flatMap(check -> Stream.concat(Stream.of(check.subject()), check.thresholds().stream()))
                .map(term -> term instanceof Term.Contains contains ? contains.subject() : term)
                .filter(term -> !(term instanceof Term.Literal))
                .distinct()
                .map(term -> term instanceof Term.PricedBetween span
                        ? priced(span, criterion, security)
                        : term.text() + " is " + show(term, criterion, security))
                .collect(Collectors.joining(", "));
    }

    private String priced(Term.PricedBetween span, Criterion criterion, Candidate security) {
        String from = show(span.from(), criterion, security);
        String to = show(span.to(), criterion, security);
        return (value(span, criterion, security) == 1 ? "it has a price" : "it has no price")
                + (from.equals(to) ? " on " + from : " between " + from + " and " + to);
    }

    private String lacking(Stream<Term> terms, Criterion criterion, Candidate security) {
        return terms.filter(term -> Double.isNaN(value(term, criterion, security)))
                .map(term -> term instanceof Term.Lookup lookup
                        ? "table " + lookup.table().name() + " has no entry for "
                                + show(lookup.key(), criterion, security)
                        : term.text() + " is empty")
                .collect(Collectors.joining(", "));
    }

    private String show(Term term, Criterion criterion, Candidate security) {
        // The vocabulary has one spelling for all columns, which need not be this cell's.
        if (term instanceof Term.Column column
                && term.type() == FieldType.TEXT
                && !security.row().text(column.field()).isEmpty()) {
            return "'" + security.row().text(column.field()) + "'";
        }
        return values.vocabulary().show(term.type(), value(term, criterion, security));
    }

    private double value(Term term, Criterion criterion, Candidate security) {
        return values.terms().reader(term, criterion.owner()).of(security);
    }
}
