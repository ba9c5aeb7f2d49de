package dev.indexwright.construction.selection;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Aggregate;
import dev.indexwright.formula.Call;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Measure;
import dev.indexwright.formula.Recall;
import dev.indexwright.formula.Window;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Gap;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.FormulaUse;
import dev.indexwright.methodology.WeightingRule;
import dev.indexwright.result.MeasureColumn;
import dev.indexwright.result.MeasureTrace;
import dev.indexwright.result.Warning;
import dev.indexwright.result.WeightTrace;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows what the formulas of a rebalancing came to: for one security, for all members, and where they had no answer. */
public record Workings(Selection selection) {
    private static final int IDS_NAMED = 3;

    private Evaluator values(FormulaUse use, int index) {
        return use.weighs() ? selection.asWeightsSee(use.owner(), index) : selection.asRulesSee(use.owner());
    }

    /** An index that keeps its members reads no rule. */
    private Stream<FormulaUse> uses(int index) {
        return selection.edition().usesOf(index).filter(use -> use.weighs() || !selection.keepsMembers(index));
    }

    private static Stream<Measure> measuresIn(Formula formula) {
        return formula.withParts()
                .filter(Measure.class::isInstance)
                .map(Measure.class::cast)
                .distinct();
    }

    /** Each measure that was read of a known security. One that a rule and a weight saw at different prices appears twice. */
    public List<MeasureTrace> measures(int index, int security) {
        record Seen(String name, String value) {}
        boolean isIn = selection.members(index).get(security);
        Map<Seen, MeasureTrace> traces = new LinkedHashMap<>();
        for (FormulaUse use : uses(index).filter(any -> isIn || !any.weighs()).toList()) {
            FormulaInputs inputs = selection.inputs(values(use, index), security);
            measuresIn(use.formula())
                    .forEach(measure -> traces.compute(
                            new Seen(measure.text(), inputs.show(measure)),
                            (seen, earlier) -> new MeasureTrace(
                                    seen.name(),
                                    measure.formula().text(),
                                    seen.value(),
                                    measure.says(),
                                    measure.source(),
                                    measure.location().toString(),
                                    Stream.concat(
                                                    earlier == null ? Stream.empty() : earlier.readBy().stream(),
                                                    Stream.of(use.clause().id()))
                                            .distinct()
                                            .toList(),
                                    earlier == null ? inputs.of(measure.formula()) : earlier.inputs())));
        }
        return List.copyOf(traces.values());
    }

    /** Of a member; empty unless the index is weighted by a formula. */
    public Optional<WeightTrace> weight(int index, int security, double byMarketValue) {
        WeightingRule rule = selection.edition().weightingOf(index);
        Evaluator values = selection.asWeightsSee(selection.edition().weightingOwner(index), index);
        return Optional.ofNullable(rule.by())
                .map(by -> new WeightTrace(
                        rule.clause().id(),
                        rule.clause().says(),
                        rule.clause().source(),
                        by.text(),
                        values.of(by).at(security),
                        selection.members(index).stream()
                                .mapToDouble(values.of(by)::at)
                                .sum(),
                        byMarketValue,
                        selection.inputs(values, security).of(by)));
    }

    /** Every measure, as the last rule, weighting or cap to read it saw it. One that none reads is as the index's own weighting would see it, or the family's if only the family remembers it. */
    public List<MeasureColumn> columns(int index) {
        List<Measure> all = selection.edition().scope().measures();
        if (all.isEmpty()) {
            return List.of();
        }
        Map<String, FormulaUse> readers = new HashMap<>();
        selection
                .edition()
                .usesOf(index)
                .forEach(use -> measuresIn(use.formula()).forEach(measure -> readers.put(measure.text(), use)));
        int[] members = selection.members(index).stream().toArray();
        return all.stream()
                .map(measure -> {
                    FormulaUse use = readers.get(measure.text());
                    boolean remembered = measure.withParts()
                            .anyMatch(part -> part instanceof Recall recall && recall.isRemembered());
                    Values values = (use == null
                                    ? selection.asWeightsSee(remembered ? Edition.FAMILY : index, index)
                                    : values(use, index))
                            .of(measure);
                    if (measure.type() == FieldType.NUMBER) {
                        return new MeasureColumn(
                                measure.text(),
                                Arrays.stream(members).mapToObj(values::at).toList(),
                                List.of());
                    }
                    Vocabulary words = selection.vocabulary();
                    return new MeasureColumn(
                            measure.text(),
                            List.of(),
                            Arrays.stream(members)
                                    .mapToObj(security -> values.isEmpty(security)
                                            ? ""
                                            : measure.type() == FieldType.TEXT
                                                    ? words.text(values.at(security))
                                                    : words.show(measure.type(), values.at(security)))
                                    .toList());
                })
                .toList();
    }

    /** One warning for each part of a formula that had no answer for a security that it bore on. */
    public List<Warning> undefined(List<Integer> indices) {
        Set<Warning> warnings = new LinkedHashSet<>();
        Set<FormulaUse> seen = new HashSet<>();
        for (int index : indices) {
            uses(index)
                    .filter(use -> (use.weighs() || seen.add(use))
                            && use.formula().withParts().anyMatch(Workings::canFail))
                    .forEach(use -> {
                        Evaluator values = values(use, index);
                        // A rule's own condition is worked out here only if one of its values has a fault.
                        Stream<Formula> operands = use.formula() instanceof Condition condition
                                ? condition.checks().flatMap(check -> check.parts().stream())
                                : Stream.of(use.formula());
                        if (operands.anyMatch(
                                operand -> !values.of(operand).gaps().faults().isEmpty())) {
                            BitSet concerned = use.weighs() ? selection.members(index) : selection.outstanding();
                            String whose = use.weighs() || use.owner() != Edition.FAMILY
                                    ? selection
                                            .edition()
                                            .indices()
                                            .get(use.weighs() ? index : use.owner())
                                            .id()
                                    : "";
                            values.of(use.formula())
                                    .gaps()
                                    .faults()
                                    .among(concerned::get)
                                    .forEach((gap, securities) -> warnings.add(warning(use, whose, gap, securities)));
                        }
                    });
        }
        return List.copyOf(warnings);
    }

    private static boolean canFail(Formula part) {
        return part instanceof Call
                || part instanceof Aggregate
                || part instanceof Window
                || part instanceof Formula.InCurrency;
    }

    private Warning warning(FormulaUse use, String index, Gap gap, BitSet securities) {
        int count = securities.cardinality();
        String ids = securities.stream()
                .limit(IDS_NAMED)
                .mapToObj(security -> selection.row(security).id())
                .collect(Collectors.joining(", "));
        return new Warning(
                selection.dates().rebalance(),
                index,
                count == 1 ? ids : "",
                Warning.Type.UNDEFINED_VALUE,
                "in %s (%s), %s, so it is empty%s"
                        .formatted(
                                use.clause().id(),
                                use.clause().location(),
                                gap,
                                count == 1
                                        ? ""
                                        : " for " + ids
                                                + (count > IDS_NAMED ? " and " + (count - IDS_NAMED) + " more" : "")));
    }
}
