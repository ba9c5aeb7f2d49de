package dev.indexwright.kind.bond;

import dev.indexwright.construction.selection.Roster;
import dev.indexwright.kind.bond.data.Bonds;
import java.time.LocalDate;
import java.util.BitSet;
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
 * @param outcome what the rebalancing came to, so that it need not be made again; null if the day had several, or the family ever keeps cash
 * @param cash what each index had at that day's close; null in a ledger from before any could be kept
 */
record BondState(
        LocalDate rebalancing,
        List<Roster.Members> members,
        @Nullable List<Roster.TrackMemory> memories,
        @Nullable List<IndexLevels.Anchor> anchors,
        @Nullable Outcome outcome,
        @Nullable List<IndexCash> cash) {
    /** By the index's position. */
    record IndexCash(int index, List<Cash> amounts) {}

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

    BondState(
            LocalDate rebalancing,
            Roster.State roster,
            List<IndexLevels.Anchor> anchors,
            @Nullable Outcome outcome,
            List<IndexCash> cash) {
        this(rebalancing, roster.members(), roster.memories(), anchors, outcome, cash);
    }

    /** The bonds that an index held before that day. */
    BitSet held(String index, Bonds bonds) {
        return bonds.numbers(
                members.stream().filter(one -> one.index().equals(index)).flatMap(one -> one.ids().stream()));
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
}
