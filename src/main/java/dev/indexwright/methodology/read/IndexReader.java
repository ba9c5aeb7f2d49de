package dev.indexwright.methodology.read;

import dev.indexwright.methodology.History;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Publication;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.ReturnType;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Inheriting;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a family's {@code indices}, and checks that they fit together. */
public final class IndexReader {
    /** Those that {@link #listing} reads. */
    public static final List<String> LISTING_KEYS =
            List.of("id", "name", "launch_date", "first_value_date", "base", "publish");

    private final Problems problems;
    private final Map<String, Scalar> ids = new HashMap<>();
    private final Map<String, Scalar> tickers = new HashMap<>();
    private final Map<String, Scalar> parents = new HashMap<>();

    public IndexReader(Problems problems) {
        this.problems = problems;
    }

    /** In the order written, except that a parent comes before its sub-indices. */
    List<IndexDefinition> indices(
            Section methodology, RuleReader rules, Function<ReturnType, Optional<String>> objection) {
        if (methodology
                .required("indices", YamlNode::asList)
                .filter(List::isEmpty)
                .isPresent()) {
            methodology.errorAt("indices", "a methodology needs at least one index");
        }
        Map<String, IndexDefinition> byId = new LinkedHashMap<>();
        methodology
                .list("indices", node -> index(node, rules, objection))
                .forEach(index -> byId.put(index.id(), index));
        Map<String, IndexDefinition> ordered = new LinkedHashMap<>();
        byId.values().forEach(index -> place(index, byId, new ArrayList<>(), ordered));
        return List.copyOf(ordered.values());
    }

    /** The one index of a family that has no rules or sub-indices. */
    public Optional<Listing> soleListing(Section methodology) {
        if (methodology
                .required("indices", YamlNode::asList)
                .filter(list -> list.size() != 1)
                .isPresent()) {
            methodology.errorAt("indices", "this kind has exactly one index; for more, add variants");
        }
        return methodology
                .<Listing>list("indices", node -> {
                    Section section = new Section(node, "the index", LISTING_KEYS, problems);
                    return Optional.of(listing(section));
                })
                .stream()
                .findFirst();
    }

    /** An index whose levels are chained from a base. */
    public Listing listing(Section section) {
        String id = section.requiredValue("id", value -> {
                    claim(value, ids);
                    return Identifiers.id(value);
                })
                .orElse("");
        return new Listing(id, section.requiredText("name"), history(section), publications(section));
    }

    /** As {@link #listing}, for an index that is in one currency, and has only an excess and a total return. */
    public Listing fundedListing(Section section) {
        Listing listing = listing(section);
        if (listing.publications().stream()
                .anyMatch(series ->
                        series.returnType() != ReturnType.TOTAL && series.returnType() != ReturnType.EXCESS)) {
            section.errorAt("publish", section.title() + " can publish only its excess and its total return");
        }
        if (listing.publications().stream()
                        .map(Publication::currency)
                        .distinct()
                        .count()
                > 1) {
            section.errorAt("publish", section.title() + " has one currency; a variant can convert it");
        }
        return listing;
    }

    /**
     * Each of a methodology's {@code indices}, as every edition has it.
     *
     * @param keys those that an index may have beside its listing's
     */
    public List<Dated<Inheriting>> sections(Dated<Section> editions, List<String> keys) {
        Dated<List<Section>> lists = editions.map(edition -> edition.list(
                "indices",
                node -> Optional.of(new Section(
                        node,
                        ("index " + node.asMapping().textOf("id")).strip(),
                        Stream.concat(LISTING_KEYS.stream(), keys.stream()).toList(),
                        problems))));
        if (editions.latest()
                .required("indices", YamlNode::asList)
                .filter(List::isEmpty)
                .isPresent()) {
            editions.latest().errorAt("indices", "a methodology needs at least one index");
        }
        return IntStream.range(
                        0, lists.all().stream().mapToInt(List::size).min().orElse(0))
                .mapToObj(at -> lists.zip(editions, (list, family) -> new Inheriting(list.get(at), family)))
                .toList();
    }

    /** An index whose levels are measured afresh each day, and so have no base. */
    public Listing unscaledListing(Section section) {
        String id = section.requiredValue("id", value -> {
                    claim(value, ids);
                    return Identifiers.id(value);
                })
                .orElse("");
        LocalDate first =
                section.optionalValue("first_value_date", Scalar::date).orElse(LocalDate.MIN);
        History history = new History(
                first,
                LocalDate.MIN,
                Double.NaN,
                section.optionalValue("launch_date", Scalar::date).orElse(null));
        return new Listing(id, section.requiredText("name"), history, publications(section));
    }

