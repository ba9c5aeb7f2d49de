package dev.indexwright.kind;

import dev.indexwright.committee.CommitteeTable;
import dev.indexwright.market.MarketTables;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Stamp;
import dev.indexwright.table.TableFormat;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every table that a data folder may hold. */
public final class Tables {
    private static final List<TableFormat> STANDARD = formats(Optional.empty());

    private Tables() {}

    /** A methodology's own form of a table stands in place of its kind's. It has the columns of every methodology that it is built on. */
    public static List<TableFormat> formats(Optional<Definition> methodology) {
        Map<String, TableFormat> byName = new LinkedHashMap<>();
        methodology.stream()
                .flatMap(Definition::withExternals)
                .forEach(each -> Stream.concat(each.family().tables().stream(), each.kind().tables().stream())
                        .collect(Collectors.toMap(
                                TableFormat::name, format -> format, (own, usual) -> own, LinkedHashMap::new))
                        .forEach((name, format) -> byName.merge(name, format, TableFormat::withColumnsOf)));
        return withOwn(List.copyOf(byName.values()));
    }

    private static List<TableFormat> withOwn(List<TableFormat> own) {
        Map<String, TableFormat> byName = new LinkedHashMap<>();
        Stream.of(
                        Kinds.all().stream().flatMap(kind -> kind.tables().stream()),
                        Stream.of(
                                MarketTables.FX_FORMAT,
                                CommitteeTable.FORMAT,
                                MarketTables.SERIES_FORMAT,
                                TableFormat.of(MarketTables.REDENOMINATIONS)))
                .flatMap(some -> some)
                .forEach(format -> byName.putIfAbsent(format.name(), format));
        own.forEach(format -> byName.put(format.name(), format));
        return List.copyOf(byName.values());
    }

    /** With no methodology to go by, a table that several kinds have is in the form of the kind whose main table the folder holds. */
    public static List<TableFormat> formats(Optional<Definition> methodology, DataFolder folder) {
        return methodology.isPresent()
                ? formats(methodology)
                : withOwn(Kinds.all().stream()
                        .map(Kind::tables)
                        .filter(tables -> tables.stream()
                                .anyMatch(table -> table.is(TableFormat.Trait.MAIN) && folder.mentions(table.name())))
                        .findFirst()
                        .orElse(List.of()));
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

    /** They differ once any of the data has changed. */
    public static List<Stamp> stamps(Path path) {
        try (DataFolder folder = folder(path)) {
            return folder.stamps();
        }
    }

    public static DataFolder folder(Path path) {
        return new DataFolder(path, names(), (stage, done, total) -> {});
    }
}
