package dev.indexwright.web.work;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Sample;
import dev.indexwright.kind.Tables;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.Comparison;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Statistics;
import dev.indexwright.run.RunSeries;
import dev.indexwright.table.Stamp;
import dev.indexwright.text.Numbers;
import dev.indexwright.web.http.Refusal;
import dev.indexwright.web.project.Draft;
import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A draft's results, with what is needed to ask more about them.
 *
 * @param stamps of the data's files, from before it was read
 * @param comparison with the saved file, if the draft differs from it and both can be run
 */
record Run(
        Draft draft,
        Methodology methodology,
        Definition definition,
        Path data,
        List<Stamp> stamps,
        RunRequest request,
        RunResult result,
        Optional<Comparison> comparison,
        RunView view) {

    static Run of(Draft draft, Path data, RunRequest request, RunListener listener) {
        Methodology methodology = draft.load();
        Definition definition = draft.definition();
        List<Stamp> stamps = Tables.stamps(data);
        RunRequest heard = request.listening(listener);
        Problems hindrance = new Problems();
        Optional<Comparison> comparison = draft.isEdited()
                ? hindrance.attempt(() -> Indexwright.compare(draft.loadSaved(), methodology, heard))
                : Optional.empty();
        // If the fault is the draft's own, this throws it again.
        RunResult result = comparison.map(Comparison::after).orElseGet(() -> Indexwright.run(methodology, heard));
        List<String> notices = hindrance.list().stream()
                .filter(Problem::isError)
                .limit(1)
                .map(problem ->
                        "The edit is not compared with the saved file, which cannot be run: " + problem.message() + ".")
                .toList();
        return new Run(
                draft,
                methodology,
                definition,
                data,
                stamps,
                request,
                result,
                comparison,
                RunView.of(definition, result, comparison, notices, Sample.isInvented(data)));
    }

    /** An answer from other data would not explain the levels that are shown. */
    void checkData() {
        if (!Tables.stamps(data).equals(stamps)) {
            throw new Refusal(HttpStatus.CONFLICT, "the data has changed since this run; run it again");
        }
    }

    /** By id or ticker. With none, the first index that has bonds. */
    String bondIndex(@Nullable String word) {
        if (result.statistics().isEmpty()) {
            throw new InputException("this run has no index that holds securities");
        }
        return word == null ? result.statistics().get(0).index() : index(word);
    }

    String index(String word) {
        return definition.listing(word).id();
    }

    /** An index's last rebalancing on or before a day; with none, its latest. */
    Statistics rebalancing(@Nullable String word, @Nullable LocalDate day) {
        String index = bondIndex(word);
        return result.statistics().stream()
                .filter(row -> row.index().equals(index)
                        && (day == null || !row.rebalanceDate().isAfter(day)))
                .max(Comparator.comparing(Statistics::rebalanceDate))
                .orElseThrow(() -> new InputException(
                        "index " + index + " has no rebalancing" + (day == null ? "" : " by " + day) + " in this run"));
    }

    LocalDate lastDay() {
        return RunSeries.all(result).stream()
                .map(series -> series.levels().lastKey())
                .max(Comparator.naturalOrder())
                .orElseGet(() -> rebalancing(null, null).rebalanceDate());
    }

    /** An explanation is scaled to the base date even if this run ends before that. */
    LevelExplanation withScaleNotice(LevelExplanation day) {
        Stream<String> scaled = day.levels().stream()
                .flatMap(step -> result.series().stream()
                        .filter(series -> series.index().equals(day.index())
                                && series.currency().equals(day.currency())
                                && series.returnType() == step.returnType()
                                && series.levels().containsKey(day.date())
                                && Double.compare(series.on(day.date()), step.level()) != 0)
                        .map(series -> "In this run, which ends before the base date, " + series.label() + " is "
                                + Numbers.fixed(series.on(day.date()), 6) + "."));
        return new LevelExplanation(
                day.index(),
                day.name(),
                day.currency(),
                day.date(),
                day.previousDate(),
                day.rebalanceDate(),
                day.levels(),
                day.contributions(),
                day.figures(),
                day.committee(),
                Stream.concat(day.notices().stream(), scaled).toList(),
                day.events());
    }
}
