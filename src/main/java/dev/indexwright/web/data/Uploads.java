package dev.indexwright.web.data;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.kind.Sample;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.table.TableFiles;
import dev.indexwright.text.Numbers;
import dev.indexwright.web.http.Refusal;
import dev.indexwright.web.project.Project;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Takes exports into the project. Only a table's file can be written in this way, so an upload is never code. */
public final class Uploads {
    public static final long MOST_BYTES = 200_000_000;

    private final Project project;

    /** Says where a file goes. Its bytes are the request's body. */
    public record Request(
            @JsonPropertyDescription("It is made if need be.")
            String folder,

            String name,

            @JsonPropertyDescription("Whether to overwrite a file of that name. Default: false.") @Nullable
            Boolean replace) {}

    /** A file that has been taken. */
    public record Stored(String path, long bytes) {}

    public Uploads(Project project) {
        this.project = project;
    }

    public Stored store(Request asked, InputStream content) {
        if (!TableFiles.isTable(asked.name()) || asked.name().matches("(?s).*[\\p{Cc}/\\\\:*].*")) {
            throw new Refusal(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "'" + asked.name()
                            + "' is not the name of a table's file: CSV, TSV, Excel, Parquet, JSON, XML, or a zip of one");
        }
        Path folder = project.place(asked.folder());
        if (Sample.isInvented(folder)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "'" + asked.folder()
                            + "' holds invented data, which must not be mixed with yours; choose another folder");
        }
        Path file = project.place(asked.folder() + "/" + asked.name());
        boolean replace = Boolean.TRUE.equals(asked.replace());
        checkFree(file, replace);
        try (OutputFolder out = OutputFolder.at(folder)) {
            out.write(asked.name(), bytes -> copy(content, bytes));
            synchronized (this) {
                checkFree(file, replace);
                out.commit();
            }
        }
        return new Stored(project.relative(file), file.toFile().length());
    }

    private void checkFree(Path file, boolean replace) {
        if (!replace && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new Refusal(HttpStatus.CONFLICT, "the project has a file " + project.relative(file) + " already");
        }
    }

    /** The declared length cannot be relied on: a body may come in chunks. */
    private static void copy(InputStream content, OutputStream file) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
            total += count;
            if (total > MOST_BYTES) {
                throw new Refusal(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "an upload may have at most " + Numbers.fixed((double) MOST_BYTES, 0)
                                + " bytes; copy a larger file into the folder yourself");
            }
            file.write(buffer, 0, count);
        }
    }
}
