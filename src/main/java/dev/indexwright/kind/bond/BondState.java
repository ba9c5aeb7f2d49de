package dev.indexwright.kind.bond;

import dev.indexwright.construction.selection.Roster;
import dev.indexwright.formula.DateUnit;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaNeeds;
import dev.indexwright.formula.Measure;
import dev.indexwright.methodology.DayRule;
import dev.indexwright.methodology.Edition;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a bond family needs to go on from a rebalancing, beside its published returns.
 *
 * @param members what each index held before that day
 * @param memories what formulas knew of earlier rebalancings; null in a ledger from before there were any
 */
record BondState(
        LocalDate rebalancing,
        List<Roster.Members> members,
        @Nullable List<Roster.TrackMemory> memories) {
    /** More than the longest time from a reference date to its rebalancing, and the days that a move can add. */
    private static final int USUAL_REACH_DAYS = 45;

    /** A day of the previous month can be this much earlier still. */
    private static final int NAMED_DAY_REACH = 45;

    BondState(LocalDate rebalancing, Roster.State roster) {
        this(rebalancing, roster.members(), roster.memories());
    }

    Roster.State roster() {
        return new Roster.State(members, Objects.requireNonNullElse(memories, List.of()));
    }

    /** The first day whose prices the rules can read at a rebalancing or after it; {@link LocalDate#MIN} if there is no saying. */
    static LocalDate readsFrom(LocalDate rebalancing, BondFamily family) {
        List<Edition> editions = family.editions().all();
        FormulaNeeds needs = family.formulaNeeds();
        List<Formula> starts = family.allFormulas()
                .flatMap(part ->
                        part instanceof Formula.PricedBetween span ? span.from().withParts() : Stream.empty())
                .distinct()
                .toList();
        boolean startsAreKnown = starts.stream()
                .allMatch(part -> part instanceof Formula.Shifted
                        || part instanceof Measure
                        || (part instanceof Formula.Supplied && part.needs().isCommon()));
        // A ledger cuts old prices to each bond's last, which need not hold its last value of another column.
        if (!startsAreKnown
                || needs.fromStart()
                || !family.dailyColumns().isEmpty()
                || editions.stream()
                        .anyMatch(edition -> edition.ownRuleFiles().findAny().isPresent())) {
            return LocalDate.MIN;
        }
        long lag = family.timetable().tracks().stream()
                .flatMap(track -> track.schedule().all().stream())
                .flatMap(schedule ->
                        Stream.concat(Stream.of(schedule.reference()), Stream.ofNullable(schedule.pricing())))
                .mapToLong(day -> day instanceof DayRule.Lag before ? 2L * before.days() : NAMED_DAY_REACH)
                .max()
                .orElse(0);
        long shifts = starts.stream()
                .mapToLong(part ->
                        part instanceof Formula.Shifted shift ? Math.abs(shift.amount()) * longest(shift.step()) : 0)
                .sum();
        return rebalancing
                .minusDays(USUAL_REACH_DAYS + lag + shifts + needs.days() * longest(DateUnit.BUSINESS_DAYS))
                .withDayOfMonth(1);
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
