package dev.indexwright.kind;

import dev.indexwright.methodology.Assumption;
import dev.indexwright.methodology.PublicationLimits;
import dev.indexwright.methodology.read.Identifiers;
import dev.indexwright.methodology.read.LimitsReader;
import dev.indexwright.methodology.read.Shape;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.source.Shipped;
import dev.indexwright.source.SourceText;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Overlay;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.Shorthand;
import dev.indexwright.yaml.Versions;
import dev.indexwright.yaml.YamlNode;
import dev.indexwright.yaml.YamlParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a methodology file of any kind, with the files that it extends. */
public final class MethodologyReader {

    /** The newest format that this engine reads. It reads every earlier one too. */
    public static final int FORMAT = 1;

    private static final int MOST_STALE_DAYS = 1000;

    private final Problems problems = new Problems();
    private final List<SourceText> files = new ArrayList<>();

    private final Map<Path, String> edits = new HashMap<>();

    /** The files whose components have led to this one, and then its own. */
    private final List<SourceText> readers;

    private final Map<Path, Definition> others = new HashMap<>();

    private MethodologyReader(List<SourceText> readers) {
        this.readers = readers;
    }

    /** By path or, where there is no such file, by the name of a shipped methodology. */
    public static Definition read(String pathOrName) {
        Path path = Path.of(pathOrName);
        if (Files.isRegularFile(path)) {
            return read(SourceText.read(path));
        }
        return read(Shipped.methodology(pathOrName)
                .orElseThrow(() -> new InputException(
                        Location.of(pathOrName),
                        "there is no such file, and no shipped methodology has this name",
                        Suggestions.hint(pathOrName, Shipped.methodologyNames()))));
    }

    public static Definition read(SourceText file) {
        return read(file, Map.of());
    }

    /** The edits are texts to use in place of this file's, or of any that it extends. */
    public static Definition read(SourceText file, Map<Path, String> edits) {
        return read(file, edits, List.of(), Optional.empty());
    }

    /** As if an overlay made this change. */
    public static Definition changed(Definition methodology, Mapping change) {
        Map<Path, String> texts = methodology.files().stream()
                .collect(Collectors.toMap(SourceText::path, SourceText::text, (first, same) -> first));
        return read(methodology.files().get(0), texts, List.of(), Optional.of(change));
    }

    private static Definition read(
            SourceText file, Map<Path, String> edits, List<SourceText> readers, Optional<Mapping> change) {
        MethodologyReader reader = new MethodologyReader(
                Stream.concat(readers.stream(), Stream.of(file)).toList());
        edits.forEach((path, text) -> reader.edits.put(path.toAbsolutePath().normalize(), text));
        Optional<Definition> definition = reader.problems.attempt(() -> reader.definition(file, change));
        reader.problems.throwIfErrors();
        return definition.orElseThrow();
    }

    /** The top-level keys of a kind. */
    public static List<String> keys(Kind kind) {
        return Stream.of(
                        Shape.METHODOLOGY.keys().stream(),
                        Kinds.all().stream().filter(Kind::isAttached).flatMap(attached -> attached.keys().stream()),
                        kind.keys().stream())
                .flatMap(some -> some)
                .toList();
    }

    private Definition definition(SourceText file, Optional<Mapping> change) {
        Mapping written = document(file);
        Mapping document = change.map(over -> new Overlay(problems).merge(written, Shorthand.expand(over)))
                .orElse(written);
        // The keys depend on the kind, so without one only the likeliest set can be checked.
        Kind likely = Kinds.find(document.textOf("kind"))
                .orElseGet(() -> Collections.max(
                        Kinds.main(),
                        Comparator.comparingLong(kind ->
                                keys(kind).stream().filter(document::has).count())));
        List<String> keys = keys(likely);
        Dated<Mapping> documents = Versions.editions(document, problems);
        Dated<Section> editions = documents.map(edition -> new Section(edition, "the methodology", keys, problems));
        Section latest = editions.latest();
        String name = latest.requiredText("name");
        String description = latest.optionalText("description");
        String source = latest.optionalText("source");
        String notice = latest.optionalText("notice");
        List<Assumption> assumptions = latest.list("assumptions", this::assumption);
        latest.requiredValue("kind", value -> value.oneOf(Kinds.keywords()));
        SeriesSources series = new SeriesSources(this::other, problems);
        List<Family> families =
                new ArrayList<>(likely.read(new Document(editions, List.of(), problems, files::add, series)));
        Dated<Integer> staleLimit = editions.map(
                section -> section.optionalValue("stale_limit", value -> value.wholeNumber(0, MOST_STALE_DAYS))
                        .orElse(Definition.USUAL_STALE_DAYS));
        Dated<PublicationLimits> publication =
                editions.map(section -> section.optional("publication", node -> LimitsReader.read(node, problems))
                        .orElse(PublicationLimits.USUAL));
        // With faulty indices, most faults in the variants would be their echo.
        problems.throwIfErrors();
        Kinds.all().stream()
                .filter(Kind::isAttached)
                .forEach(kind -> families.addAll(
                        kind.read(new Document(editions, List.copyOf(families), problems, files::add, series))));
        problems.throwIfErrors();
        return new Definition(
                name,
                likely,
                description,
                source,
                notice,
                assumptions,
                List.copyOf(families),
                series.externals(),
                staleLimit,
                publication,
                documents,
                files.stream().distinct().toList(),
                problems.list());
    }

