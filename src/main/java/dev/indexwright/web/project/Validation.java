package dev.indexwright.web.project;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.Indexwright;
import dev.indexwright.condition.Scope;
import dev.indexwright.field.Fields;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.problem.Problems;
import dev.indexwright.web.http.Fault;
import dev.indexwright.yaml.Mapping;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the editor needs after each change. */
public record Validation(
        List<Fault> problems,

        @JsonPropertyDescription("The top-level keys of its kind. None while the text has errors.")
        List<String> keys,

        @JsonPropertyDescription("What conditions may use. While the text has errors, only the standard names.")
        List<Validation.Word> names) {

    /** A name in the condition language, with the only values that it takes, if there are few. */
    public record Word(String name, String type, List<String> values) {}

    public static Validation of(Draft draft, Project project) {
        Problems problems = new Problems();
        problems.check(() -> Indexwright.validate(draft.load()).forEach(problems::add));
        Optional<Definition> definition = problems.hasErrors() ? Optional.empty() : Optional.of(draft.definition());
        return new Validation(
                Fault.of(problems.list(), project.folder()),
                definition.map(known -> MethodologyReader.keys(known.kind())).orElse(List.of()),
                names(definition));
    }

    private static List<Word> names(Optional<Definition> definition) {
        Scope scope = definition
                .map(known -> known.family() instanceof HoldingFamily family
                        ? family.editions().latest().scope()
                        : null)
                .orElseGet(() -> Kinds.all().stream()
                        .flatMap(kind -> kind.scope().stream())
                        .findFirst()
                        .orElseThrow());
        Fields fields = scope.fields();
        Stream<Word> tables = definition
                .flatMap(known -> known.editions().latest().get("tables"))
                .stream()
                .flatMap(node -> node instanceof Mapping all ? all.entries().stream() : Stream.empty())
                .map(table -> new Word(table.name(), "table", List.of()));
        return Stream.of(
                        fields.all().stream()
                                .map(field ->
                                        new Word(field.name(), field.type().keyword(), field.values())),
                        scope.supplied().stream()
                                .map(name ->
                                        new Word(name.keyword(), name.type().keyword(), List.<String>of())),
                        Stream.of(new Word(Scope.PRICED_BETWEEN, "function", List.of())),
                        tables)
                .flatMap(some -> some)
                .distinct()
                .toList();
    }
}
