package dev.indexwright.yaml;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.time.Dated;
import dev.indexwright.time.Validity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Splits a document at every date on which something in it changes. Each edition is a plain document without versions,
 * so any setting can be dated and no reader needs to know.
 */
public final class Versions {

    static final String KEY = "versions";

    private static final List<String> DATE_KEYS = List.of("after", "until");

    /** Lists whose items may come and go. */
    static final Set<String> RULE_LISTS = Set.of("rules", "capping", "measures");

    /** What identifies a methodology, a series or a column, and so is the same at all times. */
    static final Set<String> TIMELESS = Set.of(
            "format",
            "kind",
            "fields",
            "calendars",
            "defaults",
            "assumptions",
            "id",
            "parent",
            "base",
            "first_value_date",
            "last_value_date",
            "launch_date",
            "publish",
            "formula",
            "underlying",
            "horizon_days",
            "range_months",
            "components",
            "rate",
            "rate_basis",
            "of",
            "type",
            "ticker",
            "aliases",
            "currency",
            "return",
            "factor_suffix");

    private final Problems problems;
    private final NavigableSet<LocalDate> changes = new TreeSet<>();

    private Versions(Problems problems) {
        this.problems = problems;
    }

    public static Dated<Mapping> editions(Mapping document, Problems problems) {
        Versions versions = new Versions(problems);
        NavigableSet<LocalDate> ends = new TreeSet<>(Set.of(LocalDate.MAX));
        NavigableMap<LocalDate, Mapping> editions = new TreeMap<>();
        // Resolving one edition can reveal dates that are nested in its versions.
        while (editions.size() < ends.size()) {
            List.copyOf(ends).forEach(end -> editions.computeIfAbsent(end, day -> versions.resolveKeys(document, day)));
            ends.addAll(versions.changes);
        }
        return new Dated<>(editions.entrySet().stream()
                .map(edition -> new Dated.Version<>(
                        new Validity(
                                Objects.requireNonNullElse(ends.lower(edition.getKey()), LocalDate.MIN),
                                edition.getKey()),
                        edition.getValue()))
                .toList());
    }

    /** The span that an item's {@code after} and {@code until} give. */
    public static Validity validity(Mapping item) {
        Validity validity = new Validity(
                item.get("after").map(date -> date.asScalar().date()).orElse(LocalDate.MIN),
                item.get("until").map(date -> date.asScalar().date()).orElse(LocalDate.MAX));
        if (!validity.after().isBefore(validity.until())) {
            throw item.get("until").orElseThrow().error("'until' must be later than 'after'");
        }
        return validity;
    }

    private Mapping resolveKeys(Mapping mapping, LocalDate day) {
        List<Mapping.Entry> entries = new ArrayList<>();
        for (Mapping.Entry entry : mapping.entries()) {
            problems.attempt(() -> resolve(entry, day))
                    // A version without a value leaves the setting out for its span.
                    .filter(value ->
                            !(entry.value() instanceof Mapping && value instanceof Scalar none && none.isBlank()))
                    .ifPresent(value -> entries.add(new Mapping.Entry(entry.key(), value)));
        }
        return new Mapping(entries, mapping.location());
    }

    private YamlNode resolve(Mapping.Entry entry, LocalDate day) {
        YamlNode value = entry.value();
        if (value instanceof Mapping setting && setting.has(KEY)) {
            if (TIMELESS.contains(entry.name()) || Set.of("indices", "variants").contains(entry.name())) {
                throw entry.key().error("'" + entry.name() + "' cannot have versions");
            }
            Mapping version = choose(setting, day).orElseThrow(() -> gap(entry, day));
            value = version.get("value").orElse(version.without(DATE_KEYS));
        }
        if (TIMELESS.contains(entry.name())) {
            return value;
        }
        if (value instanceof Sequence list) {
            List<YamlNode> items = new ArrayList<>();
            for (YamlNode item : list.items()) {
                problems.check(() -> resolveItem(item, RULE_LISTS.contains(entry.name()), day)
                        .ifPresent(items::add));
            }
            return new Sequence(items, list.location());
        }
        return value instanceof Mapping mapping ? resolveKeys(mapping, day) : value;
    }

    private Optional<YamlNode> resolveItem(YamlNode item, boolean isRule, LocalDate day) {
        if (!(item instanceof Mapping mapping)) {
            return Optional.of(item);
        }
        if (isRule && !noted(mapping).governs(day)) {
            return Optional.empty();
        }
        Optional<Mapping> version = isRule && mapping.has(KEY) ? choose(mapping, day) : Optional.of(mapping);
        return version.map(chosen -> resolveKeys(chosen, day));
    }

    /** The version that governs the day, laid over the keys that all versions share. */
    private Optional<Mapping> choose(Mapping owner, LocalDate day) {
        List<Mapping> versions = owner.get(KEY).orElseThrow().asList().stream()
                .map(YamlNode::asMapping)
                .toList();
        if (versions.isEmpty()) {
            throw owner.get(KEY).orElseThrow().error("'versions' is empty");
        }
        for (int later = 0; later < versions.size(); later++) {
            check(versions.get(later), versions.subList(0, later));
        }
        return versions.stream()
                .filter(version -> validity(version).governs(day))
                .findFirst()
                .map(version -> Overlay.withoutReplacedTest(owner.without(List.of(KEY)), version)
                        .overlaidWith(version));
    }

    private void check(Mapping version, List<Mapping> earlier) {
        Validity span = noted(version);
        for (Mapping other : earlier) {
            if (validity(other).overlaps(span)) {
                problems.error(
                        version.location(),
                        "this version overlaps the one at " + other.location(),
                        "end one with 'until' on the date that the other has as 'after', or on the day before its 'from'");
            }
        }
        if (version.has("value")) {
            new Section(version, "a version", List.of("after", "until", "value"), problems);
        }
    }

    private Validity noted(Mapping item) {
        Validity validity = validity(item);
        Stream.of(validity.after(), validity.until())
                .filter(date -> !date.equals(LocalDate.MIN))
                .forEach(changes::add);
        return validity;
    }

    private static InputException gap(Mapping.Entry setting, LocalDate day) {
        String when = day.equals(LocalDate.MAX) ? "after the last one ends" : "on " + day;
        return setting.key()
                .error(
                        "no version of '" + setting.name() + "' applies " + when,
                        "a setting's versions must cover all time");
    }
}
