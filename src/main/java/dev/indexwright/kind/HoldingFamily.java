package dev.indexwright.kind;

import dev.indexwright.committee.Committee;
import dev.indexwright.construction.capping.CappingRules;
import dev.indexwright.construction.selection.Selector;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaNeeds;
import dev.indexwright.formula.Measure;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.review.RuleConsistency;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.RuleText;
import dev.indexwright.result.RunResult;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.schedule.ScheduleRules;
import dev.indexwright.schedule.Timetable;
import dev.indexwright.time.Dated;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.time.Validity;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A family whose indices choose securities at each rebalancing, and hold them until the next. */
public interface HoldingFamily extends ScheduledFamily {
    /** In so many years, some month starts on every day of the week. */
    int YEARS_CHECKED = 2;

    /** All have the same indices in the same order, each parent before its sub-indices. */
    Dated<Edition> editions();

    AssetClass assetClass();

    /** The index with this id, ticker or alias, in any case. */
    default Optional<IndexDefinition> find(String idOrTicker) {
        List<Listing> all = listings();
        return Listing.find(idOrTicker, all).map(found -> indices().get(all.indexOf(found)));
    }

    /** The position of an index in every edition. Throws, at the location, if there is no such index. */
    default int position(String idOrTicker, Location named) {
        return indices()
                .indexOf(find(idOrTicker)
                        .orElseThrow(() -> new InputException(
                                named,
                                "the methodology has no index '" + idOrTicker + "'",
                                Listing.hint(idOrTicker, listings()))));
    }

    default int position(String idOrTicker) {
        return position(idOrTicker, Location.NOWHERE);
    }

    /** The positions of the indices that a run is for. */
    default List<Integer> positions(RunScope scope) {
        return scope.indices().isEmpty()
                ? IntStream.range(0, indices().size()).boxed().toList()
                : scope.indices().stream()
                        .map(this::position)
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** The rebalancings that fall in a span, as the committee table of a data folder, if one is given, leaves them. */
    List<RebalancingEvent> rebalancings(Optional<Path> data, LocalDate from, LocalDate to);

    @Override
    default List<RebalancingDates> schedule(Optional<Path> data, LocalDate from, LocalDate to, List<Listing> indices) {
        List<Integer> wanted = indices.stream()
                .map(listings()::indexOf)
                .filter(position -> position >= 0)
                .toList();
        return rebalancings(data, from, to).stream()
                .filter(event -> wanted.isEmpty() || !Collections.disjoint(wanted, event.indices()))
                .map(RebalancingEvent::dates)
                .distinct()
                .toList();
    }

    /** With their latest names and rules. */
    default List<IndexDefinition> indices() {
        return editions().latest().indices();
    }

    /** Every formula of every edition, with all that is inside it. */
    default Stream<Formula> allFormulas() {
        return editions().all().stream().flatMap(Edition::allParts);
    }

    @Override
    default Stream<Formula> writtenFormulas() {
        return editions().all().stream()
                .flatMap(edition -> edition.scope().measures().stream())
                .map(Measure::formula);
    }

    default FormulaNeeds formulaNeeds() {
        return Formula.needsOf(allFormulas().toList());
    }

    @Override
    default int daysOfHistory() {
        return formulaNeeds().days();
    }

    /** The columns of the prices table that its formulas read, beside the price. */
    default List<String> dailyColumns() {
        return allFormulas()
                .filter(Formula.Daily.class::isInstance)
                .map(Formula::text)
                .distinct()
                .sorted()
                .toList();
    }

    /** Of every edition, in the order in which they are first written. */
    default List<String> measureNames() {
        return editions().all().stream()
                .flatMap(edition -> edition.scope().measures().stream())
                .map(Measure::text)
                .distinct()
                .toList();
    }

    /** The day whose prices settle a rebalancing's weights. A pro-forma from before it has only provisional ones. */
    default LocalDate weightsSettleOn(RebalancingDates dates) {
        return dates.pricing();
    }

    default Timetable timetable() {
        return new Timetable(calendar(), editions());
    }

    @Override
    default List<Panel> charts(RunResult result) {
        return List.of(Panel.ofLevels(
                result,
                series -> series.index() + " " + series.currency(),
                series -> series.returnType().keyword() + " return"));
    }

    @Override
    default List<Listing> listings() {
        return indices().stream()
                .map(index -> new Listing(index.id(), index.name(), index.history(), index.publications()))
                .toList();
    }

    @Override
    default Stream<Clause> allClauses() {
        return editions().all().stream().flatMap(Edition::allClauses);
    }

    /** Editions that follow one another with the same conditions share one generated file. */
    @Override
    default List<RuleText> rules() {
        List<Dated.Version<String>> generated = new ArrayList<>();
        for (Dated.Version<String> edition :
                editions().map(Selector::conditions).versions()) {
            boolean same = !generated.isEmpty()
                    && generated.get(generated.size() - 1).value().equals(edition.value());
            LocalDate after = (same ? generated.remove(generated.size() - 1) : edition)
                    .validity()
                    .after();
            generated.add(
                    new Dated.Version<>(new Validity(after, edition.validity().until()), edition.value()));
        }
        return Stream.of(
                        generated.stream()
                                .map(drl -> new RuleText(
                                        ("the conditions " + drl.validity()).strip(),
                                        RuleText.Origin.GENERATED,
                                        drl.value())),
                        editions().all().stream()
                                .flatMap(Edition::ownRuleFiles)
                                .distinct()
                                .map(file -> new RuleText(file.name(), RuleText.Origin.OWN, file.text())),
                        shippedRules().stream().map(RuleFile::shippedText))
                .flatMap(some -> some)
                .toList();
    }

    @Override
    default void compile(RunScope scope) {
        Selector.compile(editions().on(Objects.requireNonNullElse(scope.to(), LocalDate.MAX)));
        shippedRules().stream()
                .filter(name -> !Selector.shippedRules().contains(name))
                .forEach(RuleFile::shipped);
    }

    @Override
    default void check(Problems problems) {
        editions().all().forEach(edition -> problems.check(() -> Selector.compile(edition)));
        shippedRules().forEach(name -> problems.check(() -> RuleFile.shipped(name)));
        // Two days that a schedule names may be in the wrong order in only some months.
        LocalDate first = Collections.min(indices().stream()
                .map(index -> index.history().firstValueDate())
                .toList());
        if (!problems.hasErrors()
                && calendar().covers(first.minusYears(1))
                && editions().all().stream()
                        .anyMatch(edition -> IntStream.range(0, indices().size())
                                .anyMatch(index -> !edition.scheduleOf(index).isPlain()))) {
            problems.check(() ->
                    ScheduleRules.rebalancings(timetable(), Committee.NONE, first, first.plusYears(YEARS_CHECKED)));
        }
        RuleConsistency.check(editions(), problems);
    }

    /** The names of the files in {@code rules/} that it runs. */
    default List<String> shippedRules() {
        return Stream.concat(Selector.shippedRules().stream(), Stream.of(CappingRules.FILE, ScheduleRules.FILE))
                .toList();
    }
}
