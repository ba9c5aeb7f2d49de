package dev.indexwright.run.reconcile;

import com.fasterxml.jackson.databind.JsonNode;
import dev.indexwright.kind.Definition;
import dev.indexwright.methodology.Assumption;
import dev.indexwright.output.Json;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.Shipped;
import dev.indexwright.source.SourceText;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Sequence;
import dev.indexwright.yaml.YamlNode;
import dev.indexwright.yaml.YamlParser;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The other values that a methodology's assumptions could have. */
final class Alternatives {

    private final Definition methodology;
    private final JsonNode schema = Json.read(
            SourceText.read(Shipped.folder("methodologies").resolve("methodology.schema.json"))
                    .text(),
            JsonNode.class);

    /** A change to lay over the methodology, and the same in words. */
    record Alternative(String assumption, String words, Mapping change) {}

    Alternatives(Definition methodology) {
        this.methodology = methodology;
    }

    /** Those that an assumption lists, and every other word that its setting can take. */
    List<Alternative> of(Assumption assumption) {
        Stream<String> byWord = Stream.of(assumption.setting().split(";", -1))
                .map(path -> Stream.of(path.split(">", -1))
                        .map(step -> Stream.of(step.split(",", -1))
                                .map(String::strip)
                                .toList())
                        .toList())
                .flatMap(
                        path -> changes(path, Optional.of(methodology.editions().latest())));
        Map<String, Alternative> all = new LinkedHashMap<>();
        Stream.concat(
                        assumption.alternatives().stream(),
                        byWord.map(text ->
                                YamlParser.parse(new SourceText(assumption.id(), Path.of(""), text), new Problems())))
                .forEach(change ->
                        all.putIfAbsent(words(change), new Alternative(assumption.id(), words(change), change)));
        return List.copyOf(all.values());
    }

    /** Each is a YAML mapping on one line. A step of the path is some keys, or the ids of some items of a list. */
    private Stream<String> changes(List<List<String>> path, Optional<YamlNode> node) {
        List<List<String>> rest = path.subList(1, path.size());
        if (node.orElse(null) instanceof Sequence list) {
            List<Mapping> items = list.items().stream()
                    .filter(Mapping.class::isInstance)
                    .map(YamlNode::asMapping)
                    .filter(item -> item.has("id"))
                    .toList();
            boolean named = !rest.isEmpty()
                    && items.stream().anyMatch(item -> path.get(0).contains(item.textOf("id")));
            return items.stream()
                    .filter(item -> !named || path.get(0).contains(item.textOf("id")))
                    .flatMap(item -> changes(named ? rest : path, Optional.of(item))
                            .map(change ->
                                    "[{id: " + Source.quoted(item.textOf("id")) + ", " + change.substring(1) + "]"));
        }
        return path.get(0).stream().filter(key -> key.matches("\\w+")).flatMap(key -> {
            Optional<YamlNode> value = node.filter(Mapping.class::isInstance)
                    .flatMap(keys -> keys.asMapping().get(key));
            Stream<String> values = rest.isEmpty()
                    ? schema.findValues(key).stream()
                            .flatMap(this::choices)
                            .distinct()
                            .filter(word -> !(value.orElse(null) instanceof Scalar now
                                    && now.text().equals(word)))
                            .map(Source::quoted)
                    : changes(rest, value);
            return values.map(text -> "{" + key + ": " + text + "}");
        });
    }

    /** The words that a part of the schema allows. */
    private Stream<String> choices(JsonNode allowed) {
        String reference = allowed.path("$ref").asText();
        return Stream.of(
                        allowed.path("enum").valueStream().map(JsonNode::asText),
                        allowed.path("type").asText().equals("boolean")
                                ? Stream.of("true", "false")
                                : Stream.<String>empty(),
                        allowed.path("anyOf").valueStream().flatMap(this::choices),
                        reference.isEmpty() ? Stream.<String>empty() : choices(schema.at(reference.substring(1))))
                .flatMap(some -> some);
    }

    private static String words(YamlNode node) {
        if (node instanceof Sequence list) {
            return list.items().stream().map(Alternatives::words).collect(Collectors.joining(", "));
        }
        if (node instanceof Mapping keys) {
            return (keys.has("id") ? keys.textOf("id") + " > " : "")
                    + keys.without(List.of("id", "says")).entries().stream()
                            .map(entry -> entry.name()
                                    + (entry.value() instanceof Scalar ? ": " : " > ")
                                    + words(entry.value()))
                            .collect(Collectors.joining(", "));
        }
        return ((Scalar) node).text();
    }
}
