package dev.indexwright.kind.volatility;

import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.read.Bounds;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.methodology.read.IndexReader;
import dev.indexwright.methodology.read.Shape;
import dev.indexwright.methodology.read.StepReader;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.ReturnType;
import dev.indexwright.source.SourceText;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads the keys of a methodology whose kind is {@code implied-volatility}. */
public final class VolatilityReader {

    static final Shape CONTEXT = Shape.of("context", "series name beside");
    static final Shape UNDERLYING = Shape.of("underlying", "id strikes coupon_bp recovery years");
    static final Shape VOLATILITY_INDEX = Shape.of(
            "volatility-index", "id name launch_date first_value_date underlying horizon_days range_months publish");

    private static final int MOST_DAYS = 3660;

    private final Problems problems;

    VolatilityReader(Problems problems) {
        this.problems = problems;
    }

    /** Empty only if a problem was recorded. */
    Optional<VolatilityFamily> read(Dated<Section> editions, Consumer<SourceText> filesRead) {
        Section latest = editions.latest();
        Optional<BusinessCalendar> calendar = CalendarReader.of(editions, problems, filesRead);
        Dated<VolatilityFamily.Settings> settings = editions.map(this::settings);
        List<String> underlyings = settings.latest().underlyings().stream()
                .map(VolatilityFamily.Contract::id)
                .filter(id -> settings.all().stream()
                        .allMatch(each -> each.underlyings().stream()
                                .anyMatch(contract -> contract.id().equals(id))))
                .toList();
        if (latest.required("indices", YamlNode::asList).filter(List::isEmpty).isPresent()) {
            latest.errorAt("indices", "a methodology needs at least one index");
        }
        IndexReader listings = new IndexReader(problems);
        List<VolatilityFamily.Index> indices =
                latest.list("indices", node -> index(VOLATILITY_INDEX.read(node, problems), underlyings, listings));
        if (settings.latest().model() == VolatilityFamily.Model.EQUITY
                && indices.stream().anyMatch(index -> index.rangeMonths() > 0)) {
            latest.errorAt(
                    "formula",
                    "an expected range is in basis points of spread, so range_months goes only with the credit formula");
        }
        List<Clause> clauses = StepReader.read(editions, List.of(VolatilityFamily.Step.values()), problems);
        List<VolatilityFamily.Context> context = latest.list(
                "context",
                node -> context(
                        CONTEXT.read(node, problems),
                        indices.stream().map(VolatilityFamily.Index::listing).toList()));
        return calendar.map(days -> new VolatilityFamily(days, settings, indices, clauses, context));
    }

    /** An overlay may remove an index that its base sets a series beside, so an unknown one is only a warning. */
    private Optional<VolatilityFamily.Context> context(Section section, List<Listing> indices) {
        List<String> beside = new ArrayList<>();
        for (Scalar name : section.required("beside", YamlNode::asScalars).orElse(List.of())) {
            indices.stream()
                    .filter(index -> index.answersTo(name.text()))
                    .findFirst()
                    .ifPresentOrElse(
                            index -> beside.add(index.id()),
                            () -> problems.warning(
                                    name.location(),
                                    "the methodology has no index '" + name.text() + "', so nothing is set beside it",
                                    Listing.hint(name.text(), indices)));
        }
        return section.requiredValue("series", Scalar::text)
                .map(id -> new VolatilityFamily.Context(
                        id, section.optionalValue("name", Scalar::text).orElse(id), List.copyOf(beside)));
    }

    private VolatilityFamily.Settings settings(Section section) {
        section.required("underlyings", YamlNode::asList);
        return new VolatilityFamily.Settings(
                section.requiredValue("formula", value -> value.keyword(VolatilityFamily.Model.class))
                        .orElse(VolatilityFamily.Model.CREDIT),
                section.optionalValue("roll_days", value -> value.wholeNumber(0, MOST_DAYS))
                        .orElse(7),
                section.optionalValue(
                                "delta_cut_off",
                                value -> value.number() == 0 ? 0 : Bounds.between(value, 0.5, "a delta cut-off"))
                        .orElse(0.0),
                section.optionalValue("zero_bids_in_a_row", value -> value.wholeNumber(0, MOST_DAYS))
                        .orElse(0),
                section.keyword("bad_quotes", VolatilityFamily.BadQuotes.NO_LEVEL),
                section.list("underlyings", node -> contract(UNDERLYING.read(node, problems))));
    }

    private static Optional<VolatilityFamily.Contract> contract(Section section) {
        VolatilityFamily.Strikes strikes = section.keyword("strikes", VolatilityFamily.Strikes.SPREAD);
        Function<Scalar, Double> basisPoints = value -> (double) value.wholeNumber(1, 10_000);
        double coupon = (strikes == VolatilityFamily.Strikes.PRICE
                        ? section.requiredValue("coupon_bp", basisPoints)
                        : section.optionalValue("coupon_bp", basisPoints))
                .orElse(0.0);
        double recovery = section.optionalValue("recovery", value -> Bounds.between(value, 1, "a recovery"))
                .orElse(0.4);
        int years = section.optionalValue("years", value -> value.wholeNumber(1, 30))
                .orElse(5);
        return section.requiredValue("id", Scalar::text)
                .map(id -> new VolatilityFamily.Contract(id, strikes, coupon, recovery, years));
    }

    private static Optional<VolatilityFamily.Index> index(
            Section section, List<String> underlyings, IndexReader listings) {
        Listing listing = listings.unscaledListing(section);
        if (listing.publications().size() > 1
                || listing.publications().stream().anyMatch(series -> series.returnType() != ReturnType.LEVEL)) {
            section.errorAt("publish", "a volatility index publishes one series, with 'return: level'");
        }
        int horizon = section.requiredValue("horizon_days", value -> value.wholeNumber(1, MOST_DAYS))
                .orElse(1);
        int months = section.optionalValue("range_months", value -> value.wholeNumber(1, 120))
                .orElse(0);
        return section.requiredValue("underlying", value -> value.oneOf(underlyings))
                .map(underlying -> new VolatilityFamily.Index(listing, underlying, horizon, months));
    }
}
