package dev.indexwright.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real data and independent results. They belong to others, so they are read from beside the project if they are there. */
public final class Reference {

    private Reference() {}

    /** Skips the test if the folder is absent, unless {@code -Dreference.required} is given. */
    public static Path path(String name) {
        Path folder = Path.of("..", "shared");
        assumeTrue(
                Files.isDirectory(folder) || Boolean.getBoolean("reference.required"),
                "no reference data beside the project");
        return folder.resolve(name);
    }
}
