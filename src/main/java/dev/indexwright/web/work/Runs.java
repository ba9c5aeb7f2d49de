package dev.indexwright.web.work;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.DataCache;
import dev.indexwright.Indexwright;
import dev.indexwright.RunRequest;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.CapEffect;
import dev.indexwright.result.Comparison;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Funnel;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.Statistics;
import dev.indexwright.run.RunSeries;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.web.project.Draft;
import dev.indexwright.web.project.Levels;
import dev.indexwright.web.project.MethodologyFiles;
import dev.indexwright.web.project.Project;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs drafts, and answers questions about the results. The data is kept warm, so one thread does all that reads it. */
public final class Runs implements AutoCloseable {

    static final String INDEX = "An id or a ticker. Default: the first index.";
    static final String DATE = "The last rebalancing on or before this day. Default: the latest.";

    private static final int KEPT = 8;

    private final Project project;
    private final MethodologyFiles files;
    private final Jobs jobs;
    private final ExecutorService engine = Executors.newSingleThreadExecutor();
    private final DataCache cache = DataCache.keepingRuns();
    private final RecentItems<Run> runs = new RecentItems<>("finished run", KEPT);
    private volatile @Nullable Listed lastListed;

    private record Listed(int run, Statistics rebalancing, BondTable table) {}

    /** Asks for a run. */
    public record Request(
            String methodology,

            @JsonPropertyDescription("Unsaved text to use in place of the file's, and to compare with it.") @Nullable
            String text,

            String data,
            @Nullable LocalDate from,
            @Nullable LocalDate to) {}

    /** Asks for levels. */
    public record LevelQuery(
            int id,

            @JsonPropertyDescription("An id or a ticker. Default: all.") @Nullable
            String index) {}

    /** Asks for a rebalancing. */
    public record RebalancingQuery(
            int id,
            @JsonPropertyDescription(INDEX) @Nullable String index,
            @JsonPropertyDescription(DATE) @Nullable LocalDate date) {}

    /** One index at one rebalancing, without its bonds. */
    public record RebalancingView(RebalancingDates dates, Statistics statistics, Funnel funnel, List<CapEffect> caps) {}

    /** Asks who enters and leaves with the edit. */
    public record MoveQuery(
            int id,
            @JsonPropertyDescription(INDEX) @Nullable String index,
            @JsonPropertyDescription(DATE) @Nullable LocalDate date,
            @JsonPropertyDescription(Slice.OFFSET) @Nullable Integer offset,
            @JsonPropertyDescription(Slice.LIMIT) @Nullable Integer limit) {}

    /** Some of the bonds that enter or leave, by falling weight, and how many there are. */
    public record Moves(int total, List<Comparison.Move> rows) {}

    /** Asks about a bond. */
    public record BondQuery(
            int id,
            String bond,
            @JsonPropertyDescription(INDEX) @Nullable String index,
            @JsonPropertyDescription(DATE) @Nullable LocalDate date) {}

    /** Asks about a day. */
    public record DayQuery(
            int id,
            LocalDate date,

            @JsonPropertyDescription("An id or a ticker. Default: all.") @Nullable
            String index) {}

    /** One for each index and currency. */
    public record Day(List<LevelExplanation> explanations) {}

    public Runs(Project project, MethodologyFiles files, Jobs jobs) {
        this.project = project;
        this.files = files;
        this.jobs = jobs;
    }

    public Job.Status start(Request asked) {
        Draft draft = Draft.of(files, new Draft.Request(asked.methodology(), asked.text()));
        Path data = project.resolve(asked.data());
        RunRequest request = request(asked.data(), asked.from(), asked.to());
        return start(runs, listener -> Run.of(draft, data, request, listener));
    }

    public RunView view(Jobs.Id id) {
        return runs.get(id.id()).view();
    }

    public Levels levels(LevelQuery query) {
        Run run = runs.get(query.id());
        Optional<String> index = Optional.ofNullable(query.index()).map(run::index);
        return Levels.of(RunSeries.all(run.result()).stream()
                .filter(series -> index.map(series.index()::equals).orElse(true)));
    }

