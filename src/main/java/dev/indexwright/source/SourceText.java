package dev.indexwright.source;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A methodology, calendar or rule file, read whole.
 *
 * @param name what messages call it
 * @param path where it is, so that the files it names can be found
 */
public record SourceText(String name, Path path, String text) {

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    public static SourceText read(Path path) {
        return read(path.toString(), path);
    }

    static SourceText read(String name, Path path) {
        try {
            String text = Files.readString(path);
            return new SourceText(name, path, text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text);
        } catch (IOException e) {
            throw FileFaults.reading(name, e);
        }
    }

    /** A file named relative to this one, if there is such a file. */
    public Optional<SourceText> sibling(String relative) {
        try {
            Path other = path.resolveSibling(relative).normalize();
            return Files.isRegularFile(other) ? Optional.of(read(other)) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The file's name without folder or extension. */
    public String stem() {
        return stem(path);
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** The place of {@code length} characters from a character offset. */
    public Location locate(int offset, int length) {
        int at = Math.min(offset, text.length());
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at);
        int line = 1;
        for (int i = text.indexOf('\n'); i >= 0 && i < at; i = text.indexOf('\n', i + 1)) {
            line++;
        }
        String excerpt = text.substring(lineStart, lineEnd < 0 ? text.length() : lineEnd);
        return new Location(name, line, at - lineStart + 1, length, excerpt.stripTrailing());
    }
}
