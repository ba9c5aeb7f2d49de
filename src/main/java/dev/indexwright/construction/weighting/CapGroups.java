package dev.indexwright.construction.weighting;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.calc.capping.Grouping;
import dev.indexwright.construction.capping.AppliedCap;
import dev.indexwright.construction.capping.GroupBounds;
import dev.indexwright.construction.selection.Selection;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.columns.Groups;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.methodology.Cap;
import dev.indexwright.problem.InputException;
import dev.indexwright.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Sorts an index's members into a cap's groups, and works out each group's bounds. */
final class CapGroups {
    private final Selection selection;
    private final int[] held;

    /** The indices that share a cap share the work of grouping. */
    private final Map<Cap, Grouping> groupings = new HashMap<>();

    /** The securities that any index holds, by slot. */
    CapGroups(Selection selection, int[] held) {
        this.selection = selection;
        this.held = held;
    }

    AppliedCap of(Cap cap, int index, int[] slots) {
        int owner = selection.edition().ownerOf(cap, index);
        IntPredicate exempt = selection.exempt(cap, index);
        Grouping grouping = groupings
                .computeIfAbsent(cap, same -> grouping(cap, owner))
                .subset(slots, slot -> exempt.test(held[slot]));

        if (cap.fixedLimit().isPresent() && !cap.hasFloor()) {
            return new AppliedCap(
                    cap,
                    grouping,
                    GroupBounds.of(grouping.names().size(), cap.fixedLimit().orElseThrow()));
        }
        int[] members = Arrays.stream(slots).map(slot -> held[slot]).toArray();
        Function<Formula, double[]> bounds = formula ->
                byGroup(cap, formula, selection.asWeightsSee(owner, index).of(formula), grouping, members);
        double[] limits = Arrays.stream(bounds.apply(cap.limit()))
                .map(limit -> Math.min(1, limit))
                .toArray();
        return new AppliedCap(
                cap,
                grouping,
                new GroupBounds(
                        limits,
                        bounds.apply(cap.floor()),
                        Arrays.stream(limits).max().orElse(cap.fixedLimit().orElse(1))));
    }

    /** A security that has no group is in the index only if it is exempt. */
    private Grouping grouping(Cap cap, int owner) {
        Formula by = cap.groupBy();
        if (Groups.isId(by)) {
            return Grouping.of(held, security -> selection.row(security).id());
        }
        Values keys = selection.asRulesSee(owner).of(by);
        Vocabulary words = selection.vocabulary();
        if (by.type() == FieldType.TEXT) {
            return Grouping.of(
                    Arrays.stream(held)
                            .map(security -> keys.isEmpty(security) ? Grouping.EXEMPT : (int) keys.at(security))
                            .toArray(),
                    words::text);
        }
        double[] distinct =
                Arrays.stream(held).mapToDouble(keys::at).sorted().distinct().toArray();
        return Grouping.of(
                Arrays.stream(held)
                        .map(security -> keys.isEmpty(security)
                                ? Grouping.EXEMPT
                                : Arrays.binarySearch(distinct, keys.at(security)))
                        .toArray(),
                code -> words.show(by.type(), distinct[code]));
    }

    private double[] byGroup(Cap cap, Formula formula, Values values, Grouping grouping, int[] members) {
        String role = "the " + (formula.equals(cap.limit()) ? "limit" : "floor") + " of cap "
                + cap.clause().id();
        double[] bounds = new double[grouping.names().size()];
        int[] firsts = new int[bounds.length];
        Arrays.fill(firsts, -1);
        for (int member = 0; member < members.length; member++) {
            int group = grouping.groupOf(member);
            if (group == bounds.length) {
                continue;
            }
            double bound = Weighting.nonNegative(selection, cap.clause(), role, values, members[member]);
            if (firsts[group] < 0) {
                firsts[group] = members[member];
                bounds[group] = bound;
            } else if (Math.abs(bound - bounds[group]) > GroupWeights.NOISE) {
                throw new InputException(
                        cap.clause().location(),
                        "%s must have one value for each %s, but for '%s' on %s it is %s for %s and %s for %s"
                                .formatted(
                                        role,
                                        cap.groupBy().text(),
                                        grouping.names().get(group),
                                        selection.dates().rebalance(),
                                        Numbers.percent(bounds[group]),
                                        selection.row(firsts[group]).id(),
                                        Numbers.percent(bound),
                                        selection.row(members[member]).id()),
                        "add up the group's values, as in sum(market_value per "
                                + cap.groupBy().text() + " where selected)");
            }
        }
        return bounds;
    }
}
