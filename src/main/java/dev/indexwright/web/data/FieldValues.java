package dev.indexwright.web.data;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Tables;
import dev.indexwright.run.Inspector;
import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Layout;
import dev.indexwright.table.TableFormat;
import dev.indexwright.web.project.Draft;
import dev.indexwright.web.project.MethodologyFiles;
import dev.indexwright.web.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that the text columns of a folder's securities have, for the editor to offer. */
public record FieldValues(List<FieldValues.OfField> fields) {
    private static final int MOST = 500;

    /** Asks for them. */
    public record Request(
            String data,
            String methodology,

            @JsonPropertyDescription("Unsaved text to use in place of the file's.") @Nullable
            String text) {}

    /** One column. */
    public record OfField(
            String name,

            @JsonPropertyDescription("The 500 commonest, commonest first.")
            List<String> values) {}

    public static FieldValues of(Project project, MethodologyFiles files, Request asked) {
        Optional<Definition> methodology =
                Optional.of(Draft.of(files, new Draft.Request(asked.methodology(), asked.text()))
                        .definition());
        Set<String> own = methodology.get().kind().tables().stream()
                .map(TableFormat::name)
                .collect(Collectors.toSet());
        try (DataFolder folder = Tables.folder(project.resolve(asked.data()))) {
            return new FieldValues(Tables.formats(methodology).stream()
                    .map(TableFormat::layout)
                    .filter(layout -> layout.form() == Layout.Form.OWN_FIELDS && own.contains(layout.name()))
                    .flatMap(layout -> count(layout, new Inspector(folder, methodology)))
                    .toList());
        }
    }

    private static Stream<OfField> count(Layout layout, Inspector inspector) {
        List<String> names = new ArrayList<>();
        Set<String> texts = layout.columns().stream()
                .filter(column -> column.type() == ColumnType.TEXT || column.type() == ColumnType.WORD)
                .map(Column::name)
                .collect(Collectors.toSet());
        Map<String, Map<String, Integer>> counts = new TreeMap<>();
        inspector.table(layout.name(), cells -> {
            if (names.isEmpty()) {
                names.addAll(cells);
            } else {
                IntStream.range(0, cells.size())
                        .filter(at ->
                                texts.contains(names.get(at)) && !cells.get(at).isEmpty())
                        .forEach(at -> counts.computeIfAbsent(names.get(at), name -> new TreeMap<>())
                                .merge(cells.get(at), 1, Integer::sum));
            }
        });
        return counts.entrySet().stream()
                .map(field -> new OfField(
                        field.getKey(),
                        field.getValue().entrySet().stream()
                                .sorted(Map.Entry.<String, Integer>comparingByValue()
                                        .reversed())
                                .limit(MOST)
                                .map(Map.Entry::getKey)
                                .toList()));
    }
}
