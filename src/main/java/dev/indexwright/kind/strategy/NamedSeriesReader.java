package dev.indexwright.kind.strategy;

import dev.indexwright.kind.Document;
import dev.indexwright.kind.SeriesSources;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Publication;
import dev.indexwright.methodology.read.Identifiers;
import dev.indexwright.methodology.read.Shape;
import dev.indexwright.problem.Location;
import dev.indexwright.result.ReturnType;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Reads a strategy's {@code components} and {@code inputs}. */
public final class NamedSeriesReader {
    public static final List<String> KEYS = Stream.concat(Shape.SERIES.keys().stream(), Stream.of("stale_limit"))
            .toList();

    private static final int MOST_STALE_DAYS = 1000;

    private final Document document;
    private final List<Listing> own;

    /** The listings are those of the methodology's own indices. */
    NamedSeriesReader(Document document, List<Listing> own) {
        this.document = document;
        this.own = own;
    }

    /** An input need not say what it measures. A faulty entry keeps its name, so that the formulas that read it are not faulted too. */
    List<NamedSeries> read(String key, Optional<ReturnType> usual) {
        List<NamedSeries> all = new ArrayList<>();
        document.latest().eachEntry(key, entry -> {
            String name = Identifiers.id(entry.key());
            all.add(document.problems()
                    .attempt(() -> read(name, entry, usual))
                    .flatMap(found -> found)
                    .orElseGet(() -> new NamedSeries(
                            name,
                            new InputSeries(name, ExchangeRates.DOLLAR, ReturnType.LEVEL),
                            "",
                            false,
                            OptionalInt.empty(),
                            entry.key().location())));
        });
        if (document.editions().all().stream()
                        .map(edition -> edition.optional(key, node -> node))
                        .distinct()
                        .count()
                > 1) {
            document.latest()
                    .errorAt(
                            key,
                            "'" + key
                                    + "' cannot have versions; list every series, and date the formulas that read them");
        }
        return all;
    }

    private Optional<NamedSeries> read(String name, Mapping.Entry entry, Optional<ReturnType> usual) {
        Location place = entry.key().location();
        if (entry.value() instanceof Scalar id) {
            ReturnType type = usual.orElseThrow(() -> id.error(
                    "a component must say what it measures",
                    "write it like {series: " + id.text() + ", return: total}"));
            return Optional.of(new NamedSeries(
                    name,
                    new InputSeries(id.asScalar().text(), ExchangeRates.DOLLAR, type),
                    "",
                    false,
                    OptionalInt.empty(),
                    place));
        }
        Section section = new Section(
                entry.value(), (usual.isPresent() ? "input " : "component ") + name, KEYS, document.problems());
        OptionalInt limit = section.optionalValue(
                        "stale_limit", value -> OptionalInt.of(value.wholeNumber(0, MOST_STALE_DAYS)))
                .orElse(OptionalInt.empty());
        if (section.has("index") && !section.has("methodology") && !section.has("series")) {
            return section.requiredValue("index", word -> {
                Listing index = Listing.find(word.text(), own)
                        .filter(found -> !found.publications().isEmpty())
                        .orElseThrow(() -> word.error(
                                "this methodology has no strategy '" + word.text() + "'",
                                Listing.hint(word.text(), own) + "; an index of another file needs 'methodology' too"));
                Publication series = SeriesSources.choose(index, word, section);
                return new NamedSeries(
                        name,
                        new InputSeries(
                                NamedSeries.idOf(index.id(), series.returnType()),
                                series.currency(),
                                series.returnType()),
                        index.id(),
                        true,
                        limit,
                        place);
            });
        }
        if (usual.isEmpty()
                && section.has("series")
                && !section.has("currency")
                && own.stream()
                        .flatMap(index -> index.publications().stream())
                        .anyMatch(series -> !series.currency().equals(ExchangeRates.DOLLAR))) {
            document.problems()
                    .warning(
                            place,
                            "component " + name + " is taken to be in USD, and an index is in another currency",
                            "give its 'currency'");
        }
        return document.series()
                .read(section, usual)
                .map(series -> new NamedSeries(name, series, "", section.has("methodology"), limit, place));
    }
}
