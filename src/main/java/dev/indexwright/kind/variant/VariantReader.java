package dev.indexwright.kind.variant;

import dev.indexwright.kind.Document;
import dev.indexwright.kind.Family;
import dev.indexwright.kind.SeriesSources;
import dev.indexwright.kind.riskcontrol.RiskControlReader;
import dev.indexwright.methodology.History;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Publication;
import dev.indexwright.methodology.read.Bounds;
import dev.indexwright.methodology.read.Identifiers;
import dev.indexwright.methodology.read.IndexReader;
import dev.indexwright.methodology.read.InterestReader;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.ReturnType;
import dev.indexwright.text.Keyword;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a methodology's {@code variants}. Each may be of an index, an input series, or a variant above it. */
public final class VariantReader {

    private static final List<String> COMMON =
            List.of("id", "name", "type", "of", "ticker", "aliases", "base", "first_value_date", "launch_date");

    /** The types, each with the keys that it adds. */
    public enum Type implements Keyword {
        EXCESS_RETURN("rate rate_basis"),
        LEVERAGED("leverage rate rate_basis"),
        INVERSE("leverage rate rate_basis"),
        DECREMENT("fee points method days_in_year"),
        CURRENCY("currency"),
        HEDGED("currency reset"),
        RISK_CONTROL("rate rate_basis return " + String.join(" ", RiskControlReader.SETTINGS)),
        FAIR_VALUE("factor_suffix");

        private final String keys;

        Type(String keys) {
            this.keys = keys;
        }

        public List<String> keys() {
            return Stream.concat(COMMON.stream(), Stream.of(keys.split(" ", -1)))
                    .toList();
        }
    }

    private final Problems problems;
    private final SeriesSources sources;
    private final List<Listing> known;

    private final BusinessCalendar calendar;

