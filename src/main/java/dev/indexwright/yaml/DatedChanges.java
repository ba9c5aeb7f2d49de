package dev.indexwright.yaml;

import dev.indexwright.time.Validity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Applies an overlay's change to a rule for only some dates, and leaves the rule as it was on the others. */
final class DatedChanges {

    private static final List<String> DATES = List.of("after", "until");

    private DatedChanges() {}

    /** Dates on their own only limit the rule's life. With anything else, they say when that applies. */
    static boolean areIn(Mapping changes) {
        boolean saysMore =
                !changes.without(List.of("id", "after", "until")).entries().isEmpty();
        return changes.has(Versions.KEY) || (saysMore && DATES.stream().anyMatch(changes::has));
    }

    /** The rule as several items with one id, each for its own span. An earlier overlay may have made it one of several such items already. */
    static List<YamlNode> apply(
            Mapping rule,
            List<YamlNode> namesakes,
            Mapping changes,
            BiFunction<Mapping, Mapping, Optional<Mapping>> change) {
        Mapping shared = changes.without(List.of(Versions.KEY));
        List<Mapping> versions = changes.get(Versions.KEY).map(YamlNode::asList).orElse(List.of(shared)).stream()
                .map(version -> shared.overlaidWith(version.asMapping()))
                .sorted(Comparator.comparing(
                        version -> Versions.validity(version).after()))
                .toList();
        List<YamlNode> pieces = new ArrayList<>();
        Optional<Mapping> rest = Optional.of(rule);
        for (Mapping version : versions) {
            Optional<Mapping> before = rest;
            version.entry("after")
                    .flatMap(start -> before.flatMap(old -> limit(old, "until", start)))
                    .ifPresent(pieces::add);
            change.apply(rule.without(DATES), version)
                    .flatMap(changed -> apart(changed, rule, namesakes))
                    .ifPresent(pieces::add);
            rest = version.entry("until").flatMap(end -> limit(rule, "after", end));
        }
        rest.ifPresent(pieces::add);
        return pieces;
    }

    /** A changed item, kept off the days of the items before and after the one that it was made from. */
    private static Optional<Mapping> apart(Mapping changed, Mapping rule, List<YamlNode> namesakes) {
        Validity own = Versions.validity(rule);
        List<Validity> others = namesakes.stream()
                .map(item -> Versions.validity(item.asMapping()))
                .toList();
        Optional<Mapping> kept = Optional.of(changed);
        if (others.stream().anyMatch(other -> !other.until().isAfter(own.after()))) {
            kept = kept.flatMap(item -> limit(item, "after", rule.entry("after").orElseThrow()));
        }
        if (others.stream().anyMatch(other -> !other.after().isBefore(own.until()))) {
            kept = kept.flatMap(item -> limit(item, "until", rule.entry("until").orElseThrow()));
        }
        return kept;
    }

    /** The rule with one end of its life brought in to a date; empty if that leaves it no days. */
    private static Optional<Mapping> limit(Mapping rule, String key, Mapping.Entry date) {
        Validity life = Versions.validity(rule);
        LocalDate day = date.value().asScalar().date();
        Validity kept = key.equals("until") ? new Validity(LocalDate.MIN, day) : new Validity(day, LocalDate.MAX);
        if (!life.overlaps(kept)) {
            return Optional.empty();
        }
        Scalar name = date.key().saying(key);
        return Optional.of(
                day.isAfter(life.after()) && day.isBefore(life.until()) ? rule.with(name, date.value()) : rule);
    }
}
