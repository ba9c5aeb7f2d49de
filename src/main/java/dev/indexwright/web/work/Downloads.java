package dev.indexwright.web.work;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.Indexwright;
import dev.indexwright.RunRequest;
import dev.indexwright.acceptance.suite.Examples;
import dev.indexwright.report.RuleBook;
import dev.indexwright.result.OutputFile;
import dev.indexwright.text.Keyword;
import dev.indexwright.web.http.Download;
import dev.indexwright.web.project.Project;
import java.util.Locale;
import java.util.Set;

/** A run's results as the files that the commands write. */
public final class Downloads {
    private final Project project;
    private final Runs runs;

    /** What can be downloaded. */
    public enum Content implements Keyword {
        REPORT,
        RESULTS,
        RULE_BOOK
    }

    /** Asks for one. */
    public record Query(
            int id,

            @JsonPropertyDescription(
                    "The report, a zip of every file that 'run' writes, or the page that 'docs' writes.")
            Content file) {}

    public Downloads(Project project, Runs runs) {
        this.project = project;
        this.runs = runs;
    }

    public Download download(Query query) {
        return runs.ask(query.id(), run -> {
            String name = run.definition()
                            .name()
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\p{L}\\p{N}]+", "-")
                            .replaceAll("^-|-$", "")
                    + "-" + query.file().keyword();
            try (ScratchFolder out = new ScratchFolder()) {
                RunRequest request = run.request().writingTo(out.path());
                return switch (query.file()) {
                    case REPORT -> {
                        Indexwright.run(run.methodology(), request.only(Set.of(OutputFile.REPORT)));
                        yield out.file(OutputFile.REPORT.fileName(), name + ".html");
                    }
                    case RESULTS -> {
                        Indexwright.run(run.methodology(), request);
                        yield out.zip(name + ".zip");
                    }
                    case RULE_BOOK -> {
                        new RuleBook(run.definition(), Examples.of(run.definition(), Proofs.scenarios(project)))
                                .write(out.path());
                        yield out.file("index.html", name + ".html");
                    }
                };
            }
        });
    }
}
