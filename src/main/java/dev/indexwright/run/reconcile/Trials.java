package dev.indexwright.run.reconcile;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.methodology.Assumption;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.RunResult;
import dev.indexwright.run.RunSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs a methodology again with each other value of its assumptions, and measures what each does to the gaps. */
final class Trials {

    private final Definition methodology;
    private final Function<Definition, RunResult> run;
    private final List<SeriesGaps> gaps;
    private final OptionalDouble tolerance;

    Trials(
            Definition methodology,
            Function<Definition, RunResult> run,
            List<SeriesGaps> gaps,
            OptionalDouble tolerance) {
        this.methodology = methodology;
        this.run = run;
        this.gaps = gaps;
        this.tolerance = tolerance;
    }

    /** Those that close most first. The notices hear of the assumptions that have nothing to try. */
    List<Reconciliation.Trial> all(Consumer<String> notices) {
        Alternatives alternatives = new Alternatives(methodology);
        List<Reconciliation.Trial> trials = new ArrayList<>();
        List<String> untried = new ArrayList<>();
        for (Assumption assumption : methodology.assumptions()) {
            int before = trials.size();
            alternatives
                    .of(assumption)
                    .forEach(alternative -> attempt(
                                    alternative, assumption.alternatives().contains(alternative.change()))
                            .ifPresent(trials::add));
            if (trials.size() == before) {
                untried.add(assumption.id());
            }
        }
        if (methodology.assumptions().isEmpty() || !untried.isEmpty()) {
            notices.accept(
                    untried.isEmpty()
                            ? "The methodology lists no assumptions, so there is nothing to try."
                            : "These assumptions have no other value to try, until they list some under 'alternatives': "
                                    + String.join(", ", untried) + ".");
        }
        trials.sort(Comparator.comparingDouble(
                trial -> Double.isNaN(trial.closes()) ? Double.POSITIVE_INFINITY : -trial.closes()));
        return trials;
    }

    /** The schema has one list of words for each key, so a word that it offers may not be one that this methodology can have. */
    private Optional<Reconciliation.Trial> attempt(Alternatives.Alternative alternative, boolean listed) {
        Problems faults = new Problems();
        Optional<Definition> changed =
                faults.attempt(() -> MethodologyReader.changed(methodology, alternative.change()));
        if (changed.isEmpty() && !listed) {
            return Optional.empty();
        }
        return changed.flatMap(other -> faults.attempt(() -> measure(alternative, run.apply(other))))
                .or(() -> faults.list().stream()
                        .filter(Problem::isError)
                        .findFirst()
                        .map(fault -> new Reconciliation.Trial(
                                alternative.assumption(), alternative.words(), Double.NaN, 0, fault.message())));
    }

    /** On the days that both runs have. */
    private Reconciliation.Trial measure(Alternatives.Alternative alternative, RunResult result) {
        double before = 0;
        double after = 0;
        int breaks = 0;
        for (SeriesGaps was : gaps) {
            LevelSeries series = RunSeries.all(result).stream()
                    .filter(one -> one.index().equals(was.ours().index())
                            && one.currency().equals(was.ours().currency())
                            && one.returnType() == was.ours().returnType())
                    .filter(one ->
                            !one.levels().lastKey().isBefore(was.ours().levels().lastKey()))
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException("with it, " + was.ours().label() + " does not reach the last day"));
            SeriesGaps now = new SeriesGaps(new Pairing.Pair(series, was.official()), tolerance);
            Set<LocalDate> common = now.days().stream()
                    .map(Reconciliation.Day::date)
                    .filter(was.ours().levels()::containsKey)
                    .collect(Collectors.toSet());
            before += size(was, common);
            after += size(now, common);
            breaks += (int) now.breaks().count();
        }
        return new Reconciliation.Trial(
                alternative.assumption(),
                alternative.words(),
                before == 0 ? (after == 0 ? 0 : -1) : 1 - after / before,
                breaks,
                "");
    }

    private static double size(SeriesGaps of, Set<LocalDate> days) {
        return of.size(of.breaks().filter(day -> days.contains(of.day(day).date())));
    }
}
