package dev.indexwright.data.table;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.source.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder that holds each table as {@code NAME.csv}, or as a folder {@code NAME/} of such files. */
public final class DataFolder {

    private static final Pattern TABLE_FILE =
            Pattern.compile("(?i)([^.~].*?)\\.(?:(?:csv|tsv)(?:\\.gz)?|xlsx?|parquet)");

    private final Path folder;
    private final List<Path> entries;
    private final SortedSet<Path> filesRead = new TreeSet<>();

    private final ReadProgress progress;

    public DataFolder(Path folder) {
        this(folder, (stage, done, total) -> {});
    }

    public DataFolder(Path folder, ReadProgress progress) {
        this.progress = progress;
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    Location.of(folder.toString()),
                    Files.exists(folder)
                            ? "this is a file, and the data must be a folder of tables"
                            : "there is no such data folder");
        }
        this.folder = folder;
        this.entries = list(folder);
    }

    public Location location() {
        return Location.of(folder.toString());
    }

    public Optional<Table> find(String name) {
        List<Path> found = entries.stream()
                .filter(entry -> tableName(entry).equalsIgnoreCase(name))
                .toList();
        if (found.size() > 1) {
            throw new InputException(
                    location(),
                    "both " + found.get(0).getFileName() + " and "
                            + found.get(1).getFileName() + " hold the " + name + " table",
                    "keep one, or move the parts into one folder named " + name);
        }
        return found.stream().findFirst().map(entry -> {
            List<Path> files = filesIn(entry);
            if (files.isEmpty()) {
                throw new InputException(Location.of(entry.toString()), "this folder holds no table files");
            }
            filesRead.addAll(files);
            return new Table(name, entry, files, progress);
        });
    }

    public boolean hasTableFiles() {
        return entries.stream()
                .anyMatch(
                        entry -> !tableName(entry).isEmpty() && !filesIn(entry).isEmpty());
    }

    public Table require(String name) {
        List<String> present = entries.stream()
                .map(DataFolder::tableName)
                .filter(other -> !other.isEmpty())
                .toList();
        return find(name)
                .orElseThrow(() -> new InputException(
                        location(),
                        "there is no " + name + " table",
                        Suggestions.closest(name, present)
                                        .map(near -> "is '" + near + "' meant to be it? ")
                                        .orElse("") + "expected " + name + ".csv, or a folder " + name + "/"));
    }

    /** Of the files behind every table that has been asked for. */
    public List<Fingerprint> fingerprints() {
        return filesRead.stream()
                .map(file -> Fingerprint.of(folder.relativize(file).toString().replace('\\', '/'), file))
                .toList();
    }

    private static List<Path> filesIn(Path entry) {
        return Files.isDirectory(entry)
                ? list(entry).stream()
                        .filter(inner -> !tableName(inner).isEmpty())
                        .flatMap(inner -> filesIn(inner).stream())
                        .toList()
                : List.of(entry);
    }

    /** Empty for a file that is not a table. */
    private static String tableName(Path entry) {
        String name = String.valueOf(entry.getFileName());
        if (Files.isDirectory(entry)) {
            return name.startsWith(".") ? "" : name;
        }
        Matcher matcher = TABLE_FILE.matcher(name);
        return matcher.matches() ? matcher.group(1) : "";
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw FileFaults.reading(folder, e);
        }
    }
}
