package dev.indexwright.kind.equity;

import dev.indexwright.methodology.Edition;
import dev.indexwright.result.BondExplanation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** One index between its rebalancings: who is in it and, if its levels are wanted, its account. */
final class LiveIndex {
    private final int position;
    private final BitSet members = new BitSet();

    /** The spun-off companies that have not had a close in it yet. */
    private final BitSet newlySpun = new BitSet();

    private final List<Change> changes = new ArrayList<>();
    private Optional<Account> account;
    private LocalDate rebalanced = LocalDate.MIN;
    private Basis basis = Basis.FORMULA;
    private boolean changed;

    /** A stock has joined or left since the last rebalancing. */
    record Change(int stock, boolean joins, String how) {}

    LiveIndex(int position, Optional<Account> account) {
        this.position = position;
        this.account = account;
    }

    int position() {
        return position;
    }

    Optional<Account> account() {
        return account;
    }

    /** Its caps cannot be met, so it has no more levels. Its members still matter to the other indices. */
    void stop() {
        account = Optional.empty();
    }

    boolean isRunning() {
        return !rebalanced.equals(LocalDate.MIN);
    }

    LocalDate rebalanced() {
        return rebalanced;
    }

    Basis basis() {
        return basis;
    }

    boolean holds(int stock) {
        return members.get(stock);
    }

    /** Not to be changed. */
    BitSet members() {
        return members;
    }

    /** The set is live. */
    BitSet newlySpun() {
        return newlySpun;
    }

    List<Change> changes() {
        return changes;
    }

    void rebalance(LocalDate day, Edition edition, BitSet chosen) {
        rebalanced = day;
        basis = Basis.of(edition.weightingOf(position));
        members.clear();
        members.or(chosen);
        newlySpun.clear();
        changes.clear();
    }

    void change(int stock, boolean joins, String how) {
        members.set(stock, joins);
        newlySpun.clear(stock);
        changes.add(new Change(stock, joins, how));
        changed = true;
    }

    /** Whether its members have changed since this was last asked. */
    boolean hasChanged() {
        boolean answer = changed;
        changed = false;
        return answer;
    }

    /** With what has become of the stock since the rebalancing. Its weight of that day is kept only if it never left. */
    BondExplanation.Membership since(BondExplanation.Membership then, int stock) {
        List<String> steps = changes().stream()
                .filter(change -> change.stock() == stock)
                .map(Change::how)
                .toList();
        return steps.isEmpty()
                ? then
                : new BondExplanation.Membership(
                        then.index(),
                        then.name(),
                        holds(stock),
                        then.included(),
                        "is %s: it %s. At the rebalancing before that, the rules said that it %s"
                                .formatted(
                                        holds(stock) ? "in" : "out", String.join(", and then ", steps), then.summary()),
                        then.rules(),
                        null,
                        List.of(),
                        then.measures(),
                        null);
    }
}
