package dev.indexwright.acceptance;

import dev.indexwright.source.Shipped;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a scenario runs.
 *
 * @param folder its feature file's
 * @param edits texts to use in place of some methodology files'
 */
public record Setting(Path folder, Map<Path, String> edits) {

    /** From the feature's folder or any above it; else from the working directory. */
    Optional<Path> find(String relative) {
        return Stream.concat(
                        Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
                                .map(base -> base.resolve(relative)),
                        Stream.of(Path.of(relative)))
                .filter(Files::exists)
                .findFirst()
                .map(path -> path.toAbsolutePath().normalize());
    }

    /** A file, or else a shipped methodology. */
    public Optional<Path> methodology(String pathOrName) {
        return find(pathOrName)
                .filter(Files::isRegularFile)
                .or(() -> Shipped.methodology(pathOrName)
                        .map(file -> file.path().toAbsolutePath().normalize()));
    }
}
