package dev.indexwright.construction.selection;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.result.Funnel;
import dev.indexwright.result.FunnelStep;
import dev.indexwright.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says why an index has no members. */
public final class Emptiness {

    /** Amounts this far below a threshold are more likely in another unit than merely small. */
    private static final double FAR_BELOW = 20;

    /** Above this, the slip is more likely in the rule. */
    private static final double LARGEST_MINIMUM = 1e12;

    private static final List<String> UNITS = List.of("thousands", "millions", "billions");

    private final Selection selection;
    private final int index;
    private final Plan plan;

    public Emptiness(Selection selection, int index) {
        this.selection = selection;
        this.index = index;
        this.plan = selection.plan();
    }

    /** The rule that emptied it, and what that rule saw. The noun is what the index holds. */
    public String why(String noun) {
        Funnel funnel = selection.funnel(index);
        if (funnel.candidates() == 0) {
            return funnel.from().isEmpty()
                    ? "no " + noun + " is known on the reference date, "
                            + selection.dates().reference()
                    : "none is eligible for its parent, " + funnel.from();
        }
        return funnel.steps().stream()
                .filter(step -> step.removed() > 0 && step.remaining() == 0)
                .findFirst()
                .map(step -> "rule %s removes %s%s"
                        .formatted(
                                step.rule(),
                                step.removed() == funnel.candidates()
                                        ? "all " + Numbers.fixed(step.removed(), 0)
                                        : "the last " + Numbers.fixed(step.removed(), 0) + " of "
                                                + Numbers.fixed(funnel.candidates(), 0),
                                example(step)))
                .orElse("the index has not started");
    }

    private String example(FunnelStep step) {
        return selection.known().stream()
                .filter(security ->
                        !selection.admits(index, security) && isOf(step, selection.firstFailure(index, security)))
                .limit(1)
                .mapToObj(security -> " (for %s, %s)"
                        .formatted(
                                selection.row(security).id(),
                                selection.firstFailure(index, security).detail()))
                .findFirst()
                .orElse("");
    }

    private static boolean isOf(FunnelStep step, RuleFailure failure) {
        return failure.rule().equals(step.rule()) && failure.index().equals(step.owner());
    }

    /** What to say in {@code data.yaml}, if a rule's threshold is far above the amounts that the data has. */
    public Optional<String> advice(String table) {
        return Arrays.stream(plan.chain(index, Set.of()))
                .mapToObj(plan.criteria()::get)
                .flatMap(criterion -> criterion.condition().stream()
                        .flatMap(Condition::checks)
                        .flatMap(check -> check instanceof Condition.Comparison test
                                        && test.threshold().type() == FieldType.NUMBER
                                ? scale(criterion, test, table).stream()
                                : Stream.empty()))
                .findFirst();
    }

    private Optional<String> scale(Criterion criterion, Condition.Comparison test, String table) {
        Evaluator values = selection.asRulesSee(criterion.owner());
        double[] ratios = selection.known().stream()
                .filter(security -> values.of(test.threshold()).at(security) >= 1e5)
                .mapToDouble(security -> values.of(test.threshold()).at(security)
                        / values.of(test.subject()).at(security))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        boolean thresholdIsOdd = test.threshold() instanceof Formula.Constant least && least.value() > LARGEST_MINIMUM;
        if (thresholdIsOdd || ratios.length == 0 || ratios[0] <= 1 || ratios[ratios.length / 2] < FAR_BELOW) {
            return Optional.empty();
        }
        int thousands =
                (int) Math.min(UNITS.size(), Math.max(1, Math.ceil(Math.log10(ratios[ratios.length / 2] / 10) / 3)));
        String factor = "1" + "000".repeat(thousands);
        return Optional.of(test.subject()
                .withParts()
                .filter(part -> part instanceof Formula.Column && part.type() == FieldType.NUMBER)
                .findFirst()
                .map(column -> "if the data gives %s in %s, say so in data.yaml: `%s: {scale: {%s: %s}}`"
                        .formatted(column.text(), UNITS.get(thousands - 1), table, column.text(), factor))
                .orElse(
                        "if the data gives the figures behind %s in %s, multiply that column by %s with `scale` in data.yaml"
                                .formatted(test.subject().text(), UNITS.get(thousands - 1), factor)));
    }
}
