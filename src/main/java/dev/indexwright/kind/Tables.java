package dev.indexwright.kind;

import dev.indexwright.committee.CommitteeTable;
import dev.indexwright.market.MarketTables;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.TableFormat;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Every table that a data folder may hold. */
public final class Tables {
    private static final List<TableFormat> STANDARD = formats(Optional.empty());

    private Tables() {}

    /** A methodology's own form of a table stands in place of its kind's. */
    public static List<TableFormat> formats(Optional<Definition> methodology) {
        Map<String, TableFormat> byName = new LinkedHashMap<>();
        Stream.of(
                        Kinds.all().stream().flatMap(kind -> kind.tables().stream()),
                        Stream.of(
                                MarketTables.FX_FORMAT,
                                CommitteeTable.FORMAT,
                                MarketTables.SERIES_FORMAT,
                                TableFormat.of(MarketTables.REDENOMINATIONS)),
                        methodology.stream().flatMap(known -> known.family().tables().stream()))
                .flatMap(some -> some)
                .forEach(format -> byName.put(format.name(), format));
        return List.copyOf(byName.values());
    }

    public static List<String> names() {
        return STANDARD.stream().map(TableFormat::name).toList();
    }

    public static List<String> with(TableFormat.Trait trait) {
        return STANDARD.stream()
                .filter(format -> format.is(trait))
                .map(TableFormat::name)
                .toList();
    }

    /** The header of a table's documented layout. */
    public static String header(String name) {
        return String.join(",", STANDARD.get(names().indexOf(name)).layout().names());
    }

    public static DataFolder folder(Path path) {
        return new DataFolder(path, names(), (stage, done, total) -> {});
    }
}
