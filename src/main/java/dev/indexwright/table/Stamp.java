package dev.indexwright.table;

import dev.indexwright.problem.FileFaults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

/** Tells that a file has changed, without reading it. */
public record Stamp(Path file, long size, FileTime modified) {

    static Stamp of(Path file) {
        try {
            return new Stamp(file, Files.size(file), Files.getLastModifiedTime(file));
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }
}
