package dev.indexwright.web.work;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.run.RunSeries;
import dev.indexwright.source.SourceText;
import dev.indexwright.time.Dated;
import dev.indexwright.web.http.Refusal;
import dev.indexwright.web.project.Draft;
import dev.indexwright.web.project.Project;
import dev.indexwright.web.project.TextFiles;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.OverlayWriter;
import io.javalin.http.HttpStatus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the edit behind a run into a dated overlay, and the page that puts it to a consultation. */
public final class Proposals {
    private static final double SAME_LEVEL = 1e-10;

    private final Project project;
    private final Runs runs;

    /** Asks for one. */
    public record Request(
            @JsonPropertyDescription("A run of unsaved text.")
            int run,

            @JsonPropertyDescription("The change governs from this day's close. Default: the run's last day.") @Nullable
            LocalDate after) {}

    /** What was made. */
    public record Proposal(
            @JsonPropertyDescription("The overlay, saved beside the methodology under a name that was free.")
            String path,

            String text,

            @JsonPropertyDescription("A whole HTML page. It shows the change as if it had applied throughout.")
            String consultation) {}

    public Proposals(Project project, Runs runs) {
        this.project = project;
        this.runs = runs;
    }

    public Proposal propose(Request asked) {
        return runs.ask(asked.run(), run -> {
            Draft draft = run.draft();
            if (!draft.isEdited()
                    || !TextFiles.withLineFeeds(TextFiles.read(draft.file())).equals(draft.saved())) {
                throw new Refusal(
                        HttpStatus.CONFLICT, "a proposal is made from a run of an edit that has not been saved");
            }
            LocalDate day = Objects.requireNonNullElse(asked.after(), run.lastDay());
            Dated<Mapping> before =
                    MethodologyReader.read(SourceText.read(draft.file())).editions();
            String base = String.valueOf(draft.file().getFileName());
            Path file = freeName(draft.file(), day);
            String text = new OverlayWriter(day)
                    .text(base, Optional.empty(), before, run.definition().editions());
            MethodologyReader.read(new SourceText("the overlay", file, text));
            String throughout = new OverlayWriter(LocalDate.MIN)
                    .text(
                            base,
                            Optional.of("A change that is proposed to take effect after the close of " + day
                                    + ". The figures show it as if it had applied throughout."),
                            before,
                            run.definition().editions());
            TextFiles.create(file, text);
            try {
                return new Proposal(
                        project.relative(file),
                        text,
                        consultation(run, Indexwright.load(file, Map.of(file, throughout))));
            } catch (RuntimeException e) {
                file.toFile().delete();
                throw e;
            }
        });
    }

    private Path freeName(Path base, LocalDate day) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> project.place(project.relative(base.resolveSibling(
                        SourceText.stem(base) + "-after-" + day + (number == 1 ? "" : "-" + number) + ".yaml"))))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    /** The overlay must give the edit's own levels. It may not, for it cannot put a new rule or cap before the old ones. */
    private static String consultation(Run run, Methodology throughout) {
        try (ScratchFolder out = new ScratchFolder()) {
            Map<String, LevelSeries> overlaid = RunSeries.all(Indexwright.compare(
                                    run.draft().loadSaved(),
                                    throughout,
                                    run.request().writingTo(out.path()))
                            .after())
                    .stream()
                    .collect(Collectors.toMap(Proposals::key, series -> series));
            for (LevelSeries edited : RunSeries.all(run.result())) {
                LevelSeries other = overlaid.get(key(edited));
                if (other == null
                        || !other.levels().keySet().equals(edited.levels().keySet())
                        || edited.levels().entrySet().stream()
                                .anyMatch(level -> Math.abs(other.on(level.getKey()) - level.getValue())
                                        > SAME_LEVEL * Math.abs(level.getValue()))) {
                    throw new InputException(
                            Location.NOWHERE,
                            "as an overlay, the edit would give other levels for " + edited.label(),
                            "an overlay keeps the order of the rules and caps, and adds new ones at the end; do the same in the edit");
                }
            }
            return out.read("report.html");
        }
    }

    private static String key(LevelSeries series) {
        return series.index() + " " + series.currency() + " " + series.returnType();
    }
}
