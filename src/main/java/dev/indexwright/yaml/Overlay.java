package dev.indexwright.yaml;

import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays one file over another. Mappings merge key by key, lists of items with ids merge by id, and the rest is replaced. */
public final class Overlay {

    /** A rule has one test, so a new one takes the place of the old whichever key each uses. */
    static final List<String> TEST_KEYS = List.of("require", "exclude", "drl", "top", "prefer");

    private static final List<String> WHOLE_ITEM_KEYS = List.of("id", "after", "until");

    private final Problems problems;

    public Overlay(Problems problems) {
        this.problems = problems;
    }

    public Mapping merge(Mapping base, Mapping over) {
        if (base.get(Versions.KEY).orElse(base) instanceof Sequence versions && !over.has(Versions.KEY)) {
            return mergeIntoVersions(base, versions, over);
        }
        Mapping merged = withoutReplacedTest(base, over);
        for (Mapping.Entry entry : over.entries()) {
            if (entry.value() instanceof Scalar scalar && scalar.isBlank()) {
                merged = merged.without(List.of(entry.name()));
            } else {
                YamlNode value = base.get(entry.name())
                        .map(old -> mergeValue(old, entry.value()))
                        .orElse(entry.value());
                merged = merged.with(entry.key(), value);
            }
        }
        return merged;
    }

    static Mapping withoutReplacedTest(Mapping base, Mapping over) {
        return TEST_KEYS.stream().anyMatch(over::has) ? base.without(TEST_KEYS) : base;
    }

    private YamlNode mergeValue(YamlNode base, YamlNode over) {
        if (base instanceof Mapping old && over instanceof Mapping changes) {
            return merge(old, changes);
        }
        if (base instanceof Sequence old && over instanceof Sequence changes && hasIds(changes)) {
            return mergeItems(old, changes);
        }
        return over;
    }

    /** A change to something that has versions is a change to each version; otherwise they would hide it. */
    private Mapping mergeIntoVersions(Mapping base, Sequence versions, Mapping over) {
        Mapping changes = over.without(WHOLE_ITEM_KEYS);
        List<YamlNode> changed = new ArrayList<>();
        for (YamlNode item : versions.items()) {
            Mapping version = item.asMapping();
            changed.add(version.entry("value")
                    .map(value -> version.with(value.key(), mergeValue(value.value(), changes)))
                    .orElseGet(() -> merge(version, changes)));
        }
        Mapping shared = merge(base.without(List.of(Versions.KEY)), over);
        return shared.with(base.entry(Versions.KEY).orElseThrow().key(), new Sequence(changed, versions.location()));
    }

    private Sequence mergeItems(Sequence base, Sequence over) {
        List<String> known = base.items().stream().map(Overlay::idOf).toList();
        List<YamlNode> items = new ArrayList<>(base.items());
        for (YamlNode item : over.items()) {
            Mapping changes = item.asMapping();
            String id = idOf(changes);
            if (known.contains(id)) {
                List<YamlNode> pieces =
                        items.stream().filter(old -> idOf(old).equals(id)).toList();
                items = items.stream()
                        .flatMap(old ->
                                idOf(old).equals(id) ? changeItem(old.asMapping(), pieces, changes) : Stream.of(old))
                        .collect(Collectors.toCollection(ArrayList::new));
            } else if (changes.has("remove")
                    || !(changes.has("says")
                            || changes.has("name")
                            || changes.has("type")
                            || changes.has("is")
                            || changes.has(Versions.KEY))) {
                problems.error(
                        changes.get("id").orElseThrow().location(),
                        "the extended file has no '" + id + "' to change",
                        Suggestions.hint(id, known));
            } else {
                items.add(changes);
            }
        }
        return new Sequence(items, over.location());
    }

    private Stream<? extends YamlNode> changeItem(Mapping item, List<YamlNode> pieces, Mapping changes) {
        return DatedChanges.areIn(changes)
                ? DatedChanges.apply(item, pieces, changes, this::changeOrRemove).stream()
                : changeOrRemove(item, changes).stream();
    }

    private Optional<Mapping> changeOrRemove(Mapping item, Mapping changes) {
        if (changes.get("remove").map(flag -> flag.asScalar().flag()).orElse(false)) {
            return Optional.empty();
        }
        if (item.has("says") || item.has(Versions.KEY)) {
            warnIfWordsAreStale(changes);
        }
        return Optional.of(merge(item, changes.without(List.of("remove"))));
    }

    private void warnIfWordsAreStale(Mapping changes) {
        if (!changes.has("says")
                && (Stream.of("limit", "floor", "is").anyMatch(changes::has)
                        || TEST_KEYS.stream().anyMatch(changes::has))) {
            problems.warning(
                    changes.get("id").orElseThrow().location(),
                    (changes.has("is") ? "measure " : "rule ") + idOf(changes) + " changes, but keeps its old wording",
                    "give it a new 'says'");
        }
    }

    private static boolean hasIds(Sequence list) {
        return !list.items().isEmpty()
                && list.items().stream().noneMatch(item -> idOf(item).isEmpty());
    }

    private static String idOf(YamlNode item) {
        return item instanceof Mapping mapping ? mapping.textOf("id") : "";
    }
}
