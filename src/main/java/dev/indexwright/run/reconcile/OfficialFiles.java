package dev.indexwright.run.reconcile;

import dev.indexwright.kind.Tables;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.source.SourceText;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.ReadProgress;
import dev.indexwright.table.mapping.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Opens the official files with the readers of any other data. */
final class OfficialFiles {

    private OfficialFiles() {}

    /** A folder that has the table, or a {@code data.yaml}, is read as a data folder. Anything else is the table itself. */
    static DataFolder open(Path path, String table) {
        if (Files.notExists(path)) {
            throw new InputException(Location.of(path.toString()), "there is no such file");
        }
        List<String> tables = Stream.concat(Tables.names().stream(), Stream.of(OfficialHoldings.LAYOUT.name()))
                .toList();
        ReadProgress unheard = (stage, done, total) -> {};
        if (Files.isDirectory(path)) {
            DataFolder folder = new DataFolder(path, tables, unheard);
            if (folder.mentions(table)) {
                return folder;
            }
        }
        Path named = path.normalize().getFileName() == null
                        || path.normalize().toString().matches("\\.*")
                ? path.toAbsolutePath().normalize()
                : path.normalize();
        String entry = table + ": " + Source.quoted(String.valueOf(named.getFileName()));
        return new DataFolder(
                Objects.requireNonNullElse(named.getParent(), Path.of("")),
                tables,
                Optional.of(new SourceText(path.toString(), path, entry)),
                unheard);
    }
}
