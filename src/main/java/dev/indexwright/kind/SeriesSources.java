package dev.indexwright.kind;

import dev.indexwright.market.ExchangeRates;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Publication;
import dev.indexwright.methodology.read.Identifiers;
import dev.indexwright.methodology.read.Shape;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.ReturnType;
import dev.indexwright.source.SourceText;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads where a series of levels comes from: the data, or an index of another methodology. It remembers those methodologies. */
public final class SeriesSources {
    private final Function<Scalar, Definition> methodologies;
    private final Problems problems;
    private final Map<String, External> externals = new LinkedHashMap<>();

    /** The function reads the methodology that a value names. */
    SeriesSources(Function<Scalar, Definition> methodologies, Problems problems) {
        this.methodologies = methodologies;
        this.problems = problems;
    }

    /** Empty only if a problem was recorded. */
    public Optional<InputSeries> read(YamlNode node) {
        return read(Shape.SERIES.read(node, problems), Optional.empty());
    }

    /** From the keys of {@link Shape#SERIES}. A series of the data must say what it measures, unless there is a usual type. */
    public Optional<InputSeries> read(Section section, Optional<ReturnType> usual) {
        if (section.has("methodology")) {
            if (section.has("series")) {
                section.errorAt("series", "give 'series' or 'methodology', and not both");
            }
            return section.requiredValue("methodology", name -> index(name, section))
                    .flatMap(found -> found);
        }
        if (section.has("index")) {
            section.errorAt("index", "an index needs 'methodology': a file, or the name of a shipped one");
            return Optional.empty();
        }
        String currency =
                section.optionalValue("currency", Identifiers::currency).orElse(ExchangeRates.DOLLAR);
        Optional<ReturnType> type = usual.isPresent() && !section.has("return")
                ? usual
                : section.requiredValue("return", value -> value.keyword(ReturnType.class));
        return section.requiredValue("series", Scalar::text)
                .map(id -> new InputSeries(id, currency, type.orElse(ReturnType.TOTAL)));
    }

    private Optional<InputSeries> index(Scalar name, Section section) {
        Definition methodology = methodologies.apply(name);
        SourceText file = methodology.files().get(0);
        External known = externals.getOrDefault(file.stem(), new External(file.stem(), methodology, List.of()));
        if (!known.methodology().files().get(0).text().equals(file.text())) {
            throw name.error(
                    "another methodology that this one reads is also called " + file.stem(),
                    "rename one of the two files");
        }
        List<Listing> indices = known.methodology().ownListings().stream()
                .filter(index -> !index.publications().isEmpty())
                .toList();
        return section.requiredValue("index", word -> {
            Listing index = Listing.find(word.text(), indices)
                    .orElseThrow(() -> word.error(
                            file.stem() + " has no index '" + word.text() + "'", Listing.hint(word.text(), indices)));
            Publication series = choose(index, word, section);
            String id = known.qualified(
                    series.ticker().isEmpty()
                            ? index.id() + " " + series.currency() + " "
                                    + series.returnType().keyword()
                            : series.ticker());
            externals.put(
                    known.name(),
                    new External(
                            known.name(),
                            known.methodology(),
                            Stream.concat(known.series().stream(), Stream.of(new External.Wanted(id, index, series)))
                                    .distinct()
                                    .toList()));
            return new InputSeries(id, series.currency(), series.returnType());
        });
    }

    /** A ticker names one series. Of an index's several, {@code return} and {@code currency} choose, and then the first stands. */
    public static Publication choose(Listing index, Scalar word, Section section) {
        Optional<String> currency = section.optionalValue("currency", Identifiers::currency);
        Optional<ReturnType> type = section.optionalValue("return", value -> value.keyword(ReturnType.class));
        List<Publication> named = index.publications().stream()
                .filter(series -> series.codes().anyMatch(word.text()::equalsIgnoreCase))
                .toList();
        List<Publication> candidates = named.isEmpty() ? index.publications() : named;
        Publication chosen = candidates.stream()
                .filter(series -> currency.map(series.currency()::equals).orElse(true)
                        && type.map(series.returnType()::equals).orElse(true))
                .findFirst()
                .orElseThrow(() -> word.error(
                        word.text() + " is not published with that return and currency",
                        "it has: "
                                + candidates.stream()
                                        .map(series -> series.returnType().keyword() + " in " + series.currency())
                                        .collect(Collectors.joining(", "))));
        if (chosen.currency().equals(Publication.LOCAL)) {
            throw word.error("a series in local currency cannot be held; choose one in a real currency");
        }
        return chosen;
    }

    List<External> externals() {
        return List.copyOf(externals.values());
    }
}
