package dev.indexwright.web.project;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.source.TextDecoder;
import dev.indexwright.web.http.Refusal;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;

/** Writes a project's text files in one step, and never over someone else's work. Each method that writes gives the file's new version. */
public final class TextFiles {
    private TextFiles() {}

    /** Unlike a {@link SourceText}, with every character as it is. */
    public static String read(Path file) {
        try (Reader reader = new TextDecoder(new ByteArrayInputStream(Files.readAllBytes(file)), Optional.empty())) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }

    public static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }

    public static String create(Path file, String text) {
        try {
            Files.writeString(
                    file, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC, StandardOpenOption.WRITE);
            return Fingerprint.sha256(text);
        } catch (FileAlreadyExistsException e) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "there is a file " + file.getFileName() + " already, and it was not overwritten");
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }

    /** The file becomes UTF-8, and keeps its line ends and permissions. */
    public static String replace(Path file, String edited, String version) {
        String lines = withLineFeeds(edited);
        String text = read(file).contains("\r\n") ? lines.replace("\n", "\r\n") : lines;
        try {
            swap(file.toRealPath(), text, version);
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
        return Fingerprint.sha256(text);
    }

    public static String withLineFeeds(String text) {
        return text.replaceAll("\r\n?", "\n");
    }

    private static void swap(Path file, String text, String version) throws IOException {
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
}
