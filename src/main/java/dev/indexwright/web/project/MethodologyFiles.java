package dev.indexwright.web.project;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.source.SourceText;
import dev.indexwright.source.TextDecoder;
import dev.indexwright.web.http.Refusal;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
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
        String text = read(find(path));
        return new Text(path, text.replaceAll("\r\n?", "\n"), Fingerprint.sha256(text));
    }

    /** A draft with errors may be saved. The file becomes UTF-8, and keeps its line ends and permissions. */
    public synchronized Text save(Text edited) {
        Path file = find(edited.path());
        if (!MARK.matcher(edited.text()).find()) {
            throw new Refusal(
                    HttpStatus.UNPROCESSABLE_CONTENT, "a methodology needs 'kind' or 'extends', so this was not saved");
        }
        String lines = edited.text().replaceAll("\r\n?", "\n");
        String text = read(file).contains("\r\n") ? lines.replace("\n", "\r\n") : lines;
        try {
            replace(file.toRealPath(), text, edited.version());
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
        return new Text(edited.path(), lines, Fingerprint.sha256(text));
    }

    private static void replace(Path file, String text, String version) throws IOException {
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = Files.createTempFile(file.getParent(), ".saving", ".tmp");
        try {
            Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            if (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            // Last of all, to leave another editor the least time to come between.
            if (!Fingerprint.sha256(read(file)).equals(version)) {
                throw new Refusal(
                        HttpStatus.CONFLICT,
                        "the file has changed on disk since it was opened, so it was not overwritten");
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Unlike a {@link SourceText}, with every character as it is. */
    private static String read(Path file) {
        try (Reader reader = new TextDecoder(new ByteArrayInputStream(Files.readAllBytes(file)), Optional.empty())) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }
}
