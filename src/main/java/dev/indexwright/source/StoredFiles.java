package dev.indexwright.source;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lets stored texts stand in for the files on disk, on one thread, so that a past run can be made again. */
public final class StoredFiles {

    /** Where stored copies of the shipped files seem to be. */
    public static final Path SHIPPED = Path.of("/stored/shipped").toAbsolutePath();

    private static final ThreadLocal<Map<Path, String>> IN_USE = new ThreadLocal<>();

    private StoredFiles() {}

    public static <T> T use(Map<Path, String> texts, Supplier<T> work) {
        IN_USE.set(texts);
        try {
            return work.get();
        } finally {
            IN_USE.remove();
        }
    }

    static Optional<Map<Path, String>> inUse() {
        return Optional.ofNullable(IN_USE.get());
    }

    /** A file that was named by its whole path is found by its name. */
    static Optional<SourceText> find(Map<Path, String> texts, Path path, boolean byName) {
        return Stream.concat(
                        Stream.of(path).filter(texts::containsKey),
                        texts.keySet().stream()
                                .sorted()
                                .filter(stored -> byName && stored.endsWith(path.getFileName())))
                .findFirst()
                .map(stored -> new SourceText(
                        String.valueOf(stored.getFileName()), stored, requireNonNull(texts.get(stored))));
    }
}
