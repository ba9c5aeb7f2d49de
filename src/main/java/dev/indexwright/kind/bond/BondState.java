package dev.indexwright.kind.bond;

import dev.indexwright.construction.selection.Roster;
import dev.indexwright.formula.DateUnit;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaNeeds;
import dev.indexwright.formula.Measure;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.PublicationLimits;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a bond family needs to go on from a rebalancing, beside its published returns.
 *
 * @param members what each index held before that day
 * @param memories what formulas knew of earlier rebalancings; null in a ledger from before there were any
 * @param anchors the levels from which each index's published returns are chained; null likewise
 * @param outcome what the rebalancing came to, so that it need not be made again; null if the day had several
 */
record BondState(
        LocalDate rebalancing,
        List<Roster.Members> members,
        @Nullable List<Roster.TrackMemory> memories,
        @Nullable List<IndexLevels.Anchor> anchors,
        @Nullable Outcome outcome) {

    /** The roster after a rebalancing, and the weight factors of each index that it gave a basket. */
    record Outcome(Roster.State roster, List<Factors> baskets) {

        static Outcome of(Roster.State roster, Portfolio portfolio) {
            return new Outcome(
                    roster,
                    portfolio.baskets().stream()
                            .map(basket -> {
                                List<Double> awf = IntStream.range(0, basket.size())
                                        .mapToObj(basket::awf)
                                        .toList();
                                return new Factors(
                                        basket.index(), awf.stream().allMatch(factor -> factor == 1) ? List.of() : awf);
                            })
                            .toList());
        }
    }

    /** In order of id; empty if all are 1. */
    record Factors(int index, List<Double> awf) {}

    /** The checks on a new day look this far back, and a month's end can lie this far before a rebalancing that was moved. */
    private static final int MARGIN_DAYS = PublicationLimits.MOST_DAYS_BEFORE * 3 / 2;

    BondState(LocalDate rebalancing, Roster.State roster, List<IndexLevels.Anchor> anchors, @Nullable Outcome outcome) {
        this(rebalancing, roster.members(), roster.memories(), anchors, outcome);
    }

    Optional<IndexLevels.Anchor> anchorOf(String index) {
        return Stream.ofNullable(anchors)
                .flatMap(List::stream)
                .filter(anchor -> anchor.index().equals(index))
                .findFirst();
    }

    Roster.State roster() {
        return new Roster.State(members, Objects.requireNonNullElse(memories, List.of()));
    }

    /** The first day whose prices the rules can read, given the first reference date; {@link LocalDate#MIN} if there is no saying. */
    static LocalDate readsFrom(LocalDate reference, BondFamily family) {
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

        long shifts = starts.stream()
                .mapToLong(part ->
                        part instanceof Formula.Shifted shift ? Math.abs(shift.amount()) * longest(shift.step()) : 0)
                .sum();
        return reference.minusDays(MARGIN_DAYS + shifts + needs.days() * longest(DateUnit.BUSINESS_DAYS));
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
