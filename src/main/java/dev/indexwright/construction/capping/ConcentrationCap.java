package dev.indexwright.construction.capping;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.capping.Capacity;
import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.calc.capping.ProRataShares;
import dev.indexwright.methodology.Cap;
import dev.indexwright.text.Numbers;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

/** A limit on the large groups together, met by cutting the smallest of them one at a time, or all of them at once. */
final class ConcentrationCap {

    private final CappingRules rules;
    private final AppliedCap cap;
    private final Cap.Concentration terms;
    private final double singleLimit;
    private final GroupWeights first;
    private final List<AppliedCap> partners;

    /** No large group is lifted above a single cap among the others that has the same groups. */
    ConcentrationCap(CappingRules rules, AppliedCap cap, List<AppliedCap> others, double[] uncapped) {
        this.first = cap.grouping().total(uncapped);
        this.partners = others.stream().filter(other -> appliesToo(cap, other)).toList();
        this.rules = rules;
        this.cap = cap;
        this.terms = requireNonNull(cap.cap().concentration());
        this.singleLimit = others.stream()
                .filter(other -> other.isSingle()
                        && other.cap().groupBy().equals(cap.cap().groupBy()))
                .mapToDouble(AppliedCap::limit)
                .min()
                .orElse(1);
    }

    /** Whether a concentration limit applies a single cap itself, so that their excess is shared out as one. */
    static boolean appliesToo(AppliedCap limit, AppliedCap single) {
        return scalesTogether(limit)
                && single.isSingle()
                && !single.cap().hasFloor()
                && single.cap().groupBy().equals(limit.cap().groupBy())
                && Objects.equals(single.cap().unless(), limit.cap().unless());
    }

    static boolean scalesTogether(AppliedCap cap) {
        Cap.Concentration terms = cap.cap().concentration();
        return terms != null && terms.procedure() == Cap.Procedure.SCALE_TOGETHER;
    }

    /** What happened to the weights. */
    enum Result {
        UNCHANGED,
        CUT,
        NO_ROOM
    }

    /** Changes the weights in place. */
    Result apply(double[] weights) {
        return scalesTogether(cap) ? cutTogether(weights) : cutInTurn(weights);
    }

    private Result cutTogether(double[] weights) {
        GroupWeights groups = cap.grouping().total(weights);
        BitSet cut = new BitSet();
        double excess = 0;
        for (AppliedCap single : partners) {
            excess += make(rules.cuts(single, groups), single, groups, cut);
        }
        excess += make(
                rules.cuts(
                        new ConcentrationLimit(cap.limit(), terms, 0, group -> Double.NaN, !cut.isEmpty()),
                        cap,
                        groups,
                        first),
                cap,
                groups,
                cut);
        IntPredicate small =
                group -> group == groups.size() || (!cut.get(group) && groups.weight(group) < terms.reduceTo());
        if (groups.share(excess, small, Math.min(terms.reduceTo(), singleLimit)) > GroupWeights.NOISE) {
            return Result.NO_ROOM;
        }
        cap.grouping().scale(weights, groups::factor);
        return cut.isEmpty() ? Result.UNCHANGED : Result.CUT;
    }

    /** Returns the weight that comes off. */
    private static double make(List<Cut> cuts, AppliedCap by, GroupWeights groups, BitSet cut) {
        double excess = 0;
        for (Cut one : cuts) {
            excess += groups.cut(one.group().number(), one.to());
            by.cut().set(one.group().number());
            cut.set(one.group().number());
        }
        return excess;
    }

    private Result cutInTurn(double[] weights) {
        GroupWeights groups = cap.grouping().total(weights);
        IntPredicate small = group -> group == groups.size() || groups.weight(group) < terms.reduceTo();
        ProRataShares shares = new ProRataShares(groups, singleLimit, terms.largeFrom());
        Result result = Result.UNCHANGED;
        // A group is cut out of the large ones once, and each that becomes large can cost one partial cut more.
        for (int step = 0; step <= 2 * groups.size() + 1; step++) {
            ConcentrationLimit limit = new ConcentrationLimit(
                    cap.limit(),
                    terms,
                    groups.room(small, terms.reduceTo()),
                    group -> shares.weightThatFits(group, cap.limit(), groups),
                    false);
            List<Cut> cuts = rules.cuts(limit, cap, groups, first);
            if (cuts.isEmpty()) {
                cap.grouping().scale(weights, groups::factor);
                return result;
            }
            int giver = cuts.get(0).group().number();
            cap.cut().set(giver);
            result = Result.CUT;
            boolean placed = terms.procedure() == Cap.Procedure.PRO_RATA
                    ? shares.cut(giver, cuts.get(0).to(), groups)
                    : shareAmongSmallFirst(groups, giver, cuts.get(0).to(), small);
            if (!placed) {
                break;
            }
        }
        return Result.NO_ROOM;
    }

    private boolean shareAmongSmallFirst(GroupWeights groups, int giver, double to, IntPredicate small) {
        double left = groups.share(groups.cut(giver, to), small, terms.reduceTo());
        IntPredicate large = group -> group != giver && groups.weight(group) >= terms.largeFrom() - GroupWeights.NOISE;
        return groups.share(left, large, singleLimit) <= GroupWeights.NOISE;
    }

    Capping.Infeasible infeasible(boolean alone) {
        String id = cap.cap().clause().id();
        String aim = "keep those of %s or more within %s together"
                .formatted(Numbers.percent(terms.largeFrom()), Numbers.percent(cap.limit()));
        if (first.weight(first.size()) == 0
                && !Capacity.allowsConcentration(first.withWeight(), singleLimit, terms.largeFrom(), cap.limit())) {
            String count = first.withWeight() + (first.withWeight() < first.size() ? " with any weight" : "");
            return new Capping.Infeasible(
                    cap.cap(),
                    "%s cannot be met: the index has too few groups by %s (%s) to %s"
                            .formatted(id, cap.cap().groupBy().text(), count, aim));
        }
        return new Capping.Infeasible(
                cap.cap(),
                alone
                        ? "%s is not met: the %s procedure finds no room to %s, though some weights would; 'procedure: %s' finds them"
                                .formatted(id, terms.procedure().keyword(), aim, Cap.Procedure.PRO_RATA.keyword())
                        : "%s is not met: beside the index's caps on other groups, no way is found to %s"
                                .formatted(id, aim));
    }
}
