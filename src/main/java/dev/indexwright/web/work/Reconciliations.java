package dev.indexwright.web.work;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.Indexwright;
import dev.indexwright.ReconcileRequest;
import dev.indexwright.RunRequest;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.report.ReconciliationReport;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.web.project.Draft;
import dev.indexwright.web.project.MethodologyFiles;
import dev.indexwright.web.project.Project;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a draft's levels against official ones. */
public final class Reconciliations {
    private static final int KEPT = 4;
    private static final int MOST_BREAKS = 40;

    private final Project project;
    private final MethodologyFiles files;
    private final Runs runs;
    private final RecentItems<View> made = new RecentItems<>("finished reconciliation", KEPT);

    /** Asks for one. The settings are those of the {@code reconcile} command. */
    public record Request(
            String methodology,

            @JsonPropertyDescription("Unsaved text to use in place of the file's.") @Nullable
            String text,

            String data,
            @Nullable LocalDate from,
            @Nullable LocalDate to,

            @JsonPropertyDescription("The file of official levels.")
            String against,

            @JsonPropertyDescription("The file of official constituents.") @Nullable
            String constituents,

            @JsonPropertyDescription("Our ticker for a file that has one series. Default: by ticker, id or name.")
            @Nullable
            String match,

            @JsonPropertyDescription("In basis points a day. Default: what rounding the official figures can give.")
            @Nullable
            Double tolerance,

            @JsonPropertyDescription("Whether to run again with the other values of each assumption.") @Nullable
            Boolean tries) {}

    /** A reconciliation at a glance. Every gap is ours less theirs, in basis points. */
    public record View(
            boolean agrees,
            String verdict,
            List<Matched> series,
            Panel chart,
            List<Reconciliation.Trial> trials,
            List<String> notices,

            @JsonPropertyDescription("The whole HTML page that the command writes.")
            String page) {}

    /** One of our series against its official one. */
    public record Matched(
            String ticker,
            String official,
            LocalDate from,
            LocalDate to,
            double gap,
            int breakCount,
            List<Finding> causes,

            @JsonPropertyDescription("The 40 largest, by date.")
            List<BreakDay> breaks,

            @JsonPropertyDescription("None without the official constituents.")
            List<ReconciliationReport.Effect> split) {}

    /** A likely cause. */
    public record Finding(String title, double share, String confidence, String evidence) {}

    /** A day whose gap is beyond the tolerance. */
    public record BreakDay(LocalDate date, double gap, String then, String cause) {}

    public Reconciliations(Project project, MethodologyFiles files, Runs runs) {
        this.project = project;
        this.files = files;
        this.runs = runs;
    }

    public Job.Status start(Request asked) {
        Draft draft = Draft.of(files, new Draft.Request(asked.methodology(), asked.text()));
        RunRequest request = runs.request(asked.data(), asked.from(), asked.to());
        ReconcileRequest official = official(asked);
        return runs.start(made, listener -> {
            try (ScratchFolder out = new ScratchFolder()) {
                Reconciliation result = Indexwright.reconcile(
                        draft.load(), request.listening(listener).writingTo(out.path()), official);
                return new View(
                        result.agrees(),
                        ReconciliationReport.verdict(result),
                        result.series().stream().map(Reconciliations::matched).toList(),
                        ReconciliationReport.chart(result),
                        result.trials(),
                        result.notices(),
                        out.read("report.html"));
            }
        });
    }

    private ReconcileRequest official(Request asked) {
        ReconcileRequest official = ReconcileRequest.against(project.resolve(asked.against()));
        official = asked.constituents() == null
                ? official
                : official.withConstituents(project.resolve(asked.constituents()));
        official = asked.match() == null ? official : official.matching("", asked.match());
        official = asked.tolerance() == null ? official : official.within(asked.tolerance());
        return Boolean.TRUE.equals(asked.tries()) ? official.trying() : official;
    }

    private static Matched matched(Reconciliation.Series series) {
        return new Matched(
                series.ticker(),
                series.official(),
                series.from(),
                series.to(),
                series.gap(),
                series.breaks().size(),
                series.causes().stream()
                        .map(cause -> new Finding(
                                ReconciliationReport.title(cause.type(), cause.id()),
                                cause.share(),
                                ReconciliationReport.confidence(cause),
                                cause.evidence()))
                        .toList(),
                ReconciliationReport.largestBreaks(series, MOST_BREAKS).stream()
                        .map(day -> new BreakDay(
                                day.date(),
                                day.gap(),
                                day.reversal(),
                                ReconciliationReport.title(day.cause(), day.id())))
                        .toList(),
                series.split()
                        .map(split -> ReconciliationReport.effects(split.total()))
                        .orElse(List.of()));
    }

    public View view(Jobs.Id id) {
        return made.get(id.id());
    }
}
