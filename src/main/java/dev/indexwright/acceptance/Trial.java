package dev.indexwright.acceptance;

import static java.util.Objects.requireNonNull;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.output.Json;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RunResult;
import dev.indexwright.time.RebalancingDates;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One scenario's state: a methodology, an invented market, and what the engine made of them. */
public final class Trial {

    private static final Map<String, Methodology> SHIPPED = new ConcurrentHashMap<>();

    private final InventedMarket market = new InventedMarket();
    private String methodology = "";
    private String overlay = "";
    private String index = "";
    private @Nullable Path folder;
    private @Nullable LocalDate from;
    private @Nullable LocalDate to;

    InventedMarket market() {
        return market;
    }

    void use(String pathOrName) {
        methodology = pathOrName;
    }

    void change(String yaml) {
        overlay += yaml + "\n";
    }

    void lookAt(String idOrTicker) {
        index = idOrTicker;
    }

    /** The first span starts the run, and a later one carries it on. */
    void cover(LocalDate first, LocalDate last) {
        from = from == null ? first : from;
        to = last;
    }

    Methodology methodology() {
        Expect.that(!methodology.isEmpty(), "name a methodology first");
        Path file = Path.of(methodology);
        if (overlay.isEmpty()) {
            return Files.isRegularFile(file)
                    ? Indexwright.load(file)
                    : SHIPPED.computeIfAbsent(methodology, Indexwright::load);
        }
        String base = Files.isRegularFile(file) ? file.toAbsolutePath().toString() : methodology;
        try (OutputFolder out = OutputFolder.at(folder())) {
            out.write("changed.yaml", "format: 1\nextends: " + Json.compact(base) + "\n" + overlay);
            out.commit();
        }
        return Indexwright.load(folder().resolve("changed.yaml"));
    }

    /** The index that steps mean when they name none: the methodology's first, unless the scenario has chosen another. */
    String index() {
        return index.isEmpty() ? methodology().indices().get(0).id() : index;
    }

    BondExplanation.Membership explain(String bond, String inIndex) {
        return Indexwright.explainBond(methodology(), request(inIndex), end(), bond)
                .indices()
                .get(0);
    }

    List<RebalancingDates> schedule(LocalDate first, LocalDate last) {
        market.write(folder().resolve("data"), first, first);
        return Indexwright.schedule(methodology(), folder().resolve("data"), first, last);
    }

    LevelExplanation explainLevel() {
        return Indexwright.explainLevels(methodology(), request(index()), end()).get(0);
    }

    ProForma proForma() {
        return Indexwright.rebalance(methodology(), request(index()), end());
    }

    RunResult run() {
        return Indexwright.run(methodology(), request(index()).to(end()));
    }

    private LocalDate end() {
        Expect.that(to != null, "rebalance or calculate the index first");
        return requireNonNull(to);
    }

    private RunRequest request(String inIndex) {
        LocalDate last = end();
        LocalDate first = requireNonNull(from);
        market.write(folder().resolve("data"), first.minusMonths(1), last);
        return RunRequest.on(folder().resolve("data")).from(first).indices(List.of(inIndex));
    }

    private Path folder() {
        try {
            folder = folder == null ? Files.createTempDirectory("indexwright-scenario") : folder;
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void discard() throws IOException {
        if (folder != null) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
