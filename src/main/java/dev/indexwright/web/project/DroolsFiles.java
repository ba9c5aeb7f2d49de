package dev.indexwright.web.project;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.Indexwright;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.RuleText;
import java.util.List;

/** The Drools that a draft runs. Listing it compiles and runs nothing, so the page can ask before any rule file is trusted. */
public record DroolsFiles(
        @JsonPropertyDescription("None while the text has errors.")
        List<RuleText> files) {
    public static DroolsFiles of(Draft draft) {
        return new DroolsFiles(
                new Problems().attempt(() -> Indexwright.rules(draft.load())).orElse(List.of()));
    }
}
