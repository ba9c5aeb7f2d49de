package dev.indexwright.ledger;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.rules.RuleTrust;
import dev.indexwright.source.Shipped;
import dev.indexwright.source.SourceText;
import dev.indexwright.source.StoredFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Keeps a methodology's files, and the shipped rules and calendars that it runs with. */
final class StoredSources {

    private static final String SHIPPED = "shipped/";
    private static final String OWN = "own/";

    /** Its text is the part that holds the methodology's own file. */
    private static final String MAIN = "main";

    /** Deep enough for a file's own way up, by {@code ..}, to stay inside it. */
    private static final Path OWN_FOLDER =
            Path.of("/stored/own/1/2/3/4/5/6/7/8").toAbsolutePath();

    private StoredSources() {}

    static void store(Definition methodology, Contents contents, Documents documents) {
        Map<String, String> parts = contents.of(Contents.SOURCE);
        Path folder = requireNonNull(
                methodology.files().get(0).path().toAbsolutePath().normalize().getParent());
        parts.clear();
        Stream.concat(
                        Stream.of(Shipped.RULES, Shipped.CALENDARS)
                                .flatMap(kind -> kind.names().stream().map(kind::read)),
                        methodology.files().stream())
                .forEach(file -> parts.put(part(file, folder), documents.put(file.text())));
        parts.put(MAIN, documents.put(part(methodology.files().get(0), folder)));
    }

    private static String part(SourceText file, Path folder) {
        Path path = file.path().toAbsolutePath().normalize();
        Path home = Shipped.folder("").toAbsolutePath().normalize();
        boolean shipped = Stream.of("methodologies", "rules").anyMatch(name -> path.startsWith(home.resolve(name)));
        return (shipped ? SHIPPED + home.relativize(path) : OWN + folder.relativize(path)).replace('\\', '/');
    }

    /** Does some work with the methodology as it was stored. Without {@code storedRules}, this engine's own are used. */
    static <T> T with(Contents contents, Documents documents, boolean storedRules, Function<Definition, T> work) {
        Map<Path, String> texts = new HashMap<>();
        contents.of(Contents.SOURCE).forEach((part, hash) -> texts.put(path(part), documents.get(hash)));
        if (!storedRules) {
            Shipped.RULES
                    .names()
                    .forEach(name -> texts.put(
                            path(SHIPPED + "rules/" + name + ".drl"),
                            Shipped.RULES.read(name).text()));
        }
        Path main = path(requireNonNull(texts.get(path(MAIN))));
        SourceText file = new SourceText(String.valueOf(main.getFileName()), main, requireNonNull(texts.get(main)));
        return StoredFiles.use(texts, () -> work.apply(MethodologyReader.read(file)));
    }

    private static Path path(String part) {
        return part.startsWith(OWN)
                ? OWN_FOLDER.resolve(part.substring(OWN.length())).normalize()
                : StoredFiles.SHIPPED.resolveSibling(part);
    }

    /** The stored rule files that no release shipped: a methodology's own, and any shipped one that was edited. */
    static List<SourceText> ownRuleFiles(Contents contents, Documents documents) {
        return contents.of(Contents.SOURCE).entrySet().stream()
                .filter(part -> part.getKey().toLowerCase(Locale.ROOT).endsWith(".drl"))
                .map(part -> new SourceText(name(part.getKey()), path(part.getKey()), documents.get(part.getValue())))
                .filter(file -> !RuleTrust.isShipped(file.text()))
                .toList();
    }

    /** As a user knows it. */
    static String name(String part) {
        return part.equals(MAIN) ? "the methodology's name" : part.substring(part.indexOf('/') + 1);
    }
}
