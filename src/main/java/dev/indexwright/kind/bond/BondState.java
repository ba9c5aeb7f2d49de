package dev.indexwright.kind.bond;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.DateUnit;
import dev.indexwright.condition.Dependence;
import dev.indexwright.condition.Term;
import dev.indexwright.methodology.Edition;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a bond family needs to go on from a rebalancing, beside its published returns.
 *
 * @param members what each index held before that rebalancing
 */
record BondState(LocalDate rebalancing, List<Members> members) {
    /** More than the longest time from a reference date to its rebalancing, and the days that a move can add. */
    private static final int USUAL_REACH_DAYS = 45;

    /** One index's bonds, by id. */
    record Members(String index, List<String> ids) {}

    static BondState before(Chooser.Choice choice, RunContext run) {
        return new BondState(
                choice.dates().rebalance(),
                IntStream.range(0, choice.held().size())
                        .mapToObj(index -> new Members(
                                run.indexId(index),
                                choice.held().get(index).stream()
                                        .mapToObj(run.data().bonds()::firstId)
                                        .toList()))
                        .toList());
    }

    /** The first day whose prices the rules can read at a rebalancing or after it; {@link LocalDate#MIN} if there is no saying. */
    static LocalDate readsFrom(LocalDate rebalancing, BondFamily family) {
        List<Edition> editions = family.editions().all();
        List<Term> starts = editions.stream()
                .flatMap(Edition::allConditions)
                .flatMap(Condition::terms)
                .flatMap(term -> term instanceof Term.PricedBetween span ? Stream.of(span.from()) : Stream.empty())
                .toList();
        if (editions.stream()
                        .anyMatch(edition -> edition.ownRuleFiles().findAny().isPresent())
                || starts.stream().anyMatch(term -> Dependence.of(term) != Dependence.SCHEDULE)) {
            return LocalDate.MIN;
        }
        long lag = editions.stream()
                .mapToLong(edition -> edition.schedule().referenceLag())
                .max()
                .orElse(0);
        long shifts = starts.stream()
                .flatMap(Term::withParts)
                .distinct()
                .mapToLong(term ->
                        term instanceof Term.Shifted shift ? Math.abs(shift.amount()) * longest(shift.step()) : 0)
                .sum();
        return rebalancing.minusDays(USUAL_REACH_DAYS + 2 * lag + shifts).withDayOfMonth(1);
    }

    private static long longest(DateUnit unit) {
        return switch (unit) {
            case DAYS -> 1;
            case BUSINESS_DAYS -> 2;
            case MONTHS -> 31;
            case YEARS -> 366;
        };
    }
}