    VariantReader(Document document) {
        List<Family> above = document.above();
        this.problems = document.problems();
        this.sources = document.series();
        this.calendar = above.get(0).calendar();
        this.known = above.stream()
                .flatMap(family -> family.listings().stream())
                .filter(index -> !index.publications().isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    List<Variant> read(Dated<Section> editions) {
        Dated<List<YamlNode>> lists = editions.map(
                section -> section.optional("variants", YamlNode::asList).orElse(List.of()));
        List<Variant> variants = new ArrayList<>();
        for (int position = 0;
                position < lists.latest().size()
                        && lists.all().stream()
                                .allMatch(list -> list.size() == lists.latest().size());
                position++) {
            int at = position;
            problems.attempt(() -> variant(lists.map(list -> list.get(at))))
                    .flatMap(read -> read)
                    .ifPresent(variant -> {
                        variants.add(variant);
                        known.add(variant.listing());
                    });
        }
        return variants;
    }

    private Optional<Variant> variant(Dated<YamlNode> nodes) {
        Mapping latest = nodes.latest().asMapping();
        Type type = latest.get("type")
                .orElseThrow(
                        () -> latest.error("a variant needs 'type'", Suggestions.hint("", Keyword.all(Type.class))))
                .asScalar()
                .keyword(Type.class);

        Dated<Section> sections = nodes.map(
                node -> new Section(node, type.keyword() + " variant " + latest.textOf("id"), type.keys(), problems));
        Section section = sections.latest();
        Optional<String> id = section.requiredValue("id", value -> Identifiers.id(unused(value)));
        String ticker =
                section.optionalValue("ticker", value -> unused(value).text()).orElse("");
        List<String> aliases = section.optional(
                        "aliases",
                        list -> list.asScalars().stream()
                                .map(alias -> unused(alias).text())
                                .toList())
                .orElse(List.of());
        History history = section.has("base") || section.has("first_value_date")
                ? new IndexReader(problems).history(section)
                : null;
        if (history != null && type == Type.FAIR_VALUE) {
            section.errorAt("base", "a fair value is not chained, so it has no base of its own");
        }
        if (history != null && section.has("points") && history.baseDate().isAfter(history.firstValueDate())) {
            section.errorAt(
                    "first_value_date", "a decrement in points cannot be scaled, so it must start on its base date");
        }
        String name = section.optionalText("name");
        return section.required("of", this::source)
                .flatMap(source -> id.map(word -> {
                    InputSeries underlying = describe(source);
                    Dated<VariantFormula> formula = sections.map(each -> formula(type, each, underlying.returnType()));
                    return new Variant(
                            word,
                            name.isEmpty() ? word : name,
                            source,
                            formula,
                            history,
                            new Publication(
                                    ticker,
                                    aliases,
                                    currency(type, section, underlying),
                                    returnType(type, section, underlying)),
                            calendar);
                }));
    }

    private Scalar unused(Scalar handle) {
        if (known.stream().anyMatch(listing -> listing.answersTo(handle.text()))) {
            throw handle.error("'" + handle.text() + "' already names another series");
        }
        return handle;
    }

    private Variant.Source source(YamlNode node) {
        if (node instanceof Mapping) {
            return new Variant.Given(sources.read(node).orElseThrow(() -> node.error("this series is incomplete")));
        }
        String word = node.asScalar().text();
        Listing listing = known.stream()
                .filter(each -> each.answersTo(word))
                .findFirst()
                .orElseThrow(() -> node.error(
                        "no index, and no variant above this one, is called '" + word + "'",
                        Suggestions.closest(
                                        word,
                                        known.stream().flatMap(Listing::handles).toList())
                                .map(near -> "did you mean '" + near + "'?")
                                .orElse("for a series in the data, write {series: " + word + ", return: total}")));
        return new Variant.Calculated(
                listing.id(),
                listing.series(word).currency(),
                listing.series(word).returnType());
    }

    private static InputSeries describe(Variant.Source source) {
        return source instanceof Variant.Calculated index
                ? new InputSeries(index.index(), index.currency(), index.returnType())
                : ((Variant.Given) source).series();
    }

    private static String currency(Type type, Section section, InputSeries underlying) {
        if (type != Type.CURRENCY && type != Type.HEDGED) {
            return underlying.currency();
        }
        if (underlying.currency().equals(Publication.LOCAL)) {
            section.errorAt("of", "a series in local currency cannot be converted; use one in a real currency");
        }
        return section.requiredValue("currency", Identifiers::currency).orElse(underlying.currency());
    }

    private static ReturnType returnType(Type type, Section section, InputSeries underlying) {
        if (type == Type.EXCESS_RETURN && underlying.returnType() == ReturnType.EXCESS) {
            section.errorAt("of", underlying.id() + " is already an excess return");
        }
        return switch (type) {
            case EXCESS_RETURN -> ReturnType.EXCESS;
            case RISK_CONTROL -> paysInterest(section) ? ReturnType.TOTAL : ReturnType.EXCESS;
            default -> underlying.returnType();
        };
    }

    private static boolean paysInterest(Section section) {
        return section.optionalValue("return", value -> value.oneOf(List.of("excess", "total")))
                .orElse("excess")
                .equals("total");
    }

    private static VariantFormula formula(Type type, Section section, ReturnType underlying) {
        // An excess return is already net of funding, so a multiple of it needs no rate.
        boolean funded = underlying != ReturnType.EXCESS;
        return switch (type) {
            case EXCESS_RETURN -> new VariantFormula.Geared(1, -1, InterestReader.rate(section, true));
            case LEVERAGED, INVERSE -> {
                if (!funded && section.has("rate")) {
                    section.errorAt(
                            "rate", "an excess return is already net of funding, so a rate would be charged twice");
                }
                double exposure = (type == Type.INVERSE ? -1 : 1)
                        * section.requiredValue("leverage", value -> Bounds.between(value, 20, "a leverage"))
                                .orElse(1.0);
                yield new VariantFormula.Geared(exposure, 1 - exposure, InterestReader.rate(section, funded));
            }
            case DECREMENT -> decrement(section);
            case CURRENCY -> new VariantFormula.Converted(section.optionalText("currency"));
            case HEDGED ->
                new VariantFormula.Hedged(
                        section.optionalText("currency"), section.keyword("reset", VariantFormula.Reset.MONTHLY));
            case RISK_CONTROL ->
                new VariantFormula.Targeted(
                        RiskControlReader.settings(section),
                        InterestReader.rate(section, funded || paysInterest(section)));
            case FAIR_VALUE -> new VariantFormula.FairValue(section.requiredText("factor_suffix"));
        };
    }

    private static VariantFormula decrement(Section section) {
        int days = section.optionalValue("days_in_year", value -> value.wholeNumber(360, 366))
                .orElse(365);
        if (section.has("fee") == section.has("points") || (section.has("points") && section.has("method"))) {
            section.error(section.title() + " needs either 'fee', perhaps with 'method', or 'points'");
        }
        if (section.has("points")) {
            return new VariantFormula.Decrement(
                    VariantFormula.Method.POINTS,
                    section.requiredValue("points", Scalar::number).orElse(0.0),
                    days);
        }
        boolean subtracts = section.optionalValue("method", value -> value.oneOf(List.of("multiply", "subtract")))
                .orElse("")
                .equals("subtract");
        return new VariantFormula.Decrement(
                subtracts ? VariantFormula.Method.SUBTRACT : VariantFormula.Method.MULTIPLY,
                section.optionalValue("fee", value -> Bounds.between(value, 0.2, "a fee"))
                        .orElse(0.0),
                days);
    }
}
