package dev.indexwright.source;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The methodologies, calendars and rules that come with the engine. They are read from the folder that the system
 * property {@code indexwright.home} names, so that an edit needs no build; without it, from the copy in the jar.
 */
public enum Shipped {
    METHODOLOGIES("methodologies", ".yaml"),
    /** Methodologies to start from, which follow no one published rule book. */
    TEMPLATES("methodologies/templates", ".yaml"),
    CALENDARS("methodologies/calendars", ".yaml"),
    RULES("rules", ".drl");

    private static final Path HOME = home();

    private final String folder;
    private final String extension;

    Shipped(String folder, String extension) {
        this.folder = folder;
        this.extension = extension;
    }

    /** In alphabetical order, without the extension. */
    public List<String> names() {
        try (Stream<Path> files = StoredFiles.inUse().isPresent()
                ? StoredFiles.inUse().orElseThrow().keySet().stream()
                        .filter(file -> StoredFiles.SHIPPED.resolve(folder).equals(file.getParent()))
                : Files.list(HOME.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .map(SourceText::stem)
                    .sorted()
                    .toList();
        } catch (NoSuchFileException e) {
            // A home that was copied from an earlier release has no templates.
            if (this == TEMPLATES) {
                return List.of();
            }
            throw FileFaults.reading(HOME.resolve(folder), e);
        } catch (IOException e) {
            throw FileFaults.reading(HOME.resolve(folder), e);
        }
    }

    /** By name, with or without the extension. */
    public Optional<SourceText> find(String name) {
        String stem = name.endsWith(extension) ? name.substring(0, name.length() - extension.length()) : name;
        return names().contains(stem) ? Optional.of(read(stem)) : Optional.empty();
    }

    /** A shipped methodology or a template. */
    public static Optional<SourceText> methodology(String name) {
        return METHODOLOGIES.find(name).or(() -> TEMPLATES.find(name));
    }

    /** Of the shipped methodologies, and then of the templates. */
    public static List<String> methodologyNames() {
        return Stream.concat(METHODOLOGIES.names().stream(), TEMPLATES.names().stream())
                .toList();
    }

    public SourceText read(String stem) {
        String relative = folder + "/" + stem + extension;
        return StoredFiles.inUse()
                .map(texts -> StoredFiles.find(texts, StoredFiles.SHIPPED.resolve(relative), false)
                        .orElseThrow(() -> new InputException(Location.of(relative), "this file was not stored")))
                .orElseGet(() -> SourceText.read(relative, HOME.resolve(relative)));
    }

    /** The text that was built into the program, whatever has been done to the folder since. */
    public Optional<String> asBuilt(String stem) {
        String name = "/dev/indexwright/shipped/" + folder + "/" + stem + extension;
        return Optional.ofNullable(Shipped.class.getResource(name))
                .map(found -> SourceText.of(name, Path.of(stem), resource(name)).text());
    }

    /** One of the folders that ship, such as {@code features}. */
    public static Path folder(String name) {
        return HOME.resolve(name);
    }

    public static String version() {
        return resource("/dev/indexwright/version.txt").strip();
    }

    /** A text file on the class path. */
    public static String resource(String name) {
        try (InputStream in = requireNonNull(Shipped.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A text file in a class's own package. */
    public static String resource(Class<?> beside, String name) {
        return resource("/" + beside.getPackageName().replace('.', '/') + "/" + name);
    }

    private static Path home() {
        String configured = System.getProperty("indexwright.home");
        if (configured != null) {
            return Path.of(configured);
        }
        try {
            Path code = Path.of(Shipped.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            Path root = Files.isDirectory(code)
                    ? code
                    : FileSystems.newFileSystem(code).getPath("/");
            return root.resolve("dev/indexwright/shipped");
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the shipped files were not found; set indexwright.home", e);
        }
    }
}
