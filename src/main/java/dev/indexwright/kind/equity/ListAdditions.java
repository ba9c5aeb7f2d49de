package dev.indexwright.kind.equity;

import dev.indexwright.calc.BitSets;
import dev.indexwright.construction.selection.Selection;
import dev.indexwright.kind.equity.data.MembershipList;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.universe.PriceHistory;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Lets the stocks that are put on the list join the indices that take them between rebalancings. */
final class ListAdditions {
    private final EquityRun run;
    private final Closes closes;
    private final StockChooser chooser;
    private final List<LiveIndex> indices;

    /** On the list, but with no row or no close to join at yet. */
    private final BitSet waiting = new BitSet();

    ListAdditions(EquityRun run, Closes closes, StockChooser chooser, List<LiveIndex> indices) {
        this.run = run;
        this.closes = closes;
        this.chooser = chooser;
        this.indices = indices;
    }

    /** The set is live. */
    BitSet waiting() {
        return waiting;
    }

    /** Before the day opens, with the changes to the list that take effect on it. */
    void admit(List<MembershipList.Change> changes) {
        BitSet added =
                BitSets.of(changes.stream().filter(MembershipList.Change::adds).mapToInt(MembershipList.Change::stock));
        BitSet candidates = (BitSet) waiting.clone();
        candidates.or(added);
        waiting.clear();
        for (int stock : candidates.stream().toArray()) {
            boolean listed = run.data().list().has(stock, closes.day(), closes.day());
            boolean ready = !Double.isNaN(closes.previous(stock))
                    && run.securities().rowOn(stock, closes.previousDay()) != null;
            candidates.set(stock, listed && ready);
            waiting.set(stock, listed && !ready);
            if (listed && !ready && added.get(stock) && parentOf(stock).isEmpty()) {
                run.warnings()
                        .add(
                                closes.day(),
                                "",
                                run.id(stock, closes.day()),
                                Warning.Type.MISSING_DATA,
                                "it is put on the list, but has no previous close or no row yet, so it cannot join until it has");
            }
        }
        if (!candidates.isEmpty()) {
            indices.stream().filter(LiveIndex::isRunning).forEach(index -> admit(index, candidates));
        }
    }

    /** Flags the stocks on the list that a rebalancing could not judge, and lets them try again as additions. */
    void rebalanced(Selection selection, PriceHistory atReference) {
        LocalDate day = closes.day();
        LocalDate next = run.family().calendar().shift(day, 1);
        for (int stock = 0; stock < run.securities().count(); stock++) {
            if ((!selection.isKnown(stock) || Double.isNaN(atReference.price(stock)))
                    && run.data().list().has(stock, next, day)) {
                waiting.set(stock);
                run.warnings()
                        .add(
                                day,
                                "",
                                run.id(stock, day),
                                Warning.Type.MISSING_DATA,
                                "it is on the list, but has no price or no row by the reference date, so the rebalancing leaves it out");
            }
        }
        run.data().list().between(day, next).stream()
                .filter(change ->
                        !Double.isNaN(change.price()) && !change.asOf().isAfter(day))
                .forEach(change -> run.warnings()
                        .add(
                                day,
                                "",
                                run.id(change.stock(), day),
                                Warning.Type.CONTRADICTION,
                                "it leaves the list at " + Numbers.exact(change.price()) + " on " + next
                                        + ", but this rebalancing has already sold it at its close; to count that price, give the row an as_of of "
                                        + next));
    }

    private void admit(LiveIndex index, BitSet candidates) {
        Edition edition = run.family().editions().on(closes.day());
        int position = index.position();
        boolean ranked = IntStream.concat(IntStream.of(Edition.FAMILY), edition.lineage(position))
                .boxed()
                .flatMap(owner -> edition.rulesOf(owner).stream())
                .anyMatch(rule -> rule.test() instanceof RuleTest.Top);
        Predicate<Boolean> joins = qualified -> run.rules().joins(new Addition(index.basis(), qualified, ranked));
        int[] outside = candidates.stream()
                .filter(stock -> !index.holds(stock) && !comesBySpinOff(stock, index))
                .toArray();
        if (outside.length == 0 || (!joins.test(true) && !joins.test(false))) {
            return;
        }
        Selection selection = chooser.trial(position, closes.day(), closes.previousDay(), previousCloses());
        Optional<LiveIndex> parent = Optional.of(edition.parentOf(position))
                .filter(at -> at >= 0)
                .map(indices::get)
                .filter(LiveIndex::isRunning);
        for (int stock : outside) {
            // The list has been read already, and a trial sees it only as it was known at the previous close.
            boolean passes = selection.failures(position, stock).stream()
                    .allMatch(rule ->
                            rule.rule().equals(EquityNames.LISTED.clause().id()));
            if (joins.test(passes && parent.stream().allMatch(above -> above.holds(stock)))) {
                index.change(stock, true, "was put on the list, and joined on " + closes.day());
                index.account()
                        .ifPresent(account -> account.join(
                                stock,
                                index.basis() == Basis.PRICE ? 1 : sharesToJoin(stock, position),
                                "on the list"));
            }
        }
    }

    private Optional<Integer> parentOf(int stock) {
        return closes.adjustments().stream()
                .filter(adjustment -> adjustment.newStock() == stock)
                .map(adjustment -> adjustment.action().stock())
                .findFirst();
    }

    private boolean comesBySpinOff(int stock, LiveIndex index) {
        return parentOf(stock).filter(index::holds).isPresent()
                && run.rules().of(IndexEvent.Type.SPIN_OFF, index.basis()) == Treatment.TAKE_NEW_COMPANY;
    }

    /** The day's count, in the units from before the day's actions. */
    private double sharesToJoin(int stock, int index) {
        double count = closes.floatShares(stock, closes.day());
        if (Double.isNaN(count)) {
            throw Allotment.noShareCount(run, stock, index, closes.day());
        }
        return count
                * closes.restatements().factor(stock, closes.day(), closes.previousDay(), Restatements.Step::shares);
    }

    private PriceHistory previousCloses() {
        Map<Long, BitSet> pricedSince = new HashMap<>();
        return new PriceHistory() {
            @Override
            public double price(int stock) {
                return closes.previous(stock);
            }

            @Override
            public boolean isPricedSince(int stock, long epochDay) {
                return pricedSince
                        .computeIfAbsent(
                                epochDay,
                                from -> closes.history()
                                        .pricedBetween(LocalDate.ofEpochDay(from), closes.previousDay()))
                        .get(stock);
            }
        };
    }
}
