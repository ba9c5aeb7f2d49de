package dev.indexwright.rules.eligibility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.data.BondData;
import dev.indexwright.data.BondRow;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.problem.InputException;
import dev.indexwright.rules.RuleFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/** One Drools session, kept across rebalancings, in which the generated rules watch every known bond. */
final class Screening implements AutoCloseable {

    static final String DERIVED = "derived";

    private final BondData data;
    private final Signals signals;
    private final Review review;
    private final SignalBoard board;
    private final KieSession session;
    private final FactHandle reviewHandle;
    private final RuleFile derived = RuleFile.shipped(DERIVED);
    private final @Nullable Candidate[] candidates;
    private final @Nullable FactHandle[] handles;
    private final BitSet known = new BitSet();

    Screening(Plan plan, BondFamily family, BondData data, Occasion first) {
        this.data = data;
        this.signals = new Signals(plan);
        this.review = new Review(plan, signals, family, data, first);
        this.board = new SignalBoard(signals.count());
        this.candidates = new Candidate[data.bonds().count()];
        this.handles = new FactHandle[candidates.length];
        this.session = compile(signals).open();
        session.setGlobal("board", board);
        this.reviewHandle = session.insert(review);
    }

    static RuleFile compile(Signals signals) {
        return RuleFile.of("the methodology's conditions", signals.drl());
    }

    /** Brings the signals up to date, and returns the bonds that are new or have changed. */
    BitSet screen(Occasion occasion) {
        board.clear();
        review.terms().moveTo(occasion);
        BitSet replaced = replaceChangedBonds(occasion.dates().reference());
        try {
            session.update(reviewHandle, review);
            replaced.stream().filter(known::get).forEach(bond -> handles[bond] = session.insert(candidate(bond)));
            session.fireAllRules();
        } catch (RuntimeException e) {
            throw InputException.behind(e).orElseThrow(() -> e);
        }
        return replaced;
    }

    private BitSet replaceChangedBonds(LocalDate reference) {
        BitSet replaced = new BitSet();
        List<Candidate> fresh = new ArrayList<>();
        for (int bond = 0; bond < candidates.length; bond++) {
            BondRow row = data.bonds().rowOn(bond, reference);
            double par = row == null ? 0 : data.repayments().par(bond, row, reference);
            Candidate old = candidates[bond];
            boolean same = old == null ? row == null : old.row().equals(row) && Double.compare(old.getPar(), par) == 0;
            if (!same) {
                replaced.set(bond);
                known.set(bond, row != null);
                if (old != null) {
                    session.delete(handles[bond]);
                }
                candidates[bond] = row == null ? null : new Candidate(bond, row, par, review);
                Optional.ofNullable(candidates[bond]).ifPresent(fresh::add);
            }
        }
        derived.fire(fresh);
        return replaced;
    }

    BitSet known() {
        return (BitSet) known.clone();
    }

    boolean isKnown(int bond) {
        return known.get(bond);
    }

    Candidate candidate(int bond) {
        return requireNonNull(candidates[bond]);
    }

    Review review() {
        return review;
    }

    BitSet changed(int criterion) {
        return board.changed(signals.wiring(criterion));
    }

    /** What the signals say; {@code breached} adds what a rule that compares bonds has found. */
    Finding finding(int criterion, int bond, boolean breached) {
        Signals.Wiring wiring = signals.wiring(criterion);
        return new Finding(
                bond,
                breached || isRaised(wiring.breached(), bond),
                isExempt(criterion, bond),
                isRaised(wiring.dataMissing(), bond));
    }

    boolean isExempt(int criterion, int bond) {
        return isRaised(signals.wiring(criterion).exempt(), bond);
    }

    private boolean isRaised(int signal, int bond) {
        return signal != Signals.NONE && candidate(bond).raised(signal);
    }

    @Override
    public void close() {
        session.dispose();
    }
}
