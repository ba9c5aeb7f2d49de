package dev.indexwright.engine.capping;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.methodology.Cap;
import dev.indexwright.rules.capping.CappingRules;
import dev.indexwright.rules.capping.ConcentrationLimit;
import dev.indexwright.rules.capping.Cut;
import dev.indexwright.text.Numbers;
import java.util.List;
import java.util.function.IntPredicate;

/** A limit on the large groups together, met by cutting the smallest of them, one at a time. */
final class ConcentrationCap {

    private final CappingRules rules;
    private final AppliedCap cap;
    private final Cap.Concentration terms;
    private final double singleLimit;

    /** No large group is lifted above a single cap among the others that has the same groups. */
    ConcentrationCap(CappingRules rules, AppliedCap cap, List<AppliedCap> others) {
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

    /** What happened to the weights. */
    enum Result {
        UNCHANGED,
        CUT,
        NO_ROOM
    }

    /** Changes the weights in place. */
    Result apply(double[] weights) {
        GroupWeights groups = cap.grouping().total(weights);
        IntPredicate small = group -> group == groups.size() || groups.weight(group) < terms.reduceTo();
        Result result = Result.UNCHANGED;
        // Every cut but the last leaves one large group fewer.
        for (int step = 0; step <= groups.size(); step++) {
            ConcentrationLimit limit = new ConcentrationLimit(cap.limit(), terms, groups.room(small, terms.reduceTo()));
            List<Cut> cuts = rules.cuts(limit, cap.grouping().names(), groups);
            if (cuts.isEmpty()) {
                cap.grouping().scale(weights, groups::factor);
                return result;
            }
            int giver = cuts.get(0).group().number();
            cap.cut().set(giver);
            result = Result.CUT;
            double left = groups.share(groups.cut(giver, cuts.get(0).to()), small, terms.reduceTo());
            IntPredicate large =
                    group -> group != giver && groups.weight(group) >= terms.largeFrom() - GroupWeights.NOISE;
            if (groups.share(left, large, singleLimit) > GroupWeights.NOISE) {
                break;
            }
        }
        return Result.NO_ROOM;
    }

    Capping.Infeasible infeasible() {
        return new Capping.Infeasible(
                cap.cap(),
                "%s cannot be met: the index has too few groups by %s (%s) to keep those of %s or more within %s together"
                        .formatted(
                                cap.cap().clause().id(),
                                cap.cap().groupBy().name(),
                                cap.grouping().names().size(),
                                Numbers.percent(terms.largeFrom()),
                                Numbers.percent(cap.limit())));
    }
}
