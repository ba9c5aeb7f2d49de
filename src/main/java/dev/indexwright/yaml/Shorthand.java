package dev.indexwright.yaml;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Rewrites two short forms as the long ones that versions and overlays work on. Every value keeps its place in its file. */
public final class Shorthand {
    private static final Set<String> DATED_LISTS = Set.of("rules", "capping", "measures", Versions.KEY);

    private Shorthand() {}

    /** {@code measures} become a list of items with ids, like rules, and {@code from: D} becomes after the day before D. */
    public static Mapping expand(Mapping document) {
        Mapping listed = document.entry("measures")
                .filter(entry -> !(entry.value() instanceof Scalar none && none.isBlank()))
                .map(entry -> document.with(
                        entry.key(),
                        new Sequence(
                                entry.value().asMapping().entries().stream()
                                        .<YamlNode>map(Shorthand::measure)
                                        .toList(),
                                entry.value().location())))
                .orElse(document);
        return dated("", listed).asMapping();
    }

    private static Mapping measure(Mapping.Entry entry) {
        Scalar name = entry.key();
        Mapping item = new Mapping(List.of(new Mapping.Entry(name.saying("id"), name)), name.location());
        if (entry.value() instanceof Scalar formula) {
            return formula.isBlank()
                    ? item.with(name.saying("remove"), name.saying("true"))
                    : item.with(name.saying("is"), formula);
        }
        Mapping settings = entry.value().asMapping();
        return item.overlaidWith(settings.entry(Versions.KEY)
                .map(versions -> settings.with(
                        versions.key(),
                        new Sequence(
                                versions.value().asList().stream()
                                        .<YamlNode>map(
                                                version -> renamed(version.asMapping(), "value", "is", value -> value))
                                        .toList(),
                                versions.value().location())))
                .orElse(settings));
    }

    private static YamlNode dated(String key, YamlNode node) {
        if (node instanceof Sequence list) {
            return new Sequence(
                    list.items().stream()
                            .map(item -> dated(
                                    "",
                                    DATED_LISTS.contains(key) && item instanceof Mapping version
                                            ? withoutFrom(version)
                                            : item))
                            .toList(),
                    list.location());
        }
        return node instanceof Mapping mapping
                ? new Mapping(
                        mapping.entries().stream()
                                .map(entry -> new Mapping.Entry(entry.key(), dated(entry.name(), entry.value())))
                                .toList(),
                        mapping.location())
                : node;
    }

    private static Mapping withoutFrom(Mapping item) {
        if (item.has("from") && item.has("after")) {
            throw item.get("from")
                    .orElseThrow()
                    .error("give 'from' or 'after', and not both", "'from' includes its day, and 'after' does not");
        }
        return renamed(
                item,
                "from",
                "after",
                date -> date.asScalar()
                        .saying(date.asScalar().date().minusDays(1).toString()));
    }

    private static Mapping renamed(Mapping item, String key, String to, UnaryOperator<YamlNode> change) {
        return item.entry(key)
                .map(entry -> item.without(List.of(key)).with(entry.key().saying(to), change.apply(entry.value())))
                .orElse(item);
    }

    /** The dates that a file, as it is written, gives as {@code after}. */
    public static Stream<Scalar> afterDates(YamlNode node) {
        if (node instanceof Sequence list) {
            return list.items().stream()
                    .flatMap(item -> Stream.concat(
                            Stream.of(item)
                                    .filter(Mapping.class::isInstance)
                                    .flatMap(version -> version.asMapping().get("after").stream())
                                    .map(YamlNode::asScalar),
                            afterDates(item)));
        }
        return node instanceof Mapping mapping
                ? mapping.entries().stream()
                        .flatMap(entry -> afterDates(
                                entry.name().equals("measures") && entry.value() instanceof Mapping measures
                                        ? new Sequence(
                                                measures.entries().stream()
                                                        .map(Mapping.Entry::value)
                                                        .toList(),
                                                measures.location())
                                        : entry.value()))
                : Stream.empty();
    }
}
