package dev.indexwright.yaml;

import static dev.indexwright.yaml.YamlWriter.pair;

import dev.indexwright.problem.InputException;
import dev.indexwright.time.Dated;
import dev.indexwright.time.Validity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** Writes the overlay that turns one methodology into another after the close of a day, and leaves the days before as they were. */
public final class OverlayWriter {
    private static final List<String> DATES = List.of("after", "until");
    private static final Set<String> OF_THE_FILE = Set.of("format", "extends");

    /** These bear on no earlier level, and most of them cannot have versions. */
    private static final Set<String> UNDATED =
            Set.of("name", "description", "source", "notice", "assumptions", "fields", "calendars");

    private static final Set<String> SERIES_LISTS = Set.of("indices", "variants");

    private final LocalDate day;

    /** With {@link LocalDate#MIN}, the change applies throughout. */
    public OverlayWriter(LocalDate day) {
        this.day = day;
    }

    /** Throws if something differs that cannot be given a date. Any description takes the place of the methodology's. */
    public String text(String base, Optional<String> description, Dated<Mapping> before, Dated<Mapping> after) {
        List<NodeTuple> pairs =
                new ArrayList<>(List.of(pair("format", YamlWriter.text("1")), pair("extends", YamlWriter.text(base))));
        description.ifPresent(words -> pairs.add(pair("description", YamlWriter.text(words))));
        List<String> passedOver = description.isPresent() ? List.of("description") : List.of();
        List<NodeTuple> changes =
                changes(before.map(each -> each.without(passedOver)), after.map(each -> each.without(passedOver)));
        if (changes.isEmpty()) {
            throw new InputException(
                    "the edit changes no rule or setting" + (day.equals(LocalDate.MIN) ? "" : " after " + day));
        }
        pairs.addAll(changes);
        return YamlWriter.write(YamlWriter.pairs(pairs));
    }

    private List<NodeTuple> changes(Dated<Mapping> before, Dated<Mapping> after) {
        List<NodeTuple> changes = new ArrayList<>();
        for (String key : names(before, after, each -> each.entries().stream().map(Mapping.Entry::name))) {
            Dated<Optional<YamlNode>> old = before.map(each -> each.get(key));
            Dated<Optional<YamlNode>> now = after.map(each -> each.get(key));
            if (!OF_THE_FILE.contains(key) && differ(old, now)) {
                change(key, old, now).ifPresent(value -> changes.add(pair(key, value)));
            }
        }
        return changes;
    }

