package dev.indexwright.source;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A methodology, calendar, rule or feature file, read whole. Whatever saved it, its lines end in a line feed. */
public final class SourceText {

    private static final int LONGEST = 1_000_000;
    private static final int LONGEST_EXCERPT = 400;

    private final String name;
    private final Path path;
    private final String text;
    private final int[] lineStarts;

    /** The name is what messages call it; the path lets the files that it names be found. */
    public SourceText(String name, Path path, String text) {
        this.name = name;
        this.path = path;
        this.text = text;
        this.lineStarts = IntStream.iterate(
                        0,
                        start -> start >= 0,
                        start -> text.indexOf('\n', start) < 0 ? -1 : text.indexOf('\n', start) + 1)
                .toArray();
    }

    public static SourceText read(Path path) {
        return read(path.toString(), path);
    }

    static SourceText read(String name, Path path) {
        Fence.check(path);
        try (InputStream bytes = Files.newInputStream(path);
                Reader reader = new TextDecoder(bytes, Optional.empty())) {
            StringBuilder text = new StringBuilder();
            char[] buffer = new char[1 << 13];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > LONGEST) {
                    throw new IOException("it is longer than the limit of " + String.format(Locale.ROOT, "%,d", LONGEST)
                            + " characters");
                }
            }
            return of(name, path, text.toString());
        } catch (IOException e) {
            throw FileFaults.reading(name, e);
        }
    }

    /** With the line ends, spaces and accents of any editor or web page made plain. */
    public static SourceText of(String name, Path path, String text) {
        if (text.indexOf('\r') < 0 && StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
            return new SourceText(name, path, text);
        }
        String plain = text.replaceAll("\r\n?|[\u0085\u2028\u2029]", "\n")
                .replaceAll("[\u00A0\u2007\u202F]", " ")
                .replaceAll("[\u200B\u2060\uFEFF]", "");
        return new SourceText(name, path, Normalizer.normalize(plain, Normalizer.Form.NFC));
    }

    public String name() {
        return name;
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** A file named relative to this one, if there is such a file. */
    public Optional<SourceText> sibling(String relative) {
        try {
            Path other = path.resolveSibling(relative.replace('\\', '/')).normalize();
            if (StoredFiles.inUse().isPresent()) {
                return StoredFiles.find(
                        StoredFiles.inUse().orElseThrow(),
                        other,
                        Path.of(relative).isAbsolute());
            }
            Fence.check(other);
            return Files.isRegularFile(other) ? Optional.of(read(other)) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The file's name without folder or extension. */
    public String stem() {
        return stem(path);
    }

    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** The place of {@code length} characters from a character offset. A very long line is not quoted. */
    public Location locate(int offset, int length) {
        int at = Math.min(offset, text.length());
        int found = Arrays.binarySearch(lineStarts, at);
        int line = found >= 0 ? found : -found - 2;
        int start = lineStarts[line];
        int end = line + 1 < lineStarts.length ? lineStarts[line + 1] : text.length();
        String excerpt =
                end - start > LONGEST_EXCERPT ? "" : text.substring(start, end).stripTrailing();
        return new Location(name, line + 1, at - start + 1, length, excerpt);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SourceText source
                && name.equals(source.name)
                && path.equals(source.path)
                && text.equals(source.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, text);
    }
}
