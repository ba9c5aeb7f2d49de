package dev.indexwright.web.work;

import dev.indexwright.output.chart.Panel;
import dev.indexwright.result.Comparison;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RuleChange;
import dev.indexwright.result.Statistics;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A {@link Comparison} without its long lists. */
public record Effect(
        List<RuleChange> rules,
        List<Effect.Performance> performance,
        List<Effect.Turnover> rebalancings,
        Panel chart,
        List<String> notices) {

    /** One series, on the days that both runs have. Levels are those of the last. */
    public record Performance(
            String index,
            String ticker,
            String currency,
            ReturnType returnType,
            double levelBefore,
            double levelAfter,
            double returnBefore,
            double returnAfter,
            double trackingError,
            double meanDifference) {}

    /** One index at one rebalancing. */
    public record Turnover(
            String index,
            LocalDate date,
            int countBefore,
            int countAfter,
            long entering,
            long leaving,
            double weightMoved) {}

    private record Side(String index, LocalDate date, boolean enters) {}

    static Effect of(Comparison comparison) {
        Map<Side, Long> moves = comparison.moves().stream()
                .collect(Collectors.groupingBy(
                        move -> new Side(move.index(), move.rebalanceDate(), move.enters()), Collectors.counting()));
        return new Effect(
                comparison.rules(),
                comparison.performance().stream()
                        .map(pair -> new Performance(
                                pair.after().index(),
                                pair.after().ticker(),
                                pair.after().currency(),
                                pair.after().returnType(),
                                pair.before().levels().lastEntry().getValue(),
                                pair.after().levels().lastEntry().getValue(),
                                pair.returnBefore(),
                                pair.returnAfter(),
                                pair.trackingError(),
                                pair.meanDifference()))
                        .toList(),
                comparison.rebalancings().stream()
                        .map(row -> {
                            Statistics after = row.after();
                            return new Turnover(
                                    after.index(),
                                    after.rebalanceDate(),
                                    row.before().count(),
                                    after.count(),
                                    moves.getOrDefault(new Side(after.index(), after.rebalanceDate(), true), 0L),
                                    moves.getOrDefault(new Side(after.index(), after.rebalanceDate(), false), 0L),
                                    row.weightMoved());
                        })
                        .toList(),
                Panel.ofDifference(comparison),
                comparison.notices().stream()
                        .filter(notice -> !comparison.after().notices().contains(notice))
                        .toList());
    }
}
