package dev.indexwright.kind;

import dev.indexwright.construction.capping.CappingRules;
import dev.indexwright.construction.selection.Selector;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.review.RuleConsistency;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.RuleText;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.schedule.ScheduleRules;
import dev.indexwright.schedule.Timetable;
import dev.indexwright.time.Dated;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.time.Validity;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A family whose indices choose securities at each rebalancing, and hold them until the next. */
public interface HoldingFamily extends Family {
    /** All have the same indices in the same order, each parent before its sub-indices. */
    Dated<Edition> editions();

    /** The rebalancings that fall in a span, as the committee table of a data folder, if one is given, leaves them. */
    List<RebalancingDates> schedule(Optional<Path> data, LocalDate from, LocalDate to);

    /** With their latest names and rules. */
    default List<IndexDefinition> indices() {
        return editions().latest().indices();
    }

    default Timetable timetable() {
        return new Timetable(calendar(), editions().map(Edition::schedule));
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
                        Stream.concat(
                                        Selector.shippedRules().stream(),
                                        Stream.of(CappingRules.FILE, ScheduleRules.FILE))
                                .map(RuleFile::shippedText))
                .flatMap(some -> some)
                .toList();
    }

    @Override
    default void check(Problems problems) {
        editions().all().forEach(edition -> problems.check(() -> Selector.compile(edition)));
        rules().stream()
                .filter(file -> file.origin() == RuleText.Origin.SHIPPED)
                .forEach(file -> problems.check(() -> RuleFile.shipped(file)));
        RuleConsistency.check(editions(), problems);
    }
}
