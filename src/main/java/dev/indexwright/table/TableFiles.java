package dev.indexwright.table;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.source.Fence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells from their names which of a folder's entries hold tables. */
public final class TableFiles {

    private static final Pattern TABLE_FILE =
            Pattern.compile("(?i)([^.~].*?)\\.(?:(?:csv|tsv)(?:\\.gz)?|xls[xm]?|(?:snappy\\.)?parquet)");

    /** A folder often has such files beside its tables, so they count only where there is no other. */
    private static final Pattern LAST_RESORT = Pattern.compile(
            "(?i)([^.~].*?)(?:\\.(?:csv|tsv|xlsx?|json|xml))?\\.(?:zip|(?:json|jsonl|ndjson|xml)(?:\\.gz)?)");

    private static final Set<String> NEVER_DATA = Set.of("__MACOSX", "_temporary", "_delta_log", "_spark_metadata");

    private TableFiles() {}

    /** Whether an entry shows that its folder holds data. */
    public static boolean marksData(Path entry, List<String> mainTables) {
        return isMap(entry) || isOneOf(mainTables, entry);
    }

    /** Whether a folder has a {@code data.yaml}, however that is spelt. */
    public static boolean hasMap(Path folder) {
        return list(folder).stream().anyMatch(TableFiles::isMap);
    }

    /** Whether a file's name is that of some form of table. */
    public static boolean isTable(String name) {
        return TABLE_FILE.matcher(name).matches() || LAST_RESORT.matcher(name).matches();
    }

    public static boolean isMap(Path entry) {
        return name(entry).matches("(?i)data\\.ya?ml");
    }

    static boolean isOneOf(List<String> tables, Path entry) {
        return tables.contains(tableName(entry).toLowerCase(Locale.ROOT));
    }

    /** A file itself; or the table files in a folder, at any depth. */
    static List<Path> filesIn(Path entry) {
        return preferred(everyFileIn(entry));
    }

    /** Even those that count only as a last resort. */
    static List<Path> everyFileIn(Path entry) {
        Fence.check(entry);
        return Files.isDirectory(entry)
                ? list(entry).stream()
                        .filter(inner -> !tableName(inner).isEmpty())
                        .flatMap(inner -> everyFileIn(inner).stream())
                        .toList()
                : List.of(entry);
    }

    /** Without the archives, JSON and XML, unless that leaves nothing. */
    static List<Path> preferred(List<Path> entries) {
        List<Path> usual = entries.stream()
                .filter(entry -> !LAST_RESORT.matcher(name(entry)).matches())
                .toList();
        return usual.isEmpty() ? entries : usual;
    }

    /** Those of a folder's entries whose names fit one in which {@code *} stands for anything. */
    static List<Path> matching(Path folder, String pattern) {
        Pattern names = Pattern.compile(
                Stream.of(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
        return Files.isDirectory(folder)
                ? list(folder).stream()
                        .filter(entry -> !name(entry).matches("[.~].*")
                                && !isMap(entry)
                                && names.matcher(name(entry)).matches())
                        .toList()
                : List.of();
    }

    /** Empty for a file that is not a table. */
    static String tableName(Path entry) {
        String name = name(entry);
        Optional<String> stem = Stream.of(TABLE_FILE, LAST_RESORT)
                .map(form -> form.matcher(name))
                .filter(Matcher::matches)
                .map(file -> file.group(1))
                .findFirst();
        // Spark writes a table as a folder that is named like a file.
        return Files.isDirectory(entry) && !name.startsWith(".") && !NEVER_DATA.contains(name)
                ? stem.orElse(name)
                : stem.orElse("");
    }

    static String name(Path entry) {
        return String.valueOf(entry.getFileName());
    }

    static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw FileFaults.reading(folder, e);
        }
    }
}
