package dev.indexwright.engine.family;

import dev.indexwright.data.CommitteeReader;
import dev.indexwright.data.Minute;
import dev.indexwright.data.Series;
import dev.indexwright.data.SeriesTable;
import dev.indexwright.data.table.DataFolder;
import dev.indexwright.methodology.CorrelationFamily;
import dev.indexwright.methodology.Definition;
import dev.indexwright.methodology.Formula;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.methodology.InterestRate;
import dev.indexwright.methodology.RiskControlFamily;
import dev.indexwright.methodology.Variant;
import dev.indexwright.methodology.VolatilityFamily;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.rules.committee.Committee;
import dev.indexwright.rules.committee.Ruling;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The series, exchange rates and committee decisions that a methodology's series-based indices read. */
final class SeriesInputs {

    private final Optional<SeriesTable> table;
    private final List<String> suffixes;
    private final List<String> levelIds;
    private final List<String> rateIds;

    SeriesInputs(Definition definition, Wanted wanted, DataFolder folder, Problems problems) {
        this.levelIds = levels(definition, wanted).distinct().toList();
        this.rateIds =
                rates(definition, wanted).map(InterestRate::series).distinct().toList();
        List<String> ids =
                Stream.concat(levelIds.stream(), rateIds.stream()).distinct().toList();
        // Spreads are welcome but not needed.
        List<String> spreads = definition.family() instanceof VolatilityFamily family && SeriesTable.isIn(folder)
                ? Stream.concat(
                                family.indices().stream().map(VolatilityFamily.Index::underlying),
                                family.context().stream().map(VolatilityFamily.Context::series))
                        .toList()
                : List.of();
        Set<String> keys = Stream.of(
                        ids,
                        spreads,
                        definition.family() instanceof CorrelationFamily study
                                ? List.of(study.context())
                                : List.<String>of())
                .flatMap(List::stream)
                .map(SeriesTable::key)
                .collect(Collectors.toSet());
        this.suffixes = wanted.formulas(Formula.FairValue.class)
                .map(Formula.FairValue::suffix)
                .toList();
        this.table = keys.isEmpty() && suffixes.isEmpty()
                ? Optional.empty()
                : problems.attempt(() -> new SeriesTable(
                        folder,
                        key -> keys.contains(key)
                                || suffixes.stream().map(SeriesTable::key).anyMatch(key::endsWith),
                        problems));
        table.ifPresent(series -> ids.forEach(id -> problems.attempt(() -> series.require(id))));
    }

    private static Stream<RiskControlFamily.Basket> basket(Definition definition, Wanted wanted) {
        return definition.family() instanceof RiskControlFamily family
                        && !wanted.indices().isEmpty()
                ? family.basket().stream()
                : Stream.empty();
    }

    private static Stream<String> levels(Definition definition, Wanted wanted) {
        Stream<String> studied =
                definition.family() instanceof CorrelationFamily study ? study.series().stream() : Stream.empty();
        return Stream.concat(
                studied,
                Stream.concat(
                                basket(definition, wanted).flatMap(basket -> basket.components().stream()),
                                wanted.variants().stream()
                                        .flatMap(variant -> variant.source() instanceof Variant.Given given
                                                ? Stream.of(given.series())
                                                : Stream.empty()))
                        .map(InputSeries::id));
    }

    private static Stream<InterestRate> rates(Definition definition, Wanted wanted) {
        return Stream.of(
                        basket(definition, wanted).map(RiskControlFamily.Basket::rate),
                        wanted.formulas(Formula.Geared.class).map(Formula.Geared::rate),
                        wanted.formulas(Formula.Targeted.class).map(Formula.Targeted::rate))
                .flatMap(some -> some)
                .flatMap(Optional::stream);
    }

    /** For a family without bonds, whose decisions are about its series. */
    static Committee committee(Definition definition, DataFolder folder, Problems problems) {
        Wanted all = Wanted.of(definition, List.of());
        List<String> priceable = levels(definition, all).toList();
        List<String> components = basket(definition, all)
                .flatMap(basket -> basket.components().stream())
                .map(InputSeries::id)
                .toList();
        if (definition.family() instanceof CorrelationFamily) {
            components = priceable;
        }
        List<Minute> named = new ArrayList<>();
        List<Minute> minutes = CommitteeReader.read(folder, problems);
        for (Minute minute : minutes) {
            CommitteeDecision decision = minute.decision();
            List<String> known = decision.action() == CommitteeDecision.Action.PRICE ? priceable : components;
            Optional<String> id =
                    known.stream().filter(decision.id()::equalsIgnoreCase).findFirst();
            named.add(minute.about("", List.of(), id.orElse(decision.id())));
            if (!decision.id().isEmpty() && id.isEmpty()) {
                problems.error(
                        minute.location(),
                        "'" + decision.id() + "' is not a component of the index",
                        Suggestions.hint(decision.id(), known));
            }
            if (!decision.index().isEmpty()
                    && definition.family().listings().stream().noneMatch(index -> index.answersTo(decision.index()))) {
                problems.error(
                        minute.location(), "the methodology has no index '" + decision.index() + "' with components");
            }
            if (decision.action() == CommitteeDecision.Action.MOVE_REBALANCING
                    && definition.family() instanceof CorrelationFamily) {
                problems.error(minute.location(), "a correlation study has no rebalancing to move");
            }
            double level = Numbers.decimal(decision.value());
            if (level < 0 || (level == 0 && decision.action() == CommitteeDecision.Action.PRICE)) {
                problems.error(
                        minute.location(), "a level must be above zero", "to write a component off, remove it at 0");
            }
        }
        Committee committee = new Committee(named);
        BusinessCalendar calendar = committee.amend(definition.family().calendar());
        committee.rulings(Ruling.Move.class).forEach(move -> move.isOnABusinessDay(calendar, problems));
        return committee;
    }

    /** Names what is hard to believe of each series as a whole. */
    void doubt(BusinessCalendar calendar, Doubts doubts) {
        for (Series series : table.map(SeriesTable::all).orElse(List.of())) {
            doubts.checkDates(
                    series.location(LocalDate.MIN), series.id(), series.values().navigableKeySet(), calendar);
        }
        rateIds.forEach(id -> doubts.checkInterestRates(table().require(id).location(LocalDate.MIN), id, values(id)));
        levelIds.forEach(id -> doubts.checkLevels(table().require(id).location(LocalDate.MIN), id, values(id)));
    }

    /** Empty if there is no such series. */
    NavigableMap<LocalDate, Double> values(String id) {
        return table.flatMap(series -> series.find(id)).map(Series::values).orElse(Collections.emptyNavigableMap());
    }

    SeriesTable table() {
        return table.orElseThrow();
    }

    /** Which constituents have a fair value factor; empty if no variant asks. */
    Optional<Predicate<String>> hasFactor() {
        return suffixes.isEmpty()
                ? Optional.empty()
                : Optional.of(id -> suffixes.stream()
                        .anyMatch(suffix -> table().find(id + suffix).isPresent()));
    }
}
