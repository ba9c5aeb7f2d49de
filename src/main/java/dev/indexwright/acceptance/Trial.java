package dev.indexwright.acceptance;

import static java.util.Objects.requireNonNull;

import dev.indexwright.Indexwright;
import dev.indexwright.Ledger;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.output.Json;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.output.ScratchFolder;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RunResult;
import dev.indexwright.time.RebalancingDates;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One scenario's state: a methodology, an invented market, and what the engine made of them. */
public final class Trial {

    private final InventedMarket market = new InventedMarket();
    private String methodology = "";
    private String overlay = "";
    private String index = "";
    private final ScratchFolder scratch = new ScratchFolder();
    private @Nullable LocalDate from;
    private @Nullable LocalDate to;

    private Setting setting = new Setting(Path.of(""), Map.of());
    private Map<Path, Methodology> loaded = new HashMap<>();
    private Optional<Path> ownData = Optional.empty();

    /** The map holds the methodologies that earlier scenarios have read with the same edits. */
    public void runIn(Setting where, Map<Path, Methodology> alreadyLoaded) {
        setting = where;
        loaded = alreadyLoaded;
    }

    /** Cucumber's own runners say only where the feature is. */
    void runBeside(URI feature) {
        if (setting.folder().toString().isEmpty() && "file".equals(feature.getScheme()) && !feature.isOpaque()) {
            setting = new Setting(Path.of(feature).resolveSibling(""), setting.edits());
        }
    }

    void useData(String relative) {
        ownData = setting.find(relative);
        Expect.that(ownData.isPresent(), "there is no folder '" + relative + "' beside the feature, or above it");
    }

    public InventedMarket market() {
        return market;
    }

    void use(String pathOrName) {
        methodology = pathOrName;
    }

    void define(String yaml) {
        try (OutputFolder out = OutputFolder.at(scratch.path())) {
            out.write("own.yaml", withFormat(yaml));
            out.commit();
        }
        use(scratch.path().resolve("own.yaml").toString());
    }

    /** A scenario need not give the format, and may. */
    private static String withFormat(String yaml) {
        return yaml.lines().anyMatch(line -> line.startsWith("format:")) ? yaml : "format: 1\n" + yaml;
    }

    void change(String yaml) {
        overlay += yaml + "\n";
    }

    public void lookAt(String idOrTicker) {
        index = idOrTicker;
    }

    /** The first span starts the run, and a later one carries it on. */
    public void cover(LocalDate first, LocalDate last) {
        from = from == null ? first : from;
        to = last;
    }

    Methodology methodology() {
        Expect.that(!methodology.isEmpty(), "name a methodology first");

        Path file = setting.methodology(methodology)
                .orElseThrow(() -> new AssertionError("there is no file '" + methodology
                        + "' beside the feature or above it, and no shipped methodology has this name"));
        if (overlay.isEmpty()) {
            return loaded.computeIfAbsent(file, path -> Indexwright.load(path, setting.edits()));
        }
        String base = file.getFileSystem().equals(FileSystems.getDefault()) ? file.toString() : methodology;
        try (OutputFolder out = OutputFolder.at(scratch.path())) {
            out.write("changed.yaml", withFormat("extends: " + Json.compact(base) + "\n" + overlay));
            out.commit();
        }
        return Indexwright.load(scratch.path().resolve("changed.yaml"), setting.edits());
    }

    /** The index that steps mean when they name none: the methodology's first, unless the scenario has chosen another. */
    public String index() {
        return index.isEmpty() ? methodology().indices().get(0).id() : index;
    }

    public BondExplanation.Membership explain(String bond, String inIndex) {
        return Indexwright.explainBond(methodology(), request(inIndex), end(), bond)
                .indices()
                .get(0);
    }

    List<RebalancingDates> schedule(LocalDate first, LocalDate last) {
        return Indexwright.schedule(
                methodology(),
                Optional.of(data(first, first)),
                first,
                last,
                index.isEmpty() ? List.of() : List.of(index));
    }

    public LevelExplanation explainLevel() {
        return Indexwright.explainLevels(methodology(), request(index()), end()).get(0);
    }

    public ProForma proForma() {
        return Indexwright.rebalance(methodology(), request(index()), end());
    }

    public RunResult run() {
        return Indexwright.run(methodology(), request(index()).to(end()));
    }

    public RunResult runFamily() {
        return Indexwright.run(methodology(), wholeFamily().to(end()));
    }

    /** What is said of a day outside the run would hold whatever the methodology. */
    void expectCovered(LocalDate day) {
        Expect.that(
                !day.isAfter(end()) && !day.isBefore(requireNonNull(from)),
                day + " is outside the run, which is from " + from + " to " + to);
    }

    private LocalDate end() {
        Expect.that(to != null, "rebalance or calculate the index first");
        return requireNonNull(to);
    }

    private RunRequest request(String inIndex) {
        return wholeFamily().indices(List.of(inIndex));
    }

    RunRequest wholeFamily() {
        LocalDate last = end();
        LocalDate first = requireNonNull(from);
        // Invented prices reach back as far as any window does.
        long earlier = 2L * methodology().daysOfHistory();
        return RunRequest.on(data(first.minusMonths(1).minusDays(earlier), last))
                .from(first);
    }

    private Path data(LocalDate first, LocalDate last) {
        if (ownData.isPresent()) {
            Expect.that(
                    market.isEmpty(), "a scenario has either a data folder or steps that invent data, and not both");
            return ownData.get();
        }
        market.write(scratch.path().resolve("data"), first, last);
        return scratch.path().resolve("data");
    }

    Ledger ledger() {
        return Ledger.at(scratch.path().resolve("ledger"));
    }

    void discard() {
        scratch.close();
    }
}
