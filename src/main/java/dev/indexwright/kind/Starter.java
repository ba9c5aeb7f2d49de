package dev.indexwright.kind;

import dev.indexwright.output.OutputFolder;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.source.Shipped;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;

/** A project to start from. */
public final class Starter {

    private static final String TEMPLATES = "/dev/indexwright/starter/";
    private static final SampleSpec DATA =
            new SampleSpec(400, LocalDate.of(2023, 12, 28), LocalDate.of(2024, 6, 28), 1);

    private Starter() {}

    public static void write(Kind kind, Path folder) {
        String[] present = folder.toFile().list((parent, name) -> !name.startsWith("."));
        if (present == null ? Files.exists(folder) : present.length > 0) {
            throw new InputException(
                    Location.of(folder.toString()), "there is already something here", "choose a new or empty folder");
        }
        String own = "/" + kind.getClass().getPackageName().replace('.', '/') + "/starter";
        kind.samples().stream()
                .filter(sample -> sample.keyword().equals(kind.keyword()))
                .findFirst()
                .orElseThrow(() -> new InputException("the kind " + kind.keyword() + " has no project to start from"))
                .write(DATA, folder.resolve("data"));
        try (OutputFolder top = OutputFolder.at(folder);
                OutputFolder features = OutputFolder.at(folder.resolve("features"))) {
            top.write("README.md", Shipped.resource(TEMPLATES + "README.md"));
            top.write("methodology.yaml", Shipped.resource(own + ".yaml"));
            features.write("methodology.feature", Shipped.resource(own + ".feature"));
            top.commit();
            features.commit();
        }
    }
}
