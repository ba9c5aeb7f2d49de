package dev.indexwright.table;

import static dev.indexwright.table.TableFiles.filesIn;
import static dev.indexwright.table.TableFiles.isMap;
import static dev.indexwright.table.TableFiles.isOneOf;
import static dev.indexwright.table.TableFiles.list;
import static dev.indexwright.table.TableFiles.name;
import static dev.indexwright.table.TableFiles.tableName;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.source.Fence;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.source.SourceText;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.table.mapping.SourcesReader;
import dev.indexwright.yaml.Scalar;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder that holds each table as a file {@code NAME.csv} or the like, as a folder {@code NAME/} of such files, or
 * wherever its {@code data.yaml} says.
 */
public final class DataFolder {

    private final List<String> tables;

    private final Path folder;
    private final List<Path> entries;
    private final List<Source> sources;
    private final Set<Path> filesRead = new TreeSet<>();
    private final Map<String, List<Path>> tablesRead = new TreeMap<>();
    private final ReadProgress progress;

    /** The tables are all that any kind of index may read. */
    public DataFolder(Path folder, List<String> tables, ReadProgress progress) {
        this.tables = tables;
        Fence.check(folder);
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    Location.of(folder.toString()),
                    Files.exists(folder)
                            ? "this is a file, and the data must be a folder of tables"
                            : "there is no such data folder");
        }
        this.progress = progress;
        this.folder = folder;
        this.entries = list(folder);
        Optional<Path> map =
                only(entries.stream().filter(TableFiles::isMap).toList(), "say how to read the data", "keep one");
        map.ifPresent(filesRead::add);
        this.sources = map.map(file -> SourcesReader.read(SourceText.read(file), tables))
                .orElse(List.of());
    }

    public Location location() {
        return Location.of(folder.toString());
    }

    /** Whether a file, a folder or an entry of {@code data.yaml} is named after a table. */
    public boolean mentions(String table) {
        return sources.stream().anyMatch(source -> source.table().equals(table))
                || entries.stream().anyMatch(entry -> tableName(entry).equalsIgnoreCase(table));
    }

    public Optional<Table> find(Layout layout) {
        List<Source> listed = sources.stream()
                .filter(source -> source.table().equals(layout.name()))
                .toList();
        List<Part> parts = new ArrayList<>();
        listed.forEach(source -> source.file().ifPresent(name -> parts.addAll(parts(resolve(name), source))));
        boolean replaced = listed.stream()
                .anyMatch(source -> source.file().isPresent() && source.key().isEmpty());
        List<Source> unplaced =
                listed.stream().filter(source -> source.file().isEmpty()).toList();
        Optional<Path> own = replaced && unplaced.isEmpty() ? Optional.empty() : entry(layout.name());
        Set<Path> claimed = parts.stream().map(Part::file).collect(Collectors.toSet());
        own.ifPresent(entry -> parts.addAll(ownParts(entry, layout.name(), unplaced, claimed)));
        for (Source source : unplaced) {
            if (parts.stream().noneMatch(part -> part.source().columns().equals(source.columns()))) {
                throw new InputException(
                        location(),
                        "data.yaml says how to read " + (source.table() + " " + source.key()).strip()
                                + ", but there is no file of that name",
                        "name the file in data.yaml: " + source.line("file: ..."));
            }
        }
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        tablesRead.put(layout.name(), parts.stream().map(Part::file).toList());
        parts.forEach(part -> filesRead.add(part.file()));
        Path place = own.orElse(parts.size() == 1 ? parts.get(0).file() : folder);
        return Optional.of(
                new Table(layout, Location.of(place.toString()), List.copyOf(parts), passedOver(parts), progress));
    }

    /** Beside the parts of a table that is a folder, the files that look like data but have no table's extension. */
    private List<Path> passedOver(List<Part> parts) {
        return parts.stream()
                .filter(part -> part.source()
                        .file()
                        .map(name -> Files.isDirectory(resolve(name)))
                        .orElse(true))
                .flatMap(part -> Stream.ofNullable(part.file().getParent()))
                .distinct()
                .filter(parent -> !parent.equals(folder))
                .flatMap(parent -> list(parent).stream())
                .filter(file -> name(file)
                        .matches("(?i)(?!readme|licen[cs]e|notes?\\b|[.~]).*\\.(txt|dat|tab|ods|xlsb|zip|json)"))
                .toList();
    }

    /** The files named after the table, each with the entries that are about it, or else with none. */
    private List<Part> ownParts(Path entry, String table, List<Source> unplaced, Set<Path> claimed) {
        List<Part> parts = new ArrayList<>();
        for (Part part : parts(entry, Source.plain(table))) {
            String stem = tableName(part.file());
            List<Source> about = unplaced.stream()
                    .filter(source -> source.key().equalsIgnoreCase(stem))
                    .toList();
            if (about.isEmpty()) {
                about = unplaced.stream()
                        .filter(source -> source.key().isEmpty() || !Files.isDirectory(entry))
                        .map(source -> source.key().isEmpty()
                                ? source.keyed(part.source().key())
                                : source)
                        .toList();
            }
            if (about.isEmpty() && !claimed.contains(part.file())) {
                parts.add(part);
            }
            about.forEach(source -> parts.add(new Part(part.file(), source)));
        }
        return parts;
    }

    /** In a folder of series, a file's name says which series it holds. */
    private static List<Part> parts(Path entry, Source source) {
        List<Path> files = filesIn(entry);
        if (files.isEmpty()) {
            throw new InputException(Location.of(entry.toString()), "this folder holds no table files");
        }
        boolean named = Files.isDirectory(entry)
                && source.table().equals("series")
                && source.key().isEmpty();
        return files.stream()
                .map(file -> new Part(file, named ? source.keyed(tableName(file)) : source))
                .toList();
    }

    private Path resolve(Scalar name) {
        try {
            Path file = folder.resolve(name.text().replace('\\', '/')).normalize();
            if (!Fence.allows(file)) {
                throw name.error("'" + name.text() + "' " + Fence.OUTSIDE);
            }
            if (Files.exists(file)) {
                return file;
            }
        } catch (InvalidPathException e) {
            throw name.error("'" + name.text() + "' is not a path");
        }
        throw name.error(
                "there is no file '" + name.text() + "' in " + folder,
                Suggestions.hint(
                        name.text(), entries.stream().map(TableFiles::name).toList()));
    }

    private Optional<Path> entry(String table) {
        return only(
                entries.stream()
                        .filter(entry -> tableName(entry).equalsIgnoreCase(table))
                        .toList(),
                "hold the " + table + " table",
                "keep one, move the parts into one folder named " + table + ", or say which in data.yaml: "
                        + Source.plain(table).line("file: ..."));
    }

    private Optional<Path> only(List<Path> found, String role, String hint) {
        if (found.size() > 1) {
            throw new InputException(
                    location(), "both " + name(found.get(0)) + " and " + name(found.get(1)) + " " + role, hint);
        }
        return found.stream().findFirst();
    }

    public Table require(Layout layout) {
        String name = layout.name();
        List<String> present = entries.stream()
                .map(TableFiles::tableName)
                .filter(other -> !other.isEmpty())
                .toList();
        return find(layout)
                .orElseThrow(() -> new InputException(
                        location(),
                        "there is no " + name + " table",
                        Suggestions.closest(name, present)
                                        .map(near -> "is '" + near + "' meant to be it? ")
                                        .orElse("") + "expected " + name + ".csv, or a folder " + name
                                + "/, or a line in data.yaml: "
                                + Source.plain(name).line("file: ...")));
    }

    /** The files in a table's format that no table asked for so far has claimed. */
    public List<Path> unread() {
        return filesIn(folder).stream()
                .filter(file -> !filesRead.contains(file) && !filesRead.contains(file.normalize()))
                .toList();
    }

    /** Those that have been asked for, and found. */
    public Set<String> tablesRead() {
        return tablesRead.keySet();
    }

    /** Of all that bears on how one of those is read: its own files, and {@code data.yaml}. */
    public List<Fingerprint> fingerprints(String table) {
        return fingerprints(Stream.concat(
                tablesRead.getOrDefault(table, List.of()).stream(),
                entries.stream().filter(TableFiles::isMap)));
    }

    /** Of the files behind every table that has been asked for. */
    public List<Fingerprint> fingerprints() {
        return fingerprints(filesRead.stream());
    }

    private List<Fingerprint> fingerprints(Stream<Path> files) {
        Path root = folder.toAbsolutePath().normalize();
        return files.map(file -> Fingerprint.of(
                        root.relativize(file.toAbsolutePath().normalize())
                                .toString()
                                .replace('\\', '/'),
                        file))
                .toList();
    }

    /** Of every file that any table could be read from. */
    public List<Stamp> stamps() {
        return Stream.concat(
                        entries.stream().filter(entry -> isMap(entry) || isOneOf(tables, entry)),
                        sources.stream()
                                .flatMap(source ->
                                        source
                                                .file()
                                                .flatMap(name -> new Problems().attempt(() -> resolve(name)))
                                                .stream()))
                .flatMap(entry -> filesIn(entry).stream())
                .distinct()
                .map(Stamp::of)
                .toList();
    }
}
