package dev.indexwright.yaml;

import dev.indexwright.source.Fingerprint;
import dev.indexwright.time.Dated;
import dev.indexwright.time.Validity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A document as a flat list of settings, each under the path of ids that leads to it, so that two can be compared. */
public final class Outline {

    public static final String STEP = " > ";

    /** They say where a document came from, or when it applies, and not what it says. */
    private static final Set<String> LEFT_OUT = Set.of("format", "extends", "id", "after", "until");

    /** Small mappings that read best on one line. */
    private static final Set<String> INLINE = Set.of("base", "top", "prefer");

    /** One setting. {@code where} is like {@code indices > short > rules > state}, and empty at the top. */
    public record Place(String where, String key) {}

    private final Map<Place, String> settings = new LinkedHashMap<>();

    private Outline() {}

    /** In the order written. */
    public static Map<Place, String> of(Mapping document) {
        Outline outline = new Outline();
        outline.add("", document);
        return outline.settings;
    }

    /** Each setting's values through time. A setting has no version for a span in which it is absent. */
    public static Map<Place, List<Dated.Version<String>>> of(Dated<Mapping> editions) {
        Map<Place, List<Dated.Version<String>>> history = new LinkedHashMap<>();
        // The latest edition goes first, to set the order.
        of(editions.latest()).keySet().forEach(place -> history.put(place, new ArrayList<>()));
        for (Dated.Version<Mapping> edition : editions.versions()) {
            of(edition.value())
                    .forEach((place, value) -> extend(
                            history.computeIfAbsent(place, key -> new ArrayList<>()), edition.validity(), value));
        }
        return history;
    }

    private static void extend(List<Dated.Version<String>> versions, Validity span, String value) {
        LocalDate after = span.after();
        int last = versions.size() - 1;
        if (last >= 0
                && versions.get(last).value().equals(value)
                && versions.get(last).validity().until().equals(after)) {
            after = versions.remove(last).validity().after();
        }
        versions.add(new Dated.Version<>(new Validity(after, span.until()), value));
    }

    /** Such as {@code 5 (until 2017-10-02); 6 (after 2017-10-02)}. */
    public static String text(List<Dated.Version<String>> versions) {
        return versions.stream()
                .map(version -> version.value()
                        + (version.validity().equals(Validity.ALWAYS) ? "" : " (" + version.validity() + ")"))
                .collect(Collectors.joining("; "));
    }

    private void add(String where, Mapping mapping) {
        for (Mapping.Entry entry : mapping.without(LEFT_OUT).entries()) {
            String inner = where.isEmpty() ? entry.name() : where + STEP + entry.name();
            if (entry.value() instanceof Mapping part && !INLINE.contains(entry.name())) {
                add(inner, part);
            } else if (entry.value() instanceof Sequence list
                    && list.items().stream().allMatch(item -> item instanceof Mapping part && part.has("id"))) {
                list.items().forEach(item -> add(inner + STEP + item.asMapping().textOf("id"), item.asMapping()));
            } else {
                settings.put(new Place(where, entry.name()), inline(entry.value()) + contents(entry));
            }
        }
    }

    /** A rule file can change while its name stays. */
    private static String contents(Mapping.Entry entry) {
        return entry.name().equals("drl") && entry.value() instanceof Scalar name
                ? name.file()
                        .map(file ->
                                ", SHA-256 " + Fingerprint.of(file).sha256().substring(0, 8))
                        .orElse("")
                : "";
    }

    /** On one line. */
    public static String inline(YamlNode node) {
        if (node instanceof Scalar scalar) {
            return scalar.text().replaceAll("\\s+", " ");
        }
        if (node instanceof Sequence list) {
            String between = list.items().stream().allMatch(Scalar.class::isInstance) ? ", " : "; ";
            return list.items().stream().map(Outline::inline).collect(Collectors.joining(between));
        }
        return node.asMapping().entries().stream()
                .map(entry -> entry.name() + " "
                        + (entry.value() instanceof Mapping
                                ? "(" + inline(entry.value()) + ")"
                                : inline(entry.value())))
                .collect(Collectors.joining(", "));
    }
}
