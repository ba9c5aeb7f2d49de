package dev.indexwright.table.file;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.io.IOException;
import java.nio.file.Path;

/** A file to read, and what messages call it. The two differ for a table that has been unpacked, or fetched from a database. */
record NamedFile(Path path, String name) {
    Location line(int line) {
        return Location.of(name, line);
    }

    InputException fault(IOException cause) {
        return FileFaults.reading(name, cause);
    }
}