    private void place(
            IndexDefinition index,
            Map<String, IndexDefinition> byId,
            List<String> path,
            Map<String, IndexDefinition> ordered) {
        Scalar parentName = parents.get(index.id());
        if (parentName != null && !ordered.containsKey(index.id())) {
            path.add(index.id());
            IndexDefinition parent = byId.get(index.parent());
            if (parent == null) {
                problems.error(
                        parentName.location(),
                        "unknown parent '" + index.parent() + "'",
                        Suggestions.hint(index.parent(), byId.keySet()));
            } else if (path.contains(parent.id())) {
                problems.error(
                        parentName.location(),
                        "these parents form a circle: " + String.join(", ", path) + ", " + parent.id());
            } else {
                place(parent, byId, path, ordered);
            }
        }
        ordered.putIfAbsent(index.id(), index);
    }

    private Optional<IndexDefinition> index(
            YamlNode node, RuleReader rules, Function<ReturnType, Optional<String>> objection) {
        Section section = Shape.INDEX.read(node, problems);
        Optional<String> id = section.requiredValue("id", value -> {
            claim(value, ids);
            return Identifiers.id(value);
        });
        Optional<Scalar> parent = section.optionalValue("parent", value -> value);
        IndexDefinition index = new IndexDefinition(
                id.orElse(""),
                section.requiredText("name"),
                parent.map(Scalar::text).orElse(""),
                history(section),
                rules.rules(section),
                rules.caps(section),
                section.optional("schedule", own -> ScheduleReader.read(own, problems))
                        .orElse(null),
                rules.weighting(section).orElse(null),
                publications(section));
        index.publications()
                .forEach(series ->
                        objection.apply(series.returnType()).ifPresent(why -> section.errorAt("publish", why)));
        parent.ifPresent(name -> parents.put(index.id(), name));
        return id.map(known -> index);
    }

    public History history(Section index) {
        Optional<Section> base = index.required("base", node -> Shape.BASE.read(node, problems));
        Optional<LocalDate> baseDate = base.flatMap(section -> section.requiredValue("date", Scalar::date));
        double value = base.flatMap(section -> section.requiredValue("value", IndexReader::baseValue))
                .orElse(1.0);
        LocalDate date = baseDate.orElse(LocalDate.MAX);
        LocalDate first = index.optionalValue("first_value_date", Scalar::date).orElse(date);
        if (first.isAfter(date)) {
            index.errorAt("first_value_date", "the first value date cannot be after the base date, " + date);
        }
        LocalDate last = index.optionalValue("last_value_date", Scalar::date).orElse(LocalDate.MAX);
        if (index.has("last_value_date") && baseDate.isPresent() && !last.isAfter(date)) {
            index.errorAt("last_value_date", "the last value date must be after the base date, " + date);
        }
        return new History(
                first,
                date,
                value,
                index.optionalValue("launch_date", Scalar::date).orElse(null),
                last);
    }

    private static double baseValue(Scalar value) {
        if (value.number() <= 0) {
            throw value.error("a base value must be above zero");
        }
        return value.number();
    }

    private List<Publication> publications(Section index) {
        if (index.required("publish", YamlNode::asList).filter(List::isEmpty).isPresent()) {
            index.errorAt("publish", index.title() + " must publish at least one series");
        }
        Set<String> series = new HashSet<>();
        return index.list("publish", node -> {
            Section section = Shape.PUBLICATION.read(node, problems);
            String ticker = section.optionalValue("ticker", code -> claim(code, tickers))
                    .orElse("");
            List<String> aliases = section.optional(
                            "aliases",
                            list -> list.asScalars().stream()
                                    .map(code -> claim(code, tickers))
                                    .toList())
                    .orElse(List.of());
            ReturnType returnType = section.keyword("return", ReturnType.TOTAL);
            Optional<String> currency = section.requiredValue("currency", Identifiers::currency);
            if (currency.isPresent() && !series.add(currency.get() + returnType)) {
                section.error(index.title() + " already publishes its " + returnType.keyword() + " return in "
                        + currency.get());
            }
            return currency.map(code -> new Publication(ticker, aliases, code, returnType));
        });
    }

    /** Ids and tickers select an index whatever their case, so none may repeat. */
    private String claim(Scalar handle, Map<String, Scalar> taken) {
        Scalar other = taken.putIfAbsent(handle.text().toLowerCase(Locale.ROOT), handle);
        if (other != null) {
            problems.error(handle.location(), "'" + handle.text() + "' is already used at " + other.location());
        }
        return handle.text();
    }
}
