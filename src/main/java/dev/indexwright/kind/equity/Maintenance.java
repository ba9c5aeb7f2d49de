package dev.indexwright.kind.equity;

import dev.indexwright.committee.Ruling;
import dev.indexwright.holding.HoldingCommittee;
import dev.indexwright.kind.Journal;
import dev.indexwright.kind.equity.data.Action;
import dev.indexwright.kind.equity.data.MembershipList;
import dev.indexwright.kind.equity.data.ShareCounts;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.result.Warning;
import java.time.LocalDate;
import java.util.List;

/** Applies what happens between rebalancings to each index: the list, then actions, then new share counts. */
final class Maintenance {
    private final EquityRun run;
    private final Closes closes;
    private final StockChooser chooser;
    private final List<LiveIndex> indices;
    private final Journal journal;
    private final ListAdditions additions;

    /** Each parent comes before its sub-indices. */
    Maintenance(EquityRun run, Closes closes, StockChooser chooser, List<LiveIndex> indices, Journal journal) {
        this.run = run;
        this.closes = closes;
        this.chooser = chooser;
        this.indices = indices;
        this.journal = journal;
        this.additions = new ListAdditions(run, closes, chooser, indices);
    }

    ListAdditions additions() {
        return additions;
    }

    private List<LiveIndex> running() {
        return indices.stream().filter(LiveIndex::isRunning).toList();
    }

    void beforeOpen() {
        List<LiveIndex> running = running();
        List<MembershipList.Change> listed =
                running.isEmpty() ? List.of() : run.data().list().between(closes.previousDay(), closes.day());
        running.forEach(index -> index.account().ifPresent(Account::beforeOpen));
        listed.stream()
                .filter(change -> !change.adds())
                .forEach(change -> running.forEach(index -> remove(index, change)));
        additions.admit(listed);
        for (LiveIndex index : running) {
            closes.adjustments().stream()
                    .filter(adjustment -> index.holds(adjustment.action().stock()))
                    .forEach(adjustment -> apply(index, adjustment));
            index.account().ifPresent(account -> {
                recount(index, account);
                exits(index).stream()
                        .filter(exit -> !Double.isNaN(exit.price()))
                        .forEach(exit -> account.mark(
                                run.securities().number(exit.decision().id()), exit.price()));
            });
        }
        tell(closes.previousDay());
    }

    private void remove(LiveIndex index, MembershipList.Change change) {
        int stock = change.stock();
        if (index.holds(stock) && run.rules().of(IndexEvent.Type.REMOVE, index.basis()) == Treatment.LEAVE) {
            index.change(stock, false, "was taken off the list on " + closes.day() + " (" + change.location() + ")");
            index.account()
                    .ifPresent(account -> account.leave(
                            stock,
                            closes.previous(stock),
                            Double.isNaN(change.price()) ? closes.previous(stock) : change.price(),
                            "off the list"));
        }
    }

    private void apply(LiveIndex index, Adjustment adjustment) {
        Action action = adjustment.action();
        if (adjustment.fault().isPresent()
                && (index.account().isPresent() || action.type() == IndexEvent.Type.SPIN_OFF)) {
            throw new InputException(List.of(adjustment.fault().orElseThrow()));
        }
        if (!adjustment.counts()) {
            return;
        }
        Treatment treatment = run.rules().of(action.type(), index.basis());
        int child = adjustment.newStock();
        if (treatment == Treatment.TAKE_NEW_COMPANY && !index.holds(child)) {
            index.change(
                    child,
                    true,
                    "was spun off from " + run.id(action.stock(), closes.day()) + " on " + closes.day() + " ("
                            + action.location() + ")");
            index.newlySpun().set(child);
        } else if (treatment != Treatment.TAKE_NEW_COMPANY
                && child >= 0
                && index.account().isPresent()) {
            checkWhenIssued(index, action, child);
        }
        index.account().ifPresent(account -> account.apply(adjustment, treatment));
    }

    /** An index that does not take the new company must know what its parent has lost. */
    private void checkWhenIssued(LiveIndex index, Action action, int child) {
        String parent = run.id(action.stock(), closes.day());
        if (Double.isNaN(closes.opening(child))) {
            throw new InputException(
                    action.location(),
                    "%s has no price by %s, so index %s cannot take the spin-off from the close of %s"
                            .formatted(action.newId(), closes.day(), run.indexId(index.position()), parent),
                    "add its when-issued close of " + closes.previousDay());
        }
        if (Double.isNaN(closes.previous(child))) {
            run.warnings()
                    .add(
                            closes.day(),
                            run.indexId(index.position()),
                            action.newId(),
                            Warning.Type.MISSING_DATA,
                            "it has no when-issued close, so its first close is taken off that of " + parent);
        }
    }

    private void recount(LiveIndex index, Account account) {
        for (ShareCounts.Count count : run.data().counts().between(closes.previousDay(), closes.day())) {
            if (index.holds(count.stock())
                    && run.rules().of(IndexEvent.Type.SHARES, index.basis()) == Treatment.FOLLOW_COUNT) {
                account.recount(count.stock(), closes.floatShares(count.stock(), closes.day()));
            }
        }
    }

    /** The committee's removals, and the spun-off companies that have had their first close. */
    void afterClose() {
        LocalDate day = closes.day();
        boolean drops = run.family().settings().on(day).spinOffs() == EquitySettings.SpinOffs.DROP;
        for (LiveIndex index : running()) {
            exits(index)
                    .forEach(exit -> drop(
                            index,
                            run.securities().number(exit.decision().id()),
                            "the committee has removed it",
                            "was removed by the " + exit.decision()));
            for (int stock : index.newlySpun().stream()
                    .filter(closes.quotes()::isPricedToday)
                    .toArray()) {
                index.newlySpun().clear(stock);
                if (run.rules().leaves(new FirstClose(drops))) {
                    drop(
                            index,
                            stock,
                            "spun-off companies are dropped",
                            "was dropped after its first close, on " + day);
                }
            }
        }
        tell(day);
    }

    /** The committee's removals from an index at the day's close. */
    private List<Ruling.Exit> exits(LiveIndex index) {
        return run.committee().rulings(Ruling.Exit.class).stream()
                .filter(exit -> exit.decision().date().isAfter(closes.previousDay())
                        && !exit.decision().date().isAfter(closes.day()))
                .filter(exit -> index.holds(
                                run.securities().number(exit.decision().id()))
                        && HoldingCommittee.reaches(
                                exit, index.position(), run.family().editions().latest()))
                .toList();
    }

    private void drop(LiveIndex index, int stock, String why, String how) {
        if (index.holds(stock)) {
            index.change(stock, false, how);
            index.account().ifPresent(account -> account.leave(stock, account.close(stock), account.close(stock), why));
        }
    }

    private void tell(LocalDate close) {
        for (LiveIndex index : indices) {
            if (index.hasChanged()) {
                chooser.roster().change(index.position(), index.members());
                journal.holds(
                        run.indexId(index.position()),
                        close,
                        () -> index.members().stream()
                                .mapToObj(stock -> run.id(stock, close))
                                .toList());
            }
        }
    }
}
