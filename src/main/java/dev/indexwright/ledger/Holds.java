package dev.indexwright.ledger;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.kind.Definition;
import dev.indexwright.methodology.PublicationLimits;
import dev.indexwright.result.Exposure;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.Reason;
import dev.indexwright.result.Warning;
import dev.indexwright.run.RunSeries;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds where days that are about to be published pass the limits that the methodology declares on levels and on stale prices. */
final class Holds {

    private Holds() {}

    /** Each day comes with the indices that get their first levels for it. */
    static List<Reason> of(Definition methodology, Recalculation run, Map<LocalDate, Set<String>> days) {
        StaleShares stale = run.recorder().stale();
        run.result()
                .exposures()
                .forEach(day -> stale.madeOf(
                        day.index(),
                        day.components().stream().map(Exposure.Component::id).toList()));
        Map<String, List<String>> groups = methodology.family().quotedSeries();
        groups.forEach(stale::madeOf);
        Map<LocalDate, Set<String>> carried = new HashMap<>();
        run.recorder().warnings().stream()
                .filter(warning -> warning.type() == Warning.Type.CARRIED_PRICE)
                .forEach(warning -> carried.computeIfAbsent(requireNonNull(warning.date()), day -> new HashSet<>())
                        .add(warning.id()));
        List<LevelSeries> series = RunSeries.headlines(run.result());
        List<Reason> holds = new ArrayList<>();
        days.forEach((day, indices) -> {
            PublicationLimits limits = methodology.publication().on(day);
            series.stream()
                    .filter(one -> indices.contains(one.index()))
                    .forEach(one -> move(one, day, limits.dailyMove()).ifPresent(holds::add));
            stale.on(day, carried.getOrDefault(day, Set.of())).forEach((index, share) -> {
                if (share > limits.staleShare() && (groups.containsKey(index) || indices.contains(index))) {
                    holds.add(new Reason(
                            Reason.Check.STALE_SHARE,
                            day,
                            index,
                            "",
                            "%s of the prices in %s are stale, and the limit is %s"
                                    .formatted(
                                            Numbers.percent(share, 1), index, Numbers.percent(limits.staleShare()))));
                }
            });
        });
        return holds;
    }

    private static Optional<Reason> move(LevelSeries series, LocalDate day, double limit) {
        LocalDate previous = series.levels().lowerKey(day);
        if (previous == null || !series.levels().containsKey(day)) {
            return Optional.empty();
        }
        double move = series.on(day) / series.on(previous) - 1;
        return Math.abs(move) > limit + GroupWeights.NOISE
                ? Optional.of(new Reason(
                        Reason.Check.DAILY_MOVE,
                        day,
                        series.index(),
                        series.ticker(),
                        "%s moves by %s, and the limit is %s"
                                .formatted(series.label(), Numbers.percent(move, 2), Numbers.percent(limit))))
                : Optional.empty();
    }
}
