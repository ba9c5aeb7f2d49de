package dev.indexwright.web.data;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Tables;
import dev.indexwright.problem.Problems;
import dev.indexwright.run.DataSuggestion;
import dev.indexwright.source.Fence;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.source.SourceText;
import dev.indexwright.table.TableFiles;
import dev.indexwright.table.mapping.SourcesEditor;
import dev.indexwright.table.mapping.SourcesReader;
import dev.indexwright.web.http.Fault;
import dev.indexwright.web.http.Refusal;
import dev.indexwright.web.project.Draft;
import dev.indexwright.web.project.MethodologyFiles;
import dev.indexwright.web.project.Project;
import dev.indexwright.web.project.TextFiles;
import io.javalin.http.HttpStatus;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.YAMLException;

/** Tries out and saves a folder's {@code data.yaml}. */
public final class DataMaps {
    private final Project project;
    private final MethodologyFiles files;

    /** Asks how a folder is read. */
    public record Request(
            String data,

            @JsonPropertyDescription("Its own fields become columns of the table of securities.") @Nullable
            String methodology,

            @JsonPropertyDescription("Unsaved text to use in place of the methodology's.") @Nullable
            String methodologyText,

            @JsonPropertyDescription("Unsaved text to use in place of data.yaml.") @Nullable
            String text,

            @JsonPropertyDescription("A file of the folder to add entries for, by what its headers look like.")
            @Nullable
            String add,

            @JsonPropertyDescription("Made to the text, in order, before it is used.") @Nullable
            List<Change> changes) {
        public Request {
            changes = changes == null ? null : List.copyOf(changes);
        }
    }

    /** One change to an entry. */
    public record Change(
            String table,

            @JsonPropertyDescription("Its place among the table's entries, from 0; -1 makes a new one.")
            int entry,

            @JsonPropertyDescription(
                    "A key of data.yaml whose value is one text, such as file, sheet, columns, defaults or scale; empty takes the whole entry out.")
            String key,

            @JsonPropertyDescription("For a key that has a value for each column; otherwise empty.")
            String column,

            @JsonPropertyDescription("Empty takes the setting out.")
            String value) {
        public Change {
            Stream.of(table, key, column, value).forEach(Objects::requireNonNull);
        }
    }

    /** The text of a folder's {@code data.yaml}. */
    public record Text(
            String data,
            String text,

            @JsonPropertyDescription("Identifies the file as it was when read; empty if there was none.")
            String version) {}

    public DataMaps(Project project, MethodologyFiles files) {
        this.project = project;
        this.files = files;
    }

    public DataReading read(Request asked) {
        Path data = project.resolve(asked.data());
        Path file = mapOf(data);
        String saved = Files.exists(file) ? TextFiles.read(file) : "";
        Optional<Definition> methodology = Optional.ofNullable(asked.methodology())
                .map(path -> Draft.of(files, new Draft.Request(path, asked.methodologyText())))
                .flatMap(draft -> new Problems().attempt(draft::definition));
        SourceText text = SourceText.of(file.toString(), file, Objects.requireNonNullElse(asked.text(), saved));
        if (asked.add() != null || asked.changes() != null) {
            text = new SourceText(file.toString(), file, changed(text, asked, data, methodology));
        }
        DataReading reading =
                DataReading.of(project, data, text, Files.exists(file) ? Fingerprint.sha256(saved) : "", methodology);
        return asked.add() != null && reading.unread().contains(asked.add())
                ? reading.with(new Fault(
                        Fault.Severity.WARNING,
                        asked.add(),
                        0,
                        0,
                        0,
                        "its titles do not show which table it holds",
                        "choose the table, and then its columns"))
                : reading;
    }

    private String changed(SourceText text, Request asked, Path data, Optional<Definition> methodology) {
        SourcesReader.read(text, Tables.names(), new Problems());
        try {
            SourcesEditor editor = new SourcesEditor(text.text());
            if (asked.add() != null) {
                String name = asked.add();
                Path file = project.resolve(asked.data() + "/" + name);
                if (!DataReading.of(project, data, text, "", methodology).reads(project.relative(file))) {
                    new Problems()
                            .attempt(() -> DataSuggestion.guesses(file, name, methodology))
                            .orElse(List.of())
                            .forEach(guess -> editor.add(guess.table(), name, guess.sheet()));
                }
            }
            for (Change change : Objects.requireNonNullElse(asked.changes(), List.<Change>of())) {

                if (change.key().isEmpty()) {
                    editor.remove(change.table(), change.entry());
                } else {
                    editor.set(change.table(), change.entry(), change.key(), change.column(), change.value());
                }
            }
            return editor.text();
        } catch (YAMLException e) {
            throw new Refusal(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "this data.yaml is laid out in a way that the lists cannot change; edit its text instead");
        }
    }

    /** Text that is no sound {@code data.yaml} is refused, for it would stop every run. */
    public synchronized Text save(Text edited) {
        project.resolve(edited.data());
        Path file = mapOf(project.place(edited.data()));
        SourcesReader.read(SourceText.of(file.toString(), file, edited.text()), Tables.names(), new Problems());
        if (!edited.version().isEmpty() && !TableFiles.isMap(TextFiles.real(file))) {
            throw new Refusal(HttpStatus.FORBIDDEN, "this data.yaml is a link to another file");
        }
        return new Text(
                edited.data(),
                edited.text(),
                edited.version().isEmpty()
                        ? TextFiles.create(file, edited.text())
                        : TextFiles.replace(file, edited.text(), edited.version()));
    }

    private Path mapOf(Path data) {
        Path file = Stream.ofNullable(data.toFile().listFiles())
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(TableFiles::isMap)
                .findFirst()
                .orElse(data.resolve("data.yaml"));
        Fence.check(file);
        return file;
    }
}
