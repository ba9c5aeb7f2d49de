package dev.indexwright.kind.strategy;

import dev.indexwright.formula.columns.Gap;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.market.WarningLog;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.Warning;
import java.util.HashSet;
import java.util.Set;

/** Reads a strategy's condition and its target weights on a day. An empty one is an error, and whatever was taken as false or empty is flagged once. */
final class Targets {
    private final Strategy index;
    private final StrategyMarket market;
    private final WarningLog warnings;
    private final Set<Gap> flagged = new HashSet<>();

    Targets(Strategy index, StrategyMarket market, WarningLog warnings) {
        this.index = index;
        this.market = market;
        this.warnings = warnings;
    }

    boolean conditionHolds(StrategyTerms terms, StrategyFormulas.Day day) {
        return terms.rebalanceWhen()
                .map(condition -> {
                    Values answer = day.of(condition);
                    if (!answer.gaps().lacks().isEmpty()) {
                        throw new InputException(
                                terms.weightsAt(),
                                "on %s, rebalance_when of index %s cannot be told, because %s"
                                        .formatted(
                                                day.date(),
                                                index.id(),
                                                new EmptyCause(
                                                                day,
                                                                market,
                                                                answer.gaps()
                                                                        .lacks()
                                                                        .securities()
                                                                        .nextSetBit(0))
                                                        .of(condition)));
                    }
                    flag(answer, day);
                    return answer.holds(0);
                })
                .orElse(true);
    }

    double[] weights(StrategyTerms terms, StrategyFormulas.Day day) {
        Values targets = day.targets(terms);
        double[] weights = new double[index.components().size()];
        for (int component = 0; component < weights.length; component++) {
            if (targets.isEmpty(component)) {
                EmptyCause cause = new EmptyCause(day, market, component);
                throw new InputException(
                        terms.weightsAt(),
                        "on %s, the weight of %s in index %s is empty, because %s"
                                .formatted(
                                        day.date(),
                                        day.name(component),
                                        index.id(),
                                        day.formula(terms, component)
                                                .map(cause::of)
                                                .orElse("the weights table has no row for it that early")),
                        "start the index later, give it more data, or say what stands in with coalesce");
            }
            weights[component] = targets.at(component) + 0.0;
        }
        flag(targets, day);
        return weights;
    }

    private void flag(Values used, StrategyFormulas.Day day) {
        used.gaps().forEach((gap, components) -> {
            if (flagged.add(gap)) {
                warnings.add(
                        day.date(),
                        index.id(),
                        components.cardinality() == 1 ? day.name(components.nextSetBit(0)) : "",
                        Warning.Type.UNDEFINED_VALUE,
                        gap
                                + ", so it is empty, and any comparison with it is false; later days on which that is so are not listed");
            }
        });
    }
}
