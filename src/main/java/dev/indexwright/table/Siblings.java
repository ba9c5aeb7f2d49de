package dev.indexwright.table;

import dev.indexwright.problem.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Asks a table's other files how a column is written. A file of one day's prices cannot show which part is the day. */
final class Siblings<C> {

    /** Enough daily files to pass the 13th of a month. */
    private static final int MOST_ASKED = 40;

    private record Question(List<String> titles, String column) {}

    private final Layout layout;
    private final List<Part> parts;
    private final Map<Question, Optional<Evidence<C>>> answers = new HashMap<>();

    Siblings(Layout layout, List<Part> parts) {
        this.layout = layout;
        this.parts = parts;
    }

    /** Only files with the same header count, and all that say anything must agree. */
    Optional<Evidence<C>> ask(Survey<C> survey, Header header, int column, Set<C> open) {
        List<String> titles = header.heading().titles();
        return answers.computeIfAbsent(new Question(titles, header.title(column)), question -> {
            List<Evidence<C>> all = new ArrayList<>();
            for (Part part : parts.subList(0, Math.min(parts.size(), MOST_ASKED))) {
                // A file's own faults are reported when its turn comes.
                new Problems().check(() -> {
                    try (OpenPart other = OpenPart.of(layout, part, bytes -> {})) {
                        if (other.header().heading().titles().equals(titles)) {
                            other.header().bindings().stream()
                                    .filter(binding -> binding.title().equals(question.column()))
                                    .findFirst()
                                    .flatMap(binding -> survey.ofSample(other, binding, open))
                                    .ifPresent(all::add);
                        }
                    }
                });
            }
            return survey.unanimous(all);
        });
    }
}
