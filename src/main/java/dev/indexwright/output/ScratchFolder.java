package dev.indexwright.output;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.source.Fence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary folder, which is made when first asked for, and removed with all that is in it. */
public final class ScratchFolder implements AutoCloseable {

    private @Nullable Path path;

    public Path path() {
        try {
            if (path == null) {
                path = Files.createTempDirectory("indexwright");
                Fence.admit(path);
            }
            return path;
        } catch (IOException e) {
            throw FileFaults.writing(System.getProperty("java.io.tmpdir"), e);
        }
    }

    @Override
    public void close() {
        if (path != null) {
            try (Stream<Path> files = Files.walk(path)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            } catch (IOException e) {
                throw FileFaults.writing(path, e);
            }
        }
    }
}
