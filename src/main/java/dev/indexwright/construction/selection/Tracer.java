package dev.indexwright.construction.selection;

import static java.util.Objects.requireNonNull;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Aggregate;
import dev.indexwright.formula.Call;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.columns.Gap;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Requirement;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.MeasureTrace;
import dev.indexwright.result.Observation;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.result.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a verdict into words, with the values that the rule saw. */
final class Tracer {
    /** A list of thousands of ids would otherwise be repeated for every security. */
    private static final int CHOICES_SHOWN = 100;

    private static final int LONGEST_CONDITION = 2000;

    private final ScreeningValues values;

    private final Discretion discretion;
    private final Screening screening;
    private final IdentityHashMap<Criterion, Function<Candidate, String>> judgements = new IdentityHashMap<>();

    Tracer(Screening screening, Discretion discretion) {
        this.screening = screening;
        this.discretion = discretion;
        this.values = screening.values();
    }

    RuleTrace trace(Criterion criterion, Candidate security, Verdicts verdicts) {
        Verdict verdict = verdicts.on(security.ordinal());
        List<Observation> observations = Stream.concat(
                        Stream.concat(
                                criterion.condition().stream()
                                        .flatMap(Condition::checks)
                                        .map(check -> observe(check, criterion, security, false)),
                                keys(criterion, security)),
                        Stream.ofNullable(criterion.unless())
                                .flatMap(Condition::checks)
                                .map(check -> observe(check, criterion, security, true)))
                .toList();
        String detail = detail(criterion, security, verdict, verdicts);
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

    RuleFailure failure(Criterion criterion, Candidate security, Verdicts verdicts) {
        Verdict verdict = verdicts.on(security.ordinal());
        return new RuleFailure(
                criterion.id(),
                values.plan().idOf(criterion.owner()),
                verdict,
                detail(criterion, security, verdict, verdicts));
    }

    private String detail(Criterion criterion, Candidate security, Verdict verdict, Verdicts verdicts) {
        return switch (verdict) {
            case MISSING_DATA -> lacking(criterion.needed().stream(), criterion, security);
            case WAIVED ->
                "waived by the "
                        + discretion.waiver(criterion, security.ordinal()).orElseThrow();
            case NOT_REACHED -> "it was already out";
            case EXEMPT ->
                seen(requireNonNull(criterion.unless()), criterion, ", and the rule does not apply when ")
                        .apply(security);
            case PASSED, FAILED ->
                criterion
                        .condition()
                        .map(condition -> judged(condition, criterion, security))
                        .orElseGet(() -> unconditional(criterion, security, verdict, verdicts));
        };
    }

    private String unconditional(Criterion criterion, Candidate security, Verdict verdict, Verdicts verdicts) {
        return discretion
                .bar(criterion, security.ordinal())
                .map(CommitteeDecision::toString)
                .orElse(
                        criterion.stage() == Criterion.Stage.STAY
                                ? (verdict == Verdict.PASSED ? "it is" : "it is not") + " a member of "
                                        + values.plan().idOf(criterion.owner()) + ", whose members stay"
                                : verdicts.reason(security.ordinal()));
    }

    /** What a ranking goes by. */
    private Stream<Observation> keys(Criterion criterion, Candidate security) {
        return (criterion.test() instanceof RuleTest.Top top
                        ? top.by().stream()
                        : Stream.<FormulaParser.SortKey>empty())
                .map(key -> new Observation(
                        key.formula().text() + (key.descending() ? " descending" : " ascending"),
                        key.formula().text(),
                        show(key.formula(), criterion, security),
                        "",
                        false));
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
            return lacking(
                    condition
                            .withParts()
                            .filter(Formula.Column.class::isInstance)
                            .distinct(),
                    criterion,
                    security);
        }
        return judgements
                .computeIfAbsent(
                        criterion,
                        any -> seen(
                                condition,
                                criterion,
                                criterion.test() instanceof RuleTest.Require
                                        ? "; the rule requires "
                                        : "; the rule excludes "))
                .apply(security);
    }

    private static String abridged(Condition condition) {
        return condition.text().length() > LONGEST_CONDITION
                ? condition.text().substring(0, LONGEST_CONDITION) + " ..."
                : condition.text();
    }

