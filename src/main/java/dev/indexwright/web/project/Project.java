package dev.indexwright.web.project;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.source.Fence;
import dev.indexwright.web.http.Refusal;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The folder that is served. Every path in a request goes through here.
 *
 * @param reachesServers whether its data may come from a database server
 */
public record Project(Path folder, boolean reachesServers) {

    private static final int DEEPEST = 6;
    private static final Set<String> PROGRAM_FOLDERS = Set.of("src", "target", "program");

    public Project {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    Location.of(folder.toString()), "there is no such folder", "'init' makes a project");
        }
        try {
            folder = folder.toRealPath();
        } catch (IOException e) {
            throw FileFaults.reading(folder, e);
        }
    }

    public Project(Path folder) {
        this(folder, false);
    }

    /** Does work that may read only what the project may. */
    public <T> T fenced(Supplier<T> work) {
        return Fence.around(folder, reachesServers, work);
    }

    /** Refuses a path that leads outside, or to nothing. */
    public Path resolve(String relative) {
        Path path = inside(relative);
        if (!Files.exists(path)) {
            throw new Refusal(HttpStatus.NOT_FOUND, "there is no '" + relative + "' in the project's folder");
        }
        if (!TextFiles.real(path).startsWith(folder)) {
            throw outside(relative);
        }
        return path;
    }

    /** Where something may be written. It need not exist, and must be a place that {@link #entries} would list. */
    public Path place(String relative) {
        Path path = inside(relative);
        Path nearest = Stream.iterate(path, Objects::nonNull, Path::getParent)
                .filter(each -> Files.exists(each, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
        if (!Files.exists(nearest) || !TextFiles.real(nearest).startsWith(folder)) {
            throw outside(relative);
        }
        Path real = TextFiles.real(nearest).resolve(nearest.relativize(path));
        if (real.getNameCount() - folder.getNameCount() > DEEPEST
                || Stream.iterate(real, each -> !each.equals(folder), Path::getParent)
                        .anyMatch(this::isPassedOver)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "'" + relative + "' is hidden, too deep, or part of the program, so nothing is written there");
        }
        return path;
    }

    private Path inside(String relative) {
        try {
            Path path = folder.resolve(relative).normalize();
            if (!path.startsWith(folder) || !Fence.allows(path)) {
                throw outside(relative);
            }
            return path;
        } catch (InvalidPathException e) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "'" + relative + "' is not a path");
        }
    }

    private static Refusal outside(String relative) {
        return new Refusal(HttpStatus.FORBIDDEN, "'" + relative + "' " + Fence.OUTSIDE);
    }

    private boolean isPassedOver(Path entry) {
        return isHidden(entry)
                || (PROGRAM_FOLDERS.contains(relative(entry)) && Files.isRegularFile(folder.resolve("indexwright")));
    }

    public String relative(Path path) {
        return path.equals(folder) ? "." : folder.relativize(path).toString().replace('\\', '/');
    }

    /** Its files and folders in order, without hidden ones, links to the outside, or Indexwright's own program. */
    public List<Path> entries() {
        List<Path> found = new ArrayList<>();
        try {

            Files.walkFileTree(folder, Set.of(), DEEPEST, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path entry, BasicFileAttributes attributes) {
                    if (isPassedOver(entry)) {
                        return FileVisitResult.SKIP_SUBTREE;
                    }
                    return visitFile(entry, attributes);
                }

                @Override
                public FileVisitResult visitFile(Path entry, BasicFileAttributes attributes) {
                    if (!isHidden(entry) && (!attributes.isSymbolicLink() || Fence.allows(entry))) {
                        found.add(entry);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path entry, IOException unreadable) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw FileFaults.reading(folder, e);
        }
        return found.stream().filter(entry -> !entry.equals(folder)).sorted().toList();
    }

    private boolean isHidden(Path entry) {
        return !entry.equals(folder) && String.valueOf(entry.getFileName()).startsWith(".");
    }

    public static boolean hasExtension(Path file, String... extensions) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(extensions).anyMatch(extension -> name.endsWith("." + extension))
                && Files.isRegularFile(file);
    }
}
