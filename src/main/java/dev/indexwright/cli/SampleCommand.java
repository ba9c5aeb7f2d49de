package dev.indexwright.cli;

import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.Sample;
import dev.indexwright.kind.SampleSpec;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sample",
        description = "Invent a data folder, to try a methodology on or to measure speed with.",
        footer = {"%nExample:", "  indexwright sample bond --out data --size 5000 --from 2023-01-01 --to 2023-12-31"})
final class SampleCommand extends Subcommand {

    @Parameters(
            paramLabel = "KIND",
            completionCandidates = Words.class,
            description =
                    "One of: ${COMPLETION-CANDIDATES}. 'list' says what each holds. A template's name gives the data on which it runs.")
    private Sample kind;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "A new or empty folder, or one that holds an earlier sample.")
    private Path folder;

    @Option(names = "--size", paramLabel = "N", description = "How many securities. Default: ${DEFAULT-VALUE}.")
    private int size = 1000;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The first day that a run can start on. Default: six months before --to.")
    private @Nullable LocalDate from;

    @Option(
            names = "--to",
            paramLabel = "DATE",
            description = "The last day with prices. Default: six months after --from, or 2024-06-28.")
    private @Nullable LocalDate to;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same data. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--flawless", description = "Leave out the gaps that real data has, such as a missing price.")
    private boolean flawless;

    @Override
    public Integer call() {
        LocalDate last = to != null ? to : from != null ? from.plusMonths(6) : LocalDate.of(2024, 6, 28);
        SampleSpec spec = new SampleSpec(size, from != null ? from : last.minusMonths(6), last, seed, flawless);
        out().println("Wrote " + kind.write(spec, folder) + " to " + folder);
        return Main.SUCCESS;
    }

    static final class Words implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Kinds.samples().stream().map(Sample::keyword).iterator();
        }
    }
}