    /**
     * Says each value that the condition reads and does not spell out, then the link, then the condition. A pro-forma has millions of these, so securities with the same values share one sentence.
     */
    private Function<Candidate, String> seen(Condition condition, Criterion criterion, String link) {
        List<Function<Candidate, String>> terms = condition
                .checks()
                .flatMap(check -> Stream.concat(Stream.of(check.subject()), check.thresholds().stream()))
                .map(term -> term instanceof Formula.Contains contains ? contains.subject() : term)
                .filter(term -> !(term instanceof Formula.Literal))
                .distinct()
                .map(term -> telling(term, criterion))
                .toList();
        Map<List<String>, String> sentences = new HashMap<>();
        return security -> {
            List<String> parts = new ArrayList<>(terms.size());
            terms.forEach(term -> parts.add(term.apply(security)));
            return sentences.computeIfAbsent(parts, any -> String.join(", ", parts) + link + abridged(condition));
        };
    }

    private Function<Candidate, String> telling(Formula term, Criterion criterion) {
        if (term instanceof Formula.PricedBetween span) {
            return security -> priced(span, criterion, security);
        }
        Function<Candidate, String> words =
                security -> (term.text().startsWith("if ") ? "(" + term.text() + ")" : term.text()) + " is "
                        + show(term, criterion, security) + workings(term, criterion, security);
        if (isWorkedOut(term)) {
            return words;
        }
        if (term instanceof Formula.Column column && term.type() == FieldType.TEXT) {
            Map<String, String> bySpelling = new HashMap<>();
            return security ->
                    bySpelling.computeIfAbsent(security.row().text(column.field()), any -> words.apply(security));
        }
        Values all = values.readings().of(criterion.owner()).of(term);
        Map<Double, String> byValue = new HashMap<>();
        return security -> byValue.computeIfAbsent(all.at(security.ordinal()), any -> words.apply(security));
    }

    private static Formula asWritten(Formula term) {
        return term instanceof Call call && call.operation() == Call.Operation.TRIM
                ? call.parts().get(0)
                : term;
    }

    private static boolean isWorkedOut(Formula term) {
        Formula written = asWritten(term);
        return written instanceof Call || written instanceof Formula.Choice || written instanceof Aggregate;
    }

    /** What some arithmetic was done on. A measure's inputs are shown with the measure. */
    private String workings(Formula term, Criterion criterion, Candidate security) {
        List<MeasureTrace.Input> inputs =
                isWorkedOut(term) ? inputs(criterion, security).of(asWritten(term)) : List.of();
        return inputs.isEmpty()
                ? ""
                : inputs.stream().map(MeasureTrace.Input::toString).collect(Collectors.joining(", ", " (", ")"));
    }

    private FormulaInputs inputs(Criterion criterion, Candidate security) {
        return new FormulaInputs(values.readings().of(criterion.owner()), screening, security.ordinal());
    }

    private String priced(Formula.PricedBetween span, Criterion criterion, Candidate security) {
        String from = show(span.from(), criterion, security);
        String to = show(span.to(), criterion, security);
        return (value(span, criterion, security) == 1 ? "it has a price" : "it has no price")
                + (from.equals(to) ? " on " + from : " between " + from + " and " + to);
    }

    private String lacking(Stream<Formula> terms, Criterion criterion, Candidate security) {
        return terms.filter(term -> Double.isNaN(value(term, criterion, security)))
                .flatMap(term -> term instanceof Formula.Complete
                        ? values.readings()
                                .of(criterion.owner())
                                .of(term)
                                .gaps()
                                .of(security.ordinal())
                                .map(Gap::at)
                        : Stream.of(term))
                .distinct()
                .map(term -> term instanceof Formula.Lookup lookup
                        ? "table " + lookup.table().name() + " has no entry for "
                                + show(lookup.key(), criterion, security)
                        : term.text() + " is empty")
                .collect(Collectors.joining(", "));
    }

    private String show(Formula term, Criterion criterion, Candidate security) {
        return inputs(criterion, security).show(term);
    }

    private double value(Formula term, Criterion criterion, Candidate security) {
        return values.readings().of(criterion.owner()).of(term).at(security.ordinal());
    }
}
