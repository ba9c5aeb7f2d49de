package dev.indexwright.web.project;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.source.SourceText;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A methodology with the text that it has in the editor. */
public record Draft(Path file, String text, String saved) {

    /** As a request gives it. */
    public record Request(
            String methodology,

            @JsonPropertyDescription("Unsaved text to use in place of the file's.") @Nullable
            String text) {}

    public static Draft of(MethodologyFiles files, Request request) {
        String saved = files.open(request.methodology()).text();
        return new Draft(files.find(request.methodology()), Objects.requireNonNullElse(request.text(), saved), saved);
    }

    public boolean isEdited() {
        return !text.equals(saved);
    }

    public Map<Path, String> edits() {
        return Map.of(file, text);
    }

    public Methodology load() {
        return Indexwright.load(file, edits());
    }

    public Methodology loadSaved() {
        return Indexwright.load(file, Map.of(file, saved));
    }

    /** What the Java API keeps to itself: the names in conditions, the words of rules, and the aliases of indices. */
    public Definition definition() {
        return MethodologyReader.read(SourceText.read(file), edits());
    }
}
