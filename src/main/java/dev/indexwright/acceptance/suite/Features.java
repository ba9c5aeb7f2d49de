package dev.indexwright.acceptance.suite;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.source.Shipped;
import dev.indexwright.source.SourceText;
import io.cucumber.core.feature.FeatureParser;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.resource.Resource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds feature files, and reads them with the same care as methodologies. */
public final class Features {

    private static final String FOLDER = "features";
    private static final Pattern FAULT = Pattern.compile("\\((\\d+):\\d+\\): (.*)");

    private Features() {}

    /** Each is a file, a folder, or the name of a shipped methodology. With none, {@code ./features}, or else all that ship. */
    public static List<Scenario> named(List<String> names) {
        if (names.isEmpty()) {
            return in(Files.isDirectory(Path.of(FOLDER)) ? Path.of(FOLDER) : Shipped.folder(FOLDER));
        }
        return names.stream()
                .map(Features::find)
                .distinct()
                .flatMap(path -> in(path).stream())
                .toList();
    }

    private static Path find(String name) {
        if (Files.exists(Path.of(name))) {
            return Path.of(name);
        }
        if (Shipped.methodologyNames().contains(name)) {
            return Shipped.folder(FOLDER).resolve(name);
        }
        throw new InputException(
                Location.of(name),
                "there is no such file or folder, and no shipped methodology has this name",
                Suggestions.hint(name, Shipped.methodologyNames()));
    }

    /** Those in the features folder beside a methodology, or beside its folder; none if there is neither. A template lies one folder deeper. */
    public static List<Scenario> near(Path methodology) {
        return Stream.iterate(methodology.toAbsolutePath().getParent(), Objects::nonNull, Path::getParent)
                .limit(
                        Shipped.TEMPLATES.names().stream()
                                        .anyMatch(name -> methodology.endsWith(Path.of("templates", name + ".yaml")))
                                ? 3
                                : 2)
                .map(folder -> folder.resolve(FOLDER))
                .filter(Files::isDirectory)
                .findFirst()
                .map(Features::in)
                .orElse(List.of());
    }

    /** A file, or every feature file under a folder. Throws with the faults of all of them. */
    public static List<Scenario> in(Path path) {
        Problems problems = new Problems();
        try (Stream<Path> files = Files.walk(path)) {
            List<Scenario> scenarios = files.filter(file -> Files.isRegularFile(file)
                            && (file.equals(path)
                                    || file.toString().toLowerCase(Locale.ROOT).endsWith(".feature")))
                    .sorted()
                    .flatMap(file -> problems.attempt(() -> read(SourceText.read(file))).stream())
                    .flatMap(List::stream)
                    .toList();
            problems.throwIfErrors();
            return scenarios;
        } catch (IOException e) {
            throw FileFaults.reading(path, e);
        }
    }

    private static List<Scenario> read(SourceText file) {
        String straight = file.text().replaceAll("[“”]", "\"").replace('\t', ' ');
        SkippedText.check(file, straight);
        Resource resource = new Resource() {
            @Override
            public URI getUri() {
                return file.path().toUri();
            }

            @Override
            public InputStream getInputStream() {
                return new ByteArrayInputStream(straight.getBytes(StandardCharsets.UTF_8));
            }
        };
        try {
            return new FeatureParser(UUID::randomUUID)
                    .parseResource(resource).stream()
                            .flatMap(feature -> feature.getPickles().stream()
                                    .map(pickle ->
                                            new Scenario(file, feature.getName().orElse(file.stem()), pickle)))
                            .toList();
        } catch (FeatureParserException e) {
            Matcher fault = FAULT.matcher(String.valueOf(e.getMessage()));
            boolean located = fault.find();
            throw new InputException(
                    Location.of(file.name(), located ? Integer.parseInt(fault.group(1)) : 0),
                    "this is not valid Gherkin",
                    located ? fault.group(2).replace("#", "") : "");
        }
    }
}
