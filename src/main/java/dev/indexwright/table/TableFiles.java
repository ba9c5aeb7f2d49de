package dev.indexwright.table;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.source.Fence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells from their names which of a folder's entries hold tables. */
public final class TableFiles {

    private static final Pattern TABLE_FILE =
            Pattern.compile("(?i)([^.~].*?)\\.(?:(?:csv|tsv)(?:\\.gz)?|xls[xm]?|(?:snappy\\.)?parquet)");

    private TableFiles() {}

    /** Whether an entry shows that its folder holds data. */
    public static boolean marksData(Path entry, List<String> mainTables) {
        return isMap(entry) || isOneOf(mainTables, entry);
    }

    static boolean isMap(Path entry) {
        return name(entry).matches("(?i)data\\.ya?ml");
    }

    static boolean isOneOf(List<String> tables, Path entry) {
        return tables.contains(tableName(entry).toLowerCase(Locale.ROOT));
    }

    /** A file itself; or the table files in a folder, at any depth. */
    static List<Path> filesIn(Path entry) {
        Fence.check(entry);
        return Files.isDirectory(entry)
                ? list(entry).stream()
                        .filter(inner -> !tableName(inner).isEmpty())
                        .flatMap(inner -> filesIn(inner).stream())
                        .toList()
                : List.of(entry);
    }

    /** Empty for a file that is not a table. */
    static String tableName(Path entry) {
        String name = name(entry);
        if (Files.isDirectory(entry)) {
            return name.startsWith(".") || name.equals("__MACOSX") ? "" : name;
        }
        Matcher matcher = TABLE_FILE.matcher(name);
        return matcher.matches() ? matcher.group(1) : "";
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
