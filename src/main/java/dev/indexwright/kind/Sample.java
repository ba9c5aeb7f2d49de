package dev.indexwright.kind;

import dev.indexwright.output.OutputFolder;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;

/**
 * A data set that can be invented.
 *
 * @param writer writes the tables, and returns a line that says what they hold
 */
public record Sample(String keyword, String description, BiFunction<SampleSpec, OutputFolder, String> writer) {
    private static final String MARK = "Invented data.";
    private static final String NOTE = MARK + """
             No issuer, bond or price here is real. This command makes it again:

                indexwright sample %s --size %s --from %s --to %s --seed %s%s --out DIR
            """;

    /** Returns a line that says what was written. Refuses to replace tables that it did not write. */
    public String write(SampleSpec spec, Path folder) {
        refuseRealData(folder);
        try (OutputFolder out = OutputFolder.at(folder)) {
            String summary = writer.apply(spec, out);
            out.write(
                    "README.md",
                    NOTE.formatted(
                            keyword,
                            spec.size(),
                            spec.from(),
                            spec.to(),
                            spec.seed(),
                            spec.flawless() ? " --flawless" : ""));
            out.commit();
            return summary;
        }
    }

    /** Whether a data folder has the note that every sample is given. */
    public static boolean isInvented(Path folder) {
        Path note = folder.resolve("README.md");
        return Files.isRegularFile(note)
                && new Problems()
                        .attempt(() -> SourceText.read(note).text().startsWith(MARK))
                        .orElse(false);
    }

    private void refuseRealData(Path folder) {
        Path note = folder.resolve("README.md");
        boolean ours = isInvented(folder);
        if (ours && !SourceText.read(note).text().contains("sample " + keyword + " ")) {
            throw new InputException(
                    Location.of(folder.toString()),
                    "this folder holds a sample of another kind",
                    "choose a new or empty folder");
        }
        if (!ours
                && Files.isDirectory(folder)
                && (Files.exists(note) || !Tables.folder(folder).unread().isEmpty())) {
            throw new InputException(
                    Location.of(folder.toString()),
                    "this folder already holds files that a sample could replace",
                    "choose a new or empty folder");
        }
    }
}
