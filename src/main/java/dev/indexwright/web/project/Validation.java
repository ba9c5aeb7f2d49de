package dev.indexwright.web.project;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.Indexwright;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.Scope;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.problem.Problems;
import dev.indexwright.web.http.Fault;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the editor needs after each change. */
public record Validation(
        List<Fault> problems,

        @JsonPropertyDescription("The top-level keys of its kind. None while the text has errors.")
        List<String> keys,

        @JsonPropertyDescription("What formulas may use. While the text has errors, only the standard names.")
        List<Validation.Word> names) {

    /** A name in the formula language, with the only values that it takes, if there are few. */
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
        Stream<Word> values = scope.names().stream()
                .map(name -> scope.table(name).isPresent()
                        ? new Word(name, "table", List.of())
                        : word(name, scope.find(name).orElseThrow()));
        return Stream.of(
                        values,
                        FormulaParser.functions().stream().map(name -> new Word(name, "function", List.of())),
                        scope.rules().stream().sorted().map(id -> new Word(id, "rule", List.of())))
                .flatMap(some -> some)
                .toList();
    }

    private static Word word(String name, Formula formula) {
        return new Word(
                name,
                formula.type().keyword(),
                formula instanceof Formula.Column column ? column.field().values() : List.of());
    }
}
