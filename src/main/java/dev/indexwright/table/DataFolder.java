package dev.indexwright.table;

import static dev.indexwright.table.TableFiles.filesIn;
import static dev.indexwright.table.TableFiles.isMap;
import static dev.indexwright.table.TableFiles.isOneOf;
import static dev.indexwright.table.TableFiles.list;
import static dev.indexwright.table.TableFiles.name;
import static dev.indexwright.table.TableFiles.tableName;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problem;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder that holds each table as a file {@code NAME.csv} or the like, as a folder {@code NAME/} of such files, or
 * wherever its {@code data.yaml} says.
 */
public final class DataFolder implements AutoCloseable {

    private final List<String> tables;

    private final Path folder;
    private final List<Path> entries;
    private final List<Source> sources;
    private final Problems remarks = new Problems();
    private final Queries queries;
    private final Neighbours neighbours;

    /** Where the bytes of each are, by what it is called. */
    private final Map<Path, Path> filesRead = new TreeMap<>();

    private final Map<Path, Stamp> stamps = new HashMap<>();
    private final Map<Path, String> hashes = new ConcurrentHashMap<>();

    private final Map<String, List<Path>> tablesRead = new TreeMap<>();
    private final ReadProgress progress;

    /** The tables are all that any kind of index may read. */
    public DataFolder(Path folder, List<String> tables, ReadProgress progress) {
        this(folder, tables, Optional.empty(), progress);
    }

    /** A draft stands in for any {@code data.yaml}. */
    public DataFolder(Path folder, List<String> tables, Optional<SourceText> draft, ReadProgress progress) {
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
        map.ifPresent(file -> filesRead.put(file, file));
        this.sources = draft.or(() -> map.map(SourceText::read))
                .map(text -> SourcesReader.read(text, tables, remarks))
                .orElse(List.of());
        this.queries = new Queries(folder, sources);
        this.neighbours = new Neighbours(() -> TableFiles.preferred(entries.stream()
                .filter(entry -> !tableName(entry).isEmpty() && Files.isRegularFile(entry) && Fence.allows(entry))
                .toList()));
    }

    public Location location() {
        return Location.of(folder.toString());
    }

    /** Whether a file, a folder or an entry of {@code data.yaml} is named after a table. */
    public boolean mentions(String table) {
        return sources.stream().anyMatch(source -> source.table().equals(table))
                || entries.stream().anyMatch(entry -> tableName(entry).equalsIgnoreCase(table));
    }

    /** A table's entries in {@code data.yaml}. */
    public List<Source> entries(String table) {
        return sources.stream().filter(source -> source.table().equals(table)).toList();
    }

    public Optional<Table> find(Layout layout) {
        List<Source> listed = entries(layout.name());
        List<Part> parts = new ArrayList<>();
        for (Source source : listed) {
            source.file().ifPresent(name -> resolve(name).forEach(entry -> parts.addAll(parts(entry, source))));
            source.query().ifPresent(query -> parts.add(queries.part(source)));
        }
        boolean replaced = listed.stream()
                .anyMatch(source -> source.isPlaced()
                        && source.key().isEmpty()
                        && source.join().isEmpty());
        List<Source> unplaced =
                listed.stream().filter(source -> !source.isPlaced()).toList();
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
        parts.forEach(part -> filesRead.put(part.file(), part.content()));
        Path place = own.orElse(parts.size() == 1 ? parts.get(0).file() : folder);
        return Optional.of(new Table(
                layout,
                Location.of(place.toString()),
                List.copyOf(parts),
                Stream.concat(remarks.list().stream(), passedOver(parts)).toList(),
                neighbours,
                progress));
    }

