package dev.indexwright.yaml;

import dev.indexwright.problem.Location;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** YAML's {@code key: value} pairs, in the order written. */
public record Mapping(List<Entry> entries, Location location) implements YamlNode {

    /** One pair. */
    public record Entry(Scalar key, YamlNode value) {
        public String name() {
            return key.text();
        }
    }

    public Optional<Entry> entry(String key) {
        return entries.stream().filter(entry -> entry.name().equals(key)).findFirst();
    }

    public Optional<YamlNode> get(String key) {
        return entry(key).map(Entry::value);
    }

    public boolean has(String key) {
        return entry(key).isPresent();
    }

    /** The key's text, or empty text if it is absent or not a single value. */
    public String textOf(String key) {
        return get(key).orElse(this) instanceof Scalar scalar ? scalar.text() : "";
    }

    public Mapping without(Collection<String> keys) {
        return new Mapping(
                entries.stream().filter(entry -> !keys.contains(entry.name())).toList(), location);
    }

    /** With this pair in place of any that has its key. */
    public Mapping with(Scalar key, YamlNode value) {
        List<Entry> changed = new ArrayList<>(entries);
        entry(key.text())
                .ifPresentOrElse(
                        old -> changed.set(entries.indexOf(old), new Entry(key, value)),
                        () -> changed.add(new Entry(key, value)));
        return new Mapping(changed, location);
    }

    /** With each of the other's pairs in place of any that has its key. */
    Mapping overlaidWith(Mapping other) {
        Mapping merged = this;
        for (Entry entry : other.entries) {
            merged = merged.with(entry.key(), entry.value());
        }
        return merged;
    }
}
