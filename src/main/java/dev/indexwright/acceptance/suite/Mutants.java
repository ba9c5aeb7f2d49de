package dev.indexwright.acceptance.suite;

import dev.indexwright.output.Json;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Sequence;
import dev.indexwright.yaml.Versions;
import dev.indexwright.yaml.YamlNode;
import dev.indexwright.yaml.YamlParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Makes every mutant of one methodology file: each rule disabled, and each threshold, comparison and operator nudged. */
final class Mutants {

    /** What names or describes, and what holds no threshold. */
    private static final Set<String> LEFT_ALONE = Set.of(
            "format",
            "id",
            "name",
            "says",
            "source",
            "description",
            "notice",
            "assumptions",
            "base",
            "publish",
            "calendars",
            "defaults",
            "fields",
            "month",
            "series",
            "components",
            "inputs",
            "pairs",
            "ticker",
            "aliases",
            "parent",
            "from",
            "after",
            "until");

    /** For each key that holds a rule's test, a value with which no bond fails or is exempt. */
    private static final Map<String, String> DISABLED = Map.of(
            "require",
            "true",
            "exclude",
            "false",
            "where",
            "false",
            "unless",
            "false",
            "limit",
            "100%",
            "floor",
            "(0)",
            "count",
            "1000000000",
            "rebalance_when",
            "true");

    private static final Set<String> CONDITIONS = Set.of("require", "exclude", "where", "unless", "rebalance_when");

    /** They hold a number or a formula. A measure's own name is no key of these: its formula is taken as an {@code is}. */
    private static final Set<String> FORMULAS = Set.of("is", "by", "limit", "floor", "coverage", "weights");

    private static final Set<String> DAYS = Set.of("day", "reference", "announcement", "pricing");

    /** The other word that a setting could have. */
    private static final Map<String, String> OPPOSITES = Map.of(
            "weighting: quantities",
            "returns",
            "weighting: returns",
            "quantities",
            "interest: added",
            "compounded",
            "interest: compounded",
            "added",
            "disruption: continue",
            "wait",
            "disruption: wait",
            "continue",
            "date: expiry",
            "first-notice",
            "date: first-notice",
            "expiry");

    private final Map<String, Mutant> mutants = new LinkedHashMap<>();

    private Mutants() {}

    static List<Mutant> of(SourceText file) {
        Mutants found = new Mutants();
        found.visit(List.of(), "", YamlParser.parse(file, new Problems()));
        return List.copyOf(found.mutants.values());
    }

    private void visit(List<String> owners, String key, YamlNode node) {
        if (node instanceof Sequence list) {
            list.items().forEach(item -> visit(owners, key, item));
        } else if (node instanceof Mapping measures && key.equals("measures")) {
            measures.entries().forEach(measure -> visit(List.of(measure.name()), "is", measure.value()));
        } else if (node instanceof Mapping weights
                && key.equals("weights")
                && Stream.of("versions", "after", "until", "from").noneMatch(weights::has)) {
            weights.entries()
                    .forEach(weight -> visit(
                            Stream.concat(owners.stream(), Stream.of(weight.name()))
                                    .toList(),
                            key,
                            weight.value()));
        } else if (node instanceof Mapping mapping) {
            visitKeys(owners, key, mapping);
        } else {
            change(owners, key, (Scalar) node);
        }
    }

    private void visitKeys(List<String> owners, String key, Mapping mapping) {
        List<String> inner = Stream.concat(owners.stream(), Stream.of(mapping.textOf("id"), span(mapping)))
                .filter(name -> !name.isEmpty())
                .toList();
        if (key.equals("top") && mapping.has("count") && mapping.has("keep")) {
            disableBuffered(inner, mapping);
        }
        for (Mapping.Entry entry : mapping.without(LEFT_ALONE).entries()) {
            if (entry.name().equals("drl")) {
                add(inner, "disabled", entry.key().start(), entry.value().asScalar(), "require: true");
            } else {
                boolean isTable = key.equals("tables");
                visit(
                        isTable ? List.of(entry.name()) : inner,
                        entry.name().equals("value")
                                        || (key.equals("coverage")
                                                && entry.name().equals("of"))
                                ? key
                                : entry.name(),
                        entry.value());
            }
        }
    }

    /** A count cannot pass its buffer, so all its numbers are raised together. */
    private void disableBuffered(List<String> owners, Mapping top) {
        List<Scalar> ranks = top.entries().stream()
                .filter(entry -> Set.of("count", "enter", "keep").contains(entry.name()))
                .map(entry -> entry.value().asScalar())
                .toList();
        Scalar last = ranks.get(ranks.size() - 1);
        StringBuilder changed = new StringBuilder();
        int from = ranks.get(0).start();
        for (Scalar rank : ranks) {
            changed.append(last.source().text(), from, rank.start()).append(DISABLED.get("count"));
            from = rank.end();
        }
        add(owners, "disabled", ranks.get(0).start(), last, changed.toString());
    }

    private static String span(Mapping item) {
        return item.has("id")
                ? ""
                : ((item.has("from") ? "from " + item.textOf("from") + " " : "") + Versions.validity(item)).strip();
    }

    private void change(List<String> owners, String key, Scalar value) {
        String text = value.text().replaceAll("\\s+", " ");
        BiConsumer<String, String> add =
                (change, changed) -> add(owners, change, value.start(), value, Json.compact(changed));
        if (DISABLED.containsKey(key) && !text.isEmpty()) {
            add.accept(
                    key.equals("unless")
                            ? "without its exemption"
                            : key.equals("floor") ? "without its floor" : "disabled",
                    DISABLED.get(key));
        }
        otherWord(key, text)
                .ifPresent(
                        other -> add.accept((key.equals("weighting") ? "" : key + " ") + text + " -> " + other, other));
        if (key.equals("contracts")) {
            Nudges.ofMonthLetters(text).forEach(nudge -> add.accept(nudge.change(), nudge.text()));
        }
        if (DAYS.contains(key)) {
            Nudges.ofDay(text).forEach(moved -> add.accept(key + " " + text + " -> " + moved, moved));
        }
        if (CONDITIONS.contains(key)
                || (FORMULAS.contains(key) && Nudges.ofNumber(text, true).isEmpty())) {
            Nudges.ofFormula(text).forEach(nudge -> add.accept(nudge.change(), nudge.text()));
        } else {
            Nudges.ofNumber(text, true).forEach(moved -> add.accept(key + " " + text + " -> " + moved, moved));
        }
    }

    private static Optional<String> otherWord(String key, String text) {
        return Optional.ofNullable(OPPOSITES.get(key + ": " + text))
                .or(() -> Optional.of("market-value")
                        .filter(usual -> key.equals("weighting") && !text.equalsIgnoreCase(usual)));
    }

    private void add(List<String> owners, String change, int from, Scalar value, String replacement) {
        String source = value.source().text();
        // A block of text owns the line ends after it.
        int end = from + source.substring(from, value.end()).stripTrailing().length();
        String text = source.substring(0, from) + replacement + source.substring(end);
        mutants.putIfAbsent(
                text,
                new Mutant(
                        owners,
                        change,
                        Location.of(value.source().name(), value.location().line()),
                        text));
    }
}
