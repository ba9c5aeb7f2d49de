package dev.indexwright.kind;

import dev.indexwright.output.OutputFolder;
import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.source.Shipped;
import dev.indexwright.source.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project to start from: a kind's smallest, or a template with its scenarios. */
public final class Starter {
    private static final String README = "/dev/indexwright/starter/README.md";
    public static final String METHODOLOGY = "methodology.yaml";
    private static final int SIZE = 400;

    /** A template may choose one narrow slice of a whole market, and must still find enough to meet its caps. */
    private static final int MARKET_SIZE = 1200;

    private Starter() {}

    /** The kinds, and then the templates. */
    public static List<String> names() {
        return Stream.concat(
                        Kinds.main().stream()
                                .filter(kind -> !kind.samples().isEmpty())
                                .map(Kind::keyword),
                        Shipped.TEMPLATES.names().stream())
                .toList();
    }

    /** The name is one of the {@link #names}. */
    public static void write(String name, Path folder) {
        String[] present = folder.toFile().list((parent, entry) -> !entry.startsWith("."));
        if (present == null ? Files.exists(folder) : present.length > 0) {
            throw new InputException(
                    Location.of(folder.toString()), "there is already something here", "choose a new or empty folder");
        }
        Kinds.find(name)
                .ifPresentOrElse(
                        kind -> write(
                                sample(kind, kind.keyword()),
                                methodology(name).text(),
                                Map.of("methodology.feature", Shipped.resource(kind.getClass(), "starter.feature")),
                                folder),
                        () -> write(sampleFor(name), methodology(name).text(), features(name), folder));
    }

    /** The name is one of the {@link #names}. */
    public static SourceText methodology(String name) {
        return Kinds.find(name)
                .map(kind ->
                        new SourceText(name, Path.of(METHODOLOGY), Shipped.resource(kind.getClass(), "starter.yaml")))
                .orElseGet(() -> Shipped.TEMPLATES.read(name));
    }

    /** The data on which a template runs. */
    public static Sample sampleFor(String template) {
        Kind kind = MethodologyReader.read(Shipped.TEMPLATES.read(template)).kind();
        return sample(kind, kind.templateSample());
    }

    private static Sample sample(Kind kind, String keyword) {
        return kind.samples().stream()
                .filter(sample -> sample.keyword().equals(keyword))
                .findFirst()
                .orElseThrow(() -> new InputException("the kind " + kind.keyword() + " has no project to start from"));
    }

    /** By file name, with the project's own methodology in place of the template. */
    private static Map<String, String> features(String template) {
        Path folder = Shipped.folder("features").resolve(template);
        try (Stream<Path> files = Files.list(folder)) {
            return files.collect(Collectors.toMap(
                    file -> String.valueOf(file.getFileName()),
                    file -> SourceText.read(file)
                            .text()
                            .replace("the methodology \"" + template + '"', "the methodology \"" + METHODOLOGY + '"')));
        } catch (IOException e) {
            throw FileFaults.reading(folder, e);
        }
    }

    private static void write(Sample data, String methodology, Map<String, String> scenarios, Path folder) {
        int size = Kinds.find(data.keyword()).isPresent() ? SIZE : MARKET_SIZE;
        data.write(
                new SampleSpec(size, LocalDate.of(2023, 12, 28), LocalDate.of(2024, 6, 28), 1, true),
                folder.resolve("data"));
        try (OutputFolder top = OutputFolder.at(folder);
                OutputFolder features = OutputFolder.at(folder.resolve("features"))) {
            top.write("README.md", Shipped.resource(README));
            top.write(METHODOLOGY, methodology);
            scenarios.forEach(features::write);
            top.commit();
            features.commit();
        }
    }
}
