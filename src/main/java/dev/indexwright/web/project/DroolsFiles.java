package dev.indexwright.web.project;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.RuleText;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The Drools that a draft runs. Listing it compiles and runs nothing, so the page can ask before any rule file is trusted. */
public record DroolsFiles(
        @JsonPropertyDescription("None while the text has errors.")
        List<RuleText> files,

        @JsonPropertyDescription(
                "The user's own files that a run would execute. A run of an edit also runs the saved file.")
        List<RuleText> own) {
    public static DroolsFiles of(Draft draft) {
        List<RuleText> files = rules(draft::load);
        return new DroolsFiles(
                files,
                Stream.concat(files.stream(), draft.isEdited() ? rules(draft::loadSaved).stream() : Stream.empty())
                        .filter(file -> file.origin() == RuleText.Origin.OWN)
                        .distinct()
                        .toList());
    }

    private static List<RuleText> rules(Supplier<Methodology> load) {
        return new Problems().attempt(() -> Indexwright.rules(load.get())).orElse(List.of());
    }
}