    private Mapping document(SourceText saved) {
        String edited = edits.get(saved.path().toAbsolutePath().normalize());
        SourceText file = edited == null ? saved : SourceText.of(saved.name(), saved.path(), edited);
        files.add(file);
        Mapping document = Shorthand.expand(YamlParser.parse(file, problems));
        checkFormat(document);
        Optional<Scalar> extended = document.get("extends").map(YamlNode::asScalar);
        if (extended.isEmpty()) {
            return document;
        }
        return new Overlay(problems).merge(document(base(extended.get())), document);
    }

    private static SourceText named(Scalar name) {
        return name.file()
                .or(() -> Shipped.methodology(name.text()))
                .orElseThrow(() -> name.error(
                        "there is no file '" + name.text()
                                + "' beside this one, and no shipped methodology has this name",
                        Suggestions.hint(name.text(), Shipped.methodologyNames())));
    }

    private static boolean isSame(SourceText one, SourceText other) {
        return one.path()
                        .toAbsolutePath()
                        .normalize()
                        .equals(other.path().toAbsolutePath().normalize())
                || (one.text().equals(other.text()) && one.stem().equals(other.stem()));
    }

    /** A methodology whose index is a component of this one. */
    private Definition other(Scalar name) {
        SourceText file = named(name);
        if (readers.stream().anyMatch(reader -> isSame(reader, file))) {
            throw name.error(
                    "these methodologies read each other's indices in a circle, so no day can be calculated: "
                            + readers.stream()
                                    .dropWhile(reader -> !isSame(reader, file))
                                    .map(SourceText::name)
                                    .collect(Collectors.joining(" reads "))
                            + " reads " + file.name(),
                    "a strategy names an index of its own file with 'index' alone");
        }
        Definition other = others.computeIfAbsent(file.path(), path -> read(file, edits, readers, Optional.empty()));
        files.addAll(other.files());
        other.warnings().forEach(problems::add);
        return other;
    }

    private SourceText base(Scalar name) {
        SourceText base = named(name);
        if (files.stream().anyMatch(file -> isSame(file, base))) {
            String chain = files.stream().map(SourceText::name).collect(Collectors.joining(" extends "));
            throw name.error("these files extend each other in a circle: " + chain + " extends " + base.name());
        }
        return base;
    }

    private void checkFormat(Mapping document) {
        Optional<Scalar> format = document.get("format").map(YamlNode::asScalar);
        if (format.isEmpty()) {
            problems.error(
                    document.location(), "the file does not say which format it is in", "add 'format: " + FORMAT + "'");
        } else if (format.get().wholeNumber(1, 9999) > FORMAT) {
            throw format.get()
                    .error(
                            "this file is in format " + format.get().text() + ", and this engine reads up to " + FORMAT,
                            "use a newer Indexwright");
        }
    }

    private Optional<Assumption> assumption(YamlNode node) {
        Section section = Shape.ASSUMPTION.read(node, problems);
        String says = section.requiredText("says");
        String setting = section.optionalText("setting");
        List<Mapping> alternatives = section.list("alternatives", change -> Optional.of(change.asMapping()));
        return section.requiredValue("id", Identifiers::id).map(id -> new Assumption(id, says, setting, alternatives));
    }
}