    /** Beside the parts of a table that is a folder, the files that look like data but have no table's extension. */
    private Stream<Problem> passedOver(List<Part> parts) {
        Set<Path> read = parts.stream().map(Part::file).collect(Collectors.toSet());
        return parts.stream()
                .filter(part -> part.source()
                        .file()
                        .map(name -> Files.isDirectory(
                                folder.resolve(name.text().replace('\\', '/').replace("*", ""))))
                        .orElse(true))
                .flatMap(part -> Stream.ofNullable(part.file().getParent()))
                .distinct()
                .filter(parent -> !parent.equals(folder))
                .flatMap(parent -> list(parent).stream())
                .filter(
                        file -> !read.contains(file)
                                && name(file)
                                        .matches(
                                                "(?i)(?!readme|licen[cs]e|notes?\\b|[.~]).*\\.(txt|dat|tab|ods|xlsb|zip|json|xml)"))
                .map(file -> new Problem(
                        Problem.Severity.WARNING,
                        Location.of(file.toString()),
                        "this file is not read, because of its extension",
                        "if it is part of the table, save it like the others, or name it in data.yaml"));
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
                && tableName(entry).equals(name(entry))
                && source.table().equals("series")
                && source.key().isEmpty();
        return files.stream()
                .map(file -> new Part(file, named ? source.keyed(tableName(file)) : source))
                .toList();
    }

    /** A star in the name's last part stands for anything. */
    private List<Path> resolve(Scalar name) {
        String written = name.text().replace('\\', '/');
        String pattern = written.contains("*") ? written.substring(written.lastIndexOf('/') + 1) : "";
        try {
            Path file = folder.resolve(written.substring(0, written.length() - pattern.length()))
                    .normalize();
            if (!Fence.allows(file)) {
                throw name.error("'" + name.text() + "' " + Fence.OUTSIDE);
            }
            List<Path> found = pattern.isEmpty()
                    ? Stream.of(file).filter(Files::exists).toList()
                    : TableFiles.matching(file, pattern);
            if (!found.isEmpty()) {
                return found;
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
                TableFiles.preferred(entries.stream()
                        .filter(entry -> tableName(entry).equalsIgnoreCase(table))
                        .toList()),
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
                .filter(file -> !filesRead.containsKey(file) && !filesRead.containsKey(file.normalize()))
                .toList();
    }

    /**
     * What could hold a table, each under the name that {@code data.yaml} would give it, with its first file. Files whose
     * names differ only in a date count as one.
     */
    public Map<String, Path> candidates() {
        Map<String, List<Path>> alike = entries.stream()
                .filter(entry -> !tableName(entry).isEmpty() && !filesIn(entry).isEmpty())
                .collect(Collectors.groupingBy(
                        entry -> name(entry).replaceAll("\\d[\\d_.-]{4,}\\d", "*"),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<String, Path> candidates = new LinkedHashMap<>();
        alike.forEach((pattern, some) -> {
            if (some.size() > 1 && TableFiles.matching(folder, pattern).equals(some)) {
                candidates.put(pattern, filesIn(some.get(0)).get(0));
            } else {
                some.forEach(entry -> candidates.put(name(entry), filesIn(entry).get(0)));
            }
        });
        return candidates;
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
        return fingerprints(filesRead.keySet().stream());
    }

    private List<Fingerprint> fingerprints(Stream<Path> files) {
        Path root = folder.toAbsolutePath().normalize();
        return files.map(file -> new Fingerprint(
                        root.relativize(file.toAbsolutePath().normalize())
                                .toString()
                                .replace('\\', '/'),
                        hash(filesRead.getOrDefault(file, file))))
                .toList();
    }

    private String hash(Path content) {
        return hashes.computeIfAbsent(content, file -> Fingerprint.of("", file).sha256());
    }

    /** Starts on the {@link #fingerprints()} on another thread. A fault is thrown again when they are asked for. */
    public void hashMeanwhile() {
        List<Path> files = List.copyOf(filesRead.values());
        Thread hasher = new Thread(() -> new Problems().check(() -> files.forEach(this::hash)), "hasher");
        hasher.setDaemon(true);
        hasher.start();
    }

    /** Of every file that any table could be read from, as it was when this was first asked. */
    public List<Stamp> stamps() {
        Stream<Path> named = sources.stream()
                .flatMap(source -> source.file().flatMap(name -> new Problems().attempt(() -> resolve(name))).stream())
                .flatMap(List::stream);
        Stream<Stamp> files = Stream.concat(
                        entries.stream().filter(entry -> isMap(entry) || isOneOf(tables, entry)), named)
                .flatMap(entry -> filesIn(entry).stream())
                .distinct()
                .map(file -> stamps.computeIfAbsent(file, Stamp::of));
        return Stream.concat(files, queries.stamps()).toList();
    }

    /** Lets go of the rows that queries gave. */
    @Override
    public void close() {
        queries.close();
    }
}
