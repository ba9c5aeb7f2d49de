package dev.indexwright.table;

import dev.indexwright.problem.FileFaults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Tells that a file has changed, without reading it.
 *
 * @param version the time of its last change; for a query, the hash of its rows
 */
public record Stamp(Path file, long size, String version) {

    static Stamp of(Path file) {
        try {
            return new Stamp(
                    file, Files.size(file), Files.getLastModifiedTime(file).toString());
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }
}
