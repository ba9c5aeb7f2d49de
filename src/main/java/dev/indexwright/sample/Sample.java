package dev.indexwright.sample;

import dev.indexwright.data.table.DataFolder;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.source.SourceText;
import dev.indexwright.text.Keyword;
import java.nio.file.Files;
import java.nio.file.Path;

/** The data sets that can be invented. */
public enum Sample implements Keyword {
    /** Municipal bonds. */
    BOND,
    /** African government bonds. */
    SOVEREIGN,
    /** Three asset classes and a rate. */
    RISK_CONTROL,
    /** Options on four credit indices. */
    IMPLIED_VOLATILITY,
    /** Options on a stock index. */
    EQUITY_OPTIONS,
    /** Seven stocks, with implied correlations. */
    CORRELATION;

    private static final String MARK = "Invented data.";
    private static final String NOTE = MARK + """
             No issuer, bond or price here is real. This command makes it again:

                indexwright sample %s --size %s --from %s --to %s --seed %s --out DIR
            """;

    /** Returns a line that says what was written. Refuses to replace tables that it did not write. */
    public String write(SampleSpec spec, Path folder) {
        refuseRealData(folder);
        try (OutputFolder out = OutputFolder.at(folder)) {
            String summary = switch (this) {
                case BOND -> new MunicipalSample(spec).write(out);
                case RISK_CONTROL -> SeriesSample.write(spec, out);
                case IMPLIED_VOLATILITY -> OptionSample.write(OptionSample.CREDIT, spec, out);
                case EQUITY_OPTIONS -> OptionSample.write(OptionSample.EQUITY, spec, out);
                case CORRELATION -> CorrelationSample.write(spec, out);
                case SOVEREIGN -> new SovereignSample(spec).write(out);
            };
            out.write("README.md", NOTE.formatted(keyword(), spec.size(), spec.from(), spec.to(), spec.seed()));
            out.commit();
            return summary;
        }
    }

    private void refuseRealData(Path folder) {
        Path note = folder.resolve("README.md");
        boolean ours = Files.isRegularFile(note) && SourceText.read(note).text().startsWith(MARK);
        if (ours && !SourceText.read(note).text().contains("sample " + keyword() + " ")) {
            throw new InputException(
                    Location.of(folder.toString()),
                    "this folder holds a sample of another kind",
                    "choose a new or empty folder");
        }
        if (!ours
                && Files.isDirectory(folder)
                && (Files.exists(note) || !new DataFolder(folder).unread().isEmpty())) {
            throw new InputException(
                    Location.of(folder.toString()),
                    "this folder already holds files that a sample could replace",
                    "choose a new or empty folder");
        }
    }
}
