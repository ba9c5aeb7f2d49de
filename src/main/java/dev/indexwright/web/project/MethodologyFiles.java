package dev.indexwright.web.project;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.problem.InputException;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.source.SourceText;
import dev.indexwright.table.TableFiles;
import dev.indexwright.web.http.Refusal;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Opens and saves methodologies as text, so that comments and layout are kept. No other file can be opened or saved. */
public final class MethodologyFiles {

    private static final Pattern MARK = Pattern.compile("(?m)^[ {]*[\"']?(kind|extends)[\"']? *:");

    private final Project project;

    /** Names a methodology. */
    public record Name(String path) {}

    /** A methodology's text, with line feeds for line ends. */
    public record Text(
            String path,
            String text,

            @JsonPropertyDescription("Identifies the file as it was when opened. Saving gives it back.")
            String version) {}

    /** A methodology that is not there yet. */
    public record NewFile(String path, String text) {}

    public MethodologyFiles(Project project) {
        this.project = project;
    }

    static boolean isOne(Path file) {
        try {
            // A link's own name says nothing of what it leads to.
            return Project.hasExtension(file, "yaml", "yml")
                    && Project.hasExtension(file.toRealPath(), "yaml", "yml")
                    && MARK.matcher(SourceText.read(file).text()).find();
        } catch (IOException | InputException unreadable) {
            return false;
        }
    }

    public Path find(String path) {
        Path file = project.resolve(path);
        if (!isOne(file)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN, "'" + path + "' is not a methodology: a YAML file with 'kind' or 'extends'");
        }
        return file;
    }

    public Text open(String path) {
        String text = TextFiles.read(find(path));
        return new Text(path, TextFiles.withLineFeeds(text), Fingerprint.sha256(text));
    }

    /** A draft with errors may be saved. */
    public synchronized Text save(Text edited) {
        Path file = find(edited.path());
        return new Text(edited.path(), marked(edited.text()), TextFiles.replace(file, edited.text(), edited.version()));
    }

    /** Never overwrites. */
    public Text create(NewFile asked) {
        Path file = project.place(asked.path());
        if (!asked.path().matches("(?is).*\\.ya?ml") || TableFiles.isMap(file)) {
            throw new Refusal(HttpStatus.FORBIDDEN, "a methodology's name must end in .yaml, and cannot be data.yaml");
        }
        String text = marked(asked.text());
        return new Text(project.relative(file), text, TextFiles.create(file, text));
    }

    private static String marked(String text) {
        if (!MARK.matcher(text).find()) {
            throw new Refusal(
                    HttpStatus.UNPROCESSABLE_CONTENT, "a methodology needs 'kind' or 'extends', so this was not saved");
        }
        return TextFiles.withLineFeeds(text);
    }
}
