package dev.indexwright.kind.riskcontrol;

import dev.indexwright.kind.SeriesSources;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.methodology.InterestRate;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Publication;
import dev.indexwright.methodology.read.Bounds;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.methodology.read.IndexReader;
import dev.indexwright.methodology.read.InterestReader;
import dev.indexwright.methodology.read.StepReader;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.ReturnType;
import dev.indexwright.source.SourceText;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the keys of a methodology whose kind is {@code risk-control}, and those that a variant shares with it. */
public final class RiskControlReader {

    public static final List<String> SETTINGS = List.of(
            "target_volatility",
            "max_leverage",
            "short_decay",
            "long_decay",
            "lag",
            "seed_days",
            "trading_days",
            "rebalance");

    private static final int MOST_DAYS = 10_000;

    private final Problems problems;
    private final SeriesSources sources;

    RiskControlReader(Problems problems, SeriesSources sources) {
        this.problems = problems;
        this.sources = sources;
    }

    /** Empty only if a problem was recorded. */
    Optional<RiskControlFamily> read(Dated<Section> editions, Consumer<SourceText> filesRead) {
        Section latest = editions.latest();
        Optional<BusinessCalendar> calendar = CalendarReader.of(editions, problems, filesRead);
        boolean onlyVariants = latest.has("variants") && !latest.has("indices") && !latest.has("components");
        Optional<RiskControlFamily.Basket> basket = onlyVariants ? Optional.empty() : basket(editions);
        List<Clause> clauses = StepReader.read(editions, List.of(RiskControlFamily.Step.values()), problems);
        return calendar.map(days -> new RiskControlFamily(days, basket, clauses));
    }

    private Optional<RiskControlFamily.Basket> basket(Dated<Section> editions) {
        Section latest = editions.latest();
        Dated<RiskControl> settings = editions.map(RiskControlReader::settings);
        Optional<Listing> listing = new IndexReader(problems).soleListing(latest);
        if (latest.required("components", YamlNode::asList)
                .filter(List::isEmpty)
                .isPresent()) {
            latest.errorAt("components", "an index needs at least one component");
        }
        List<InputSeries> components = latest.list("components", sources::read);
        if (components.stream()
                        .map(series -> series.id().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < components.size()) {
            latest.errorAt("components", "a series is listed twice");
        }
        List<Publication> published = listing.map(Listing::publications).orElse(List.of());
        if (Stream.concat(
                                published.stream().map(Publication::currency),
                                components.stream().map(InputSeries::currency))
                        .distinct()
                        .count()
                > 1) {
            latest.errorAt(
                    "components",
                    "the components and the index must have one currency, which is USD unless given; a variant can convert the index");
        }
        if (published.stream()
                .anyMatch(series ->
                        series.returnType() != ReturnType.TOTAL && series.returnType() != ReturnType.EXCESS)) {
            latest.errorAt("indices", "a risk control index has only excess and total return");
        }
        boolean funded = components.stream().anyMatch(series -> series.returnType() != ReturnType.EXCESS)
                || published.stream().anyMatch(series -> series.returnType() == ReturnType.TOTAL);
        Optional<InterestRate> rate = InterestReader.rate(latest, funded);
        Dated<RiskControlFamily.Unpublished> unpublished = editions.map(
                section -> section.keyword("unpublished", RiskControlFamily.Unpublished.CARRY_TOTAL_RETURN));
        return listing.map(index -> new RiskControlFamily.Basket(index, components, rate, settings, unpublished));
    }

    public static RiskControl settings(Section section) {
        return new RiskControl(
                section.requiredValue("target_volatility", value -> Bounds.between(value, 1, "a target volatility"))
                        .orElse(1.0),
                section.requiredValue("max_leverage", value -> Bounds.between(value, 20, "a leverage"))
                        .orElse(1.0),
                section.optionalValue("short_decay", value -> Bounds.between(value, 1, "a decay"))
                        .orElse(0.94),
                section.optionalValue("long_decay", value -> Bounds.between(value, 1, "a decay"))
                        .orElse(0.97),
                section.optionalValue("lag", value -> value.wholeNumber(1, MOST_DAYS))
                        .orElse(2),
                section.optionalValue("seed_days", value -> value.wholeNumber(1, MOST_DAYS))
                        .orElse(60),
                section.optionalValue("trading_days", value -> value.wholeNumber(1, 366))
                        .orElse(252),
                section.keyword("rebalance", RiskControl.Cycle.DAILY));
    }
}
