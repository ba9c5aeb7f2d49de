package dev.indexwright.methodology.read;

import dev.indexwright.methodology.Clause;
import dev.indexwright.problem.Problems;
import dev.indexwright.text.Keyword;
import dev.indexwright.time.Validity;
import dev.indexwright.yaml.Section;
import java.util.List;

/** Reads {@code rules} for a kind whose steps are fixed, where the list only puts them into words. */
final class StepReader {

    private StepReader() {}

    static <E extends Enum<E> & Keyword> List<Clause> read(Section methodology, Class<E> steps, Problems problems) {
        return methodology.list("rules", node -> {
            Section section = new Section(node, "a step of the calculation", List.of("id", "says", "source"), problems);
            String says = section.requiredText("says");
            return section.requiredValue("id", value -> value.keyword(steps))
                    .map(step -> new Clause(
                            step.keyword(), says, section.optionalText("source"), Validity.ALWAYS, section.location()));
        });
    }
}
