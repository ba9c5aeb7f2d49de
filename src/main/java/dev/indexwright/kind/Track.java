package dev.indexwright.kind;

import static java.util.Objects.requireNonNull;

import dev.indexwright.committee.Committee;
import dev.indexwright.result.Allocation;
import dev.indexwright.result.Exposure;
import dev.indexwright.result.Figure;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A calculated index, with the means to explain any of its days.
 *
 * @param exposures none unless it has a volatility target
 * @param allocations none unless it is a strategy or holds futures
 */
public record Track(
        List<Underlying> series,
        List<Exposure> exposures,
        List<Allocation> allocations,
        Function<LocalDate, List<Figure>> figures,
        DayWorkings workings) {

    public Track(
            List<Underlying> series,
            List<Exposure> exposures,
            Function<LocalDate, List<Figure>> figures,
            DayWorkings workings) {
        this(series, exposures, List.of(), figures, workings);
    }

    String index() {
        return series.get(0).series().index();
    }

    void breakDown(PartsRequest asked) {
        LevelSeries first = series.get(0).series();
        first.levels().keySet().stream()
                .skip(1)
                .filter(day -> asked.wants(index(), first.currency(), day))
                .forEach(day -> asked.accept(new PartsRequest.Day(
                        index(),
                        first.currency(),
                        day,
                        requireNonNull(first.levels().lowerKey(day)),
                        workings.setOn(day),
                        workings.parts(day),
                        List.of(),
                        Map.of())));
    }

    /** Empty for a day that has neither a level nor a reason for lacking one. */
    Optional<LevelExplanation> explain(LocalDate day, Committee committee, List<String> notices) {
        LevelSeries first = series.get(0).series();
        List<Figure> used = figures.apply(day);
        LocalDate previous = first.levels().lowerKey(day);
        List<LevelExplanation.Step> steps = series.stream()
                .map(Underlying::series)
                .filter(one -> one.levels().containsKey(day))
                .map(one -> new LevelExplanation.Step(
                        one.returnType(),
                        one.ticker(),
                        previous == null ? Double.NaN : one.on(previous),
                        previous == null ? Double.NaN : Underlying.growth(one, day) - 1,
                        one.on(day)))
                .toList();
        return steps.isEmpty() && used.isEmpty()
                ? Optional.empty()
                : Optional.of(new LevelExplanation(
                        first.index(),
                        first.name(),
                        first.currency(),
                        day,
                        previous,
                        null,
                        steps,
                        List.of(),
                        used,
                        committee.between(previous == null ? day : previous.plusDays(1), day),
                        notices));
    }
}
