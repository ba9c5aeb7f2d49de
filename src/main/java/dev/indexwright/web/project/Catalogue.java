package dev.indexwright.web.project;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.Indexwright;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.kind.Sample;
import dev.indexwright.kind.Tables;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.table.TableFiles;
import dev.indexwright.table.TableFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a project holds. */
public record Catalogue(
        String folder,
        String version,
        List<Catalogue.Entry> methodologies,
        List<String> data,
        List<String> ledgers,

        @JsonPropertyDescription("The data folders that hold invented data.")
        List<String> invented,

        @JsonPropertyDescription("Up to 500 files of tables that are in no data folder, such as official levels.")
        List<String> otherTables) {
    private static final int MOST_TABLES = 500;

    /** A methodology file. */
    public record Entry(
            String path,

            @JsonPropertyDescription("The data folder that is most likely meant for it.") @Nullable
            String data) {}

    public static Catalogue of(Project project) {
        List<Path> entries = project.entries();
        List<String> mainTables = Tables.with(TableFormat.Trait.MAIN);
        List<Path> data = entries.stream()
                .filter(entry -> TableFiles.marksData(entry, mainTables))
                .map(entry -> requireNonNull(entry.getParent()))
                .distinct()
                .toList();
        List<Path> methodologies = entries.stream()
                .filter(MethodologyFiles::isOne)
                .sorted(Comparator.comparing(
                        file -> !file.startsWith(project.folder().resolve("methodologies"))))
                .toList();
        return new Catalogue(
                project.folder().toString(),
                Indexwright.version(),
                methodologies.stream()
                        .map(file -> new Entry(
                                project.relative(file),
                                dataFor(file, data).map(project::relative).orElse(null)))
                        .toList(),
                data.stream().map(project::relative).toList(),
                entries.stream()
                        .filter(entry -> Project.hasExtension(entry, "ledger", "db", "sqlite"))
                        .map(project::relative)
                        .toList(),
                data.stream().filter(Sample::isInvented).map(project::relative).toList(),
                entries.stream()
                        .filter(entry -> TableFiles.isTable(String.valueOf(entry.getFileName()))
                                && !Project.hasExtension(entry, "schema.json", "xml")
                                && Files.isRegularFile(entry)
                                && data.stream()
                                        .noneMatch(
                                                folder -> entry.startsWith(folder) && !folder.equals(project.folder())))
                        .limit(MOST_TABLES)
                        .map(project::relative)
                        .toList());
    }

    /** The folder that is named after it or a file that it extends; else the nearest one named data; else the only one. */
    private static Optional<Path> dataFor(Path file, List<Path> folders) {
        List<SourceText> sources = new Problems()
                .attempt(() -> MethodologyReader.read(SourceText.read(file)).files())
                .orElseGet(() -> List.of(new SourceText("", file, "")));
        Stream<Path> named =
                sources.stream().flatMap(source -> folders.stream().filter(folder -> folder.endsWith(source.stem())));
        Stream<Path> beside = Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .flatMap(parent -> Stream.of(parent.resolve("data"), parent))
                .filter(folders::contains);
        return Stream.concat(named, beside)
                .findFirst()
                .or(() -> folders.stream().filter(only -> folders.size() == 1).findFirst());
    }
}