    private Optional<Node> change(String key, Dated<Optional<YamlNode>> old, Dated<Optional<YamlNode>> now) {
        if (UNDATED.contains(key)) {
            return Optional.of(node(now.latest()));
        }
        if (Versions.TIMELESS.contains(key)) {
            throw new InputException(
                    now.latest().or(old::latest).orElseThrow().location(),
                    "'" + key + "' is the same at all times, so a change to it cannot have a date",
                    "save the edit as a methodology of its own");
        }
        if (!Versions.RULE_LISTS.contains(key) && !SERIES_LISTS.contains(key)) {
            return Optional.of(setting(old, now));
        }
        List<NodeTuple> items = new ArrayList<>();
        for (String id : names(old, now, list -> items(list).map(item -> item.textOf("id")))) {
            Function<Optional<YamlNode>, Optional<YamlNode>> item = list -> items(list)
                    .filter(each -> each.textOf("id").equals(id))
                    .<YamlNode>map(each -> each.without(DATES).without(List.of("id")))
                    .findFirst();
            if (differ(old.map(item), now.map(item))) {
                items.add(pair(
                        id,
                        YamlWriter.pairs(
                                SERIES_LISTS.contains(key)
                                        ? series(id, old.map(item), now.map(item))
                                        : rule(old.map(item), now.map(item)))));
            }
        }
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        key.equals("measures")
                                ? YamlWriter.pairs(items)
                                : YamlWriter.list(items.stream()
                                        .map(OverlayWriter::withId)
                                        .toList()));
    }

    private static Node withId(NodeTuple item) {
        return YamlWriter.pairs(Stream.concat(
                        Stream.of(pair("id", item.getKeyNode())),
                        ((MappingNode) item.getValueNode()).getValue().stream())
                .toList());
    }

    /** A setting's versions must cover all time, so the old ones are written out again. */
    private Node setting(Dated<Optional<YamlNode>> old, Dated<Optional<YamlNode>> now) {
        List<Node> versions = Stream.concat(
                        spans(old, new Validity(LocalDate.MIN, day)).stream(), spans(now, later()).stream())
                .<Node>map(span -> dated(span.validity(), Stream.of(pair("value", node(span.value())))))
                .toList();
        return YamlWriter.pairs(List.of(pair(Versions.KEY, YamlWriter.list(versions))));
    }

    private List<NodeTuple> series(String id, Dated<Optional<YamlNode>> old, Dated<Optional<YamlNode>> now) {
        if (now.latest().isEmpty()) {
            throw new InputException(
                    old.latest().orElseThrow().location(),
                    "'" + id + "' cannot be taken out after a date",
                    "give it a last_value_date, or save the edit as a methodology of its own");
        }
        return old.latest().isEmpty()
                ? YamlWriter.pairsOf(now.latest().orElseThrow().asMapping())
                : changes(
                        old.map(item -> item.orElseThrow().asMapping()),
                        now.map(item -> item.orElseThrow().asMapping()));
    }

    /** An overlay's rule is laid over the old one, so a key that it has lost is written without a value. */
    private List<NodeTuple> rule(Dated<Optional<YamlNode>> old, Dated<Optional<YamlNode>> now) {
        List<String> oldKeys = old.all().stream()
                .flatMap(Optional::stream)
                .flatMap(item -> item.asMapping().entries().stream())
                .map(Mapping.Entry::name)
                .filter(key -> !Overlay.TEST_KEYS.contains(key))
                .distinct()
                .toList();
        List<MappingNode> versions = spans(now, later()).stream()
                .filter(span -> span.value().isPresent() || !oldKeys.isEmpty())
                .map(span -> dated(
                        span.validity(),
                        span.value()
                                .map(YamlNode::asMapping)
                                .map(item -> Stream.concat(
                                        YamlWriter.pairsOf(item).stream(),
                                        oldKeys.stream()
                                                .filter(key -> !item.has(key))
                                                .map(key -> pair(key, YamlWriter.text("")))))
                                .orElseGet(() -> Stream.of(pair("remove", YamlWriter.text("true"))))))
                .toList();
        return versions.size() == 1
                ? versions.get(0).getValue()
                : List.of(pair(Versions.KEY, YamlWriter.list(versions)));
    }

    private static MappingNode dated(Validity span, Stream<NodeTuple> pairs) {
        Stream<NodeTuple> dates = Stream.concat(
                Stream.of(span.after())
                        .filter(date -> !date.equals(LocalDate.MIN))
                        .map(date -> pair("after", YamlWriter.text(date.toString()))),
                Stream.of(span.until())
                        .filter(date -> !date.equals(LocalDate.MAX))
                        .map(date -> pair("until", YamlWriter.text(date.toString()))));
        return YamlWriter.pairs(Stream.concat(dates, pairs).toList());
    }

    private Validity later() {
        return new Validity(day, LocalDate.MAX);
    }

    private boolean differ(Dated<Optional<YamlNode>> old, Dated<Optional<YamlNode>> now) {
        Function<Dated<Optional<YamlNode>>, List<String>> texts = history -> spans(history, later()).stream()
                .map(span -> span.validity() + written(span.value()))
                .toList();
        return !texts.apply(old).equals(texts.apply(now));
    }

    /** The versions within a span. Neighbours that say the same are one. */
    private static List<Dated.Version<Optional<YamlNode>>> spans(Dated<Optional<YamlNode>> history, Validity within) {
        List<Dated.Version<Optional<YamlNode>>> spans = new ArrayList<>();
        for (Dated.Version<Optional<YamlNode>> version : history.versions()) {
            if (version.validity().overlaps(within)) {
                boolean same = !spans.isEmpty()
                        && written(spans.get(spans.size() - 1).value()).equals(written(version.value()));
                LocalDate after = same
                        ? spans.remove(spans.size() - 1).validity().after()
                        : Collections.max(List.of(version.validity().after(), within.after()));
                spans.add(new Dated.Version<>(
                        new Validity(
                                after,
                                Collections.min(List.of(version.validity().until(), within.until()))),
                        version.value()));
            }
        }
        return spans;
    }

    private static <T> List<String> names(Dated<T> before, Dated<T> after, Function<T, Stream<String>> names) {
        return Stream.of(Stream.of(after.latest()), after.all().stream(), before.all().stream())
                .flatMap(some -> some)
                .flatMap(names)
                .distinct()
                .toList();
    }

    private static Stream<Mapping> items(Optional<YamlNode> list) {
        return list.filter(Sequence.class::isInstance).stream()
                .flatMap(node -> node.asList().stream())
                .map(YamlNode::asMapping);
    }

    private static Node node(Optional<YamlNode> value) {
        return value.map(YamlWriter::of).orElseGet(() -> YamlWriter.text(""));
    }

    private static String written(Optional<YamlNode> value) {
        return YamlWriter.write(node(value));
    }
}
