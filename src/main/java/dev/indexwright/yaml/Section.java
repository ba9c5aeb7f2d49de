package dev.indexwright.yaml;

import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.text.Keyword;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads a mapping whose keys are known. A fault is recorded and the reading goes on, so that all are reported. */
public final class Section {

    private final Mapping mapping;
    private final String title;
    private final Problems problems;

    /** Keys for which a misspelling was reported, so that their absence is not reported too. */
    private final Set<String> misspelt = new HashSet<>();

    /** The title is what messages call the section, such as {@code rule minimum-par}. */
    public Section(YamlNode node, String title, List<String> keys, Problems problems) {
        this.mapping = node.asMapping();
        this.title = title;
        this.problems = problems;
        for (Mapping.Entry entry : mapping.entries()) {
            if (!keys.contains(entry.name())) {
                Suggestions.closest(entry.name(), keys).ifPresent(misspelt::add);
                problems.error(
                        entry.key().location(),
                        "unknown key '" + entry.name() + "' in " + title,
                        misplaced(entry, keys).orElseGet(() -> Suggestions.hint(entry.name(), keys)));
            }
        }
    }

    /** A line that is indented too little is still YAML, but its key is then one of the part around its own. */
    private Optional<String> misplaced(Mapping.Entry entry, List<String> keys) {
        int place = mapping.entries().indexOf(entry);
        return Optional.of(mapping.entries().get(Math.max(0, place - 1)))
                .filter(above -> place > 0
                        && keys.contains(above.name())
                        && Suggestions.closest(entry.name(), keys).isEmpty())
                .filter(above -> !(above.value() instanceof Scalar)
                        && above.value().location().line()
                                > above.key().location().line())
                .map(above -> ("if it belongs under '" + above.name() + "', it is indented too little; "
                                + Suggestions.hint(entry.name(), keys))
                        .replaceFirst("; $", ""));
    }

    public String title() {
        return title;
    }

    /** The section's id if it has one, for that is what a reader looks for; else its start. */
    public Location location() {
        return mapping.get("id").orElse(mapping).location();
    }

    public boolean has(String key) {
        return mapping.has(key) || misspelt.contains(key);
    }

    public <T> Optional<T> optional(String key, Function<YamlNode, T> reader) {
        return mapping.get(key).flatMap(node -> problems.attempt(() -> reader.apply(node)));
    }

    public <T> Optional<T> required(String key, Function<YamlNode, T> reader) {
        if (!has(key)) {
            error(title + " needs '" + key + "'");
        }
        return optional(key, reader);
    }

    public <T> Optional<T> optionalValue(String key, Function<Scalar, T> reader) {
        return optional(key, node -> reader.apply(node.asScalar()));
    }

    public <T> Optional<T> requiredValue(String key, Function<Scalar, T> reader) {
        return required(key, node -> reader.apply(node.asScalar()));
    }

    public String optionalText(String key) {
        return optionalValue(key, Scalar::text).orElse("");
    }

    public String requiredText(String key) {
        return requiredValue(key, Scalar::text).orElse("");
    }

    public <E extends Enum<E> & Keyword> E keyword(String key, E otherwise) {
        return optionalValue(key, value -> value.keyword(otherwise.getDeclaringClass()))
                .orElse(otherwise);
    }

    /** The items of a list that could be read; none if the key is absent. */
    public <T> List<T> list(String key, Function<YamlNode, Optional<T>> reader) {
        return optional(key, YamlNode::asList).orElse(List.of()).stream()
                .flatMap(item -> problems.attempt(() -> reader.apply(item)).flatMap(read -> read).stream())
                .toList();
    }

    /** Visits the pairs of a mapping whose keys are the user's to choose. */
    public void eachEntry(String key, Consumer<Mapping.Entry> reader) {
        optional(key, YamlNode::asMapping)
                .ifPresent(pairs -> pairs.entries().forEach(entry -> problems.check(() -> reader.accept(entry))));
    }

    public void error(String message) {
        problems.error(location(), message);
    }

    public void errorAt(String key, String message) {
        problems.error(mapping.get(key).orElse(mapping).location(), message);
    }
}