    public RebalancingView rebalancing(RebalancingQuery query) {
        Listed listed = listed(query.id(), query.index(), query.date());
        Composition composition = listed.table().composition();
        return new RebalancingView(composition.dates(), listed.rebalancing(), composition.funnel(), composition.caps());
    }

    public BondTable.Page bonds(BondTable.Query query) {
        return listed(query.id(), query.index(), query.date()).table().page(query);
    }

    private Listed listed(int id, @Nullable String index, @Nullable LocalDate date) {
        Run run = runs.get(id);
        Statistics rebalancing = run.rebalancing(index, date);
        Supplier<Optional<Listed>> known = () -> Optional.ofNullable(lastListed)
                .filter(last -> last.run() == id && last.rebalancing().equals(rebalancing));
        return known.get()
                .orElseGet(() -> ask(
                        run,
                        () -> known.get().orElseGet(() -> {
                            Listed listed = new Listed(id, rebalancing, table(run, rebalancing));
                            lastListed = listed;
                            return listed;
                        })));
    }

    private static BondTable table(Run run, Statistics rebalancing) {
        LocalDate day = rebalancing.rebalanceDate();
        // The committee may have moved it out of its own month.
        LocalDate asked = Indexwright.schedule(run.methodology(), run.data(), day, day).stream()
                .findFirst()
                .map(RebalancingDates::dayInMonth)
                .orElse(day);
        return new BondTable(
                Indexwright.rebalance(run.methodology(), run.request().indices(List.of(rebalancing.index())), asked));
    }

    public Moves moves(MoveQuery query) {
        Run run = runs.get(query.id());
        Statistics at = run.rebalancing(query.index(), query.date());
        List<Comparison.Move> moves = run.comparison().stream()
                .flatMap(comparison -> comparison.moves().stream())
                .filter(move ->
                        move.index().equals(at.index()) && move.rebalanceDate().equals(at.rebalanceDate()))
                .sorted(Comparator.comparingDouble(Comparison.Move::weight).reversed())
                .toList();
        return new Moves(moves.size(), Slice.of(moves, query.offset(), query.limit()));
    }

    public BondExplanation explainBond(BondQuery query) {
        Run run = runs.get(query.id());
        Statistics at = run.rebalancing(query.index(), query.date());
        LocalDate day =
                Collections.min(List.of(Objects.requireNonNullElse(query.date(), at.rebalanceDate()), run.lastDay()));
        return ask(
                run,
                () -> Indexwright.explainBond(
                        run.methodology(), run.request().indices(List.of(at.index())), day, query.bond()));
    }

    public Day explainDay(DayQuery query) {
        Run run = runs.get(query.id());
        RunRequest request =
                run.request().indices(Stream.ofNullable(query.index()).toList());
        if (query.date().isAfter(run.lastDay())) {
            throw new InputException("this run ends on " + run.lastDay() + ", so it has no level on " + query.date());
        }
        return new Day(ask(run, () -> Indexwright.explainLevels(run.methodology(), request, query.date())).stream()
                .map(run::withScaleNotice)
                .toList());
    }

    /** Asks about a run on the thread that has its data. */
    <T> T ask(int id, Function<Run, T> question) {
        Run run = runs.get(id);
        return ask(run, () -> question.apply(run));
    }

    /** Starts other work on the data that is kept warm. */
    <T> Job.Status start(RecentItems<T> results, Function<RunListener, T> work) {
        return jobs.start(engine, results, work);
    }

    RunRequest request(String data, @Nullable LocalDate from, @Nullable LocalDate to) {
        RunRequest whole = RunRequest.on(project.resolve(data)).using(cache);
        RunRequest begun = from == null ? whole : whole.from(from);
        return to == null ? begun : begun.to(to);
    }

    private <T> T ask(Run run, Supplier<T> question) {
        return CompletableFuture.supplyAsync(
                        () -> project.fenced(() -> {
                            run.checkData();
                            return question.get();
                        }),
                        engine)
                .join();
    }

    @Override
    public void close() {
        engine.execute(cache::close);
        engine.shutdown();
    }
}
