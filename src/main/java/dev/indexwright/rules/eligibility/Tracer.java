package dev.indexwright.rules.eligibility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.Term;
import dev.indexwright.field.FieldType;
import dev.indexwright.methodology.Clause;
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

    private final Review review;

    private final Discretion discretion;

    Tracer(Review review, Discretion discretion) {
        this.discretion = discretion;
        this.review = review;
    }

    RuleTrace trace(Criterion criterion, Candidate bond, Verdicts verdicts) {
        Verdict verdict = verdicts.on(bond.ordinal());
        List<Observation> observations = Stream.concat(
                        criterion.condition().stream()
                                .flatMap(Condition::checks)
                                .map(check -> observe(check, criterion, bond, false)),
                        Stream.ofNullable(criterion.unless())
                                .flatMap(Condition::checks)
                                .map(check -> observe(check, criterion, bond, true)))
                .toList();
        String detail = switch (verdict) {
            case MISSING_DATA -> lacking(criterion.needed(criterion.terms()).stream(), criterion, bond);
            case WAIVED ->
                "waived by the " + discretion.waiver(criterion, bond.ordinal()).orElseThrow();
            case NOT_REACHED -> "the bond was already out";
            case EXEMPT ->
                seen(requireNonNull(criterion.unless()), criterion, bond) + ", and the rule does not apply when "
                        + criterion.unless().text();
            case PASSED, FAILED ->
                criterion
                        .condition()
                        .map(condition -> judged(condition, criterion, bond))
                        .or(() -> discretion.bar(criterion, bond.ordinal()).map(CommitteeDecision::toString))
                        .orElse(verdicts.reason(bond.ordinal()));
        };
        Clause clause = criterion.clause();
        return new RuleTrace(
                clause.id(),
                review.plan().idOf(criterion.owner()),
                clause.says(),
                clause.source(),
                clause.validity().toString(),
                clause.location().toString(),
                verdict,
                detail,
                observations);
    }

    private Observation observe(Condition.Check check, Criterion criterion, Candidate bond, boolean exemption) {
        String threshold = check.thresholds().stream()
                .map(term -> show(term, criterion, bond))
                .collect(Collectors.joining(", "));
        return new Observation(
                check.text(), check.subject().text(), show(check.subject(), criterion, bond), threshold, exemption);
    }

    private String judged(Condition condition, Criterion criterion, Candidate bond) {
        if (criterion.equals(BuiltInChecks.TERMS)) {
            return lacking(condition.terms().distinct(), criterion, bond);
        }
        return seen(condition, criterion, bond)
                + (criterion.test() instanceof RuleTest.Require ? "; the rule requires " : "; the rule excludes ")
                + condition.text();
    }

    /** Each value that the condition reads and does not spell out. */
    private String seen(Condition condition, Criterion criterion, Candidate bond) {
        return condition
                .checks()
                .flatMap(check -> Stream.concat(Stream.of(check.subject()), check.thresholds().stream()))
                .map(term -> term instanceof Term.Contains contains ? contains.subject() : term)
                .filter(term -> !(term instanceof Term.Literal))
                .distinct()
                .map(term -> term instanceof Term.PricedBetween span
                        ? priced(span, criterion, bond)
                        : term.text() + " is " + show(term, criterion, bond))
                .collect(Collectors.joining(", "));
    }

    private String priced(Term.PricedBetween span, Criterion criterion, Candidate bond) {
        String from = show(span.from(), criterion, bond);
        String to = show(span.to(), criterion, bond);
        return (value(span, criterion, bond) == 1 ? "it has a price" : "it has no price")
                + (from.equals(to) ? " on " + from : " between " + from + " and " + to);
    }

    private String lacking(Stream<Term> terms, Criterion criterion, Candidate bond) {
        return terms.filter(term -> Double.isNaN(value(term, criterion, bond)))
                .map(term -> term instanceof Term.Lookup lookup
                        ? "table " + lookup.table().name() + " has no entry for " + show(lookup.key(), criterion, bond)
                        : term.text() + " is empty")
                .collect(Collectors.joining(", "));
    }

    private String show(Term term, Criterion criterion, Candidate bond) {
        // The vocabulary has one spelling for all columns, which need not be this cell's.
        if (term instanceof Term.Column column
                && term.type() == FieldType.TEXT
                && !bond.row().text(column.field()).isEmpty()) {
            return "'" + bond.row().text(column.field()) + "'";
        }
        return review.vocabulary().show(term.type(), value(term, criterion, bond));
    }

    private double value(Term term, Criterion criterion, Candidate bond) {
        return review.terms().reader(term, criterion.owner()).of(bond);
    }
}
