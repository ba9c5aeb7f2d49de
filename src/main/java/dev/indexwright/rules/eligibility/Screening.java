package dev.indexwright.rules.eligibility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.data.BondData;
import dev.indexwright.data.BondRow;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.rules.RuleFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;

/** Keeps every known bond's signals up to date across rebalancings. The rules see only the bonds that may have changed. */
final class Screening {

    /** More would save few sessions, and hold a case for every bond for longer. */
    private static final int SIGNALS_AT_ONCE = 20;

    private final BondData data;
    private final Signals signals;
    private final Review review;
    private final SignalBoard board;
    private final Watchlist watchlist;
    private final RuleFile conditions;
    private final DerivedFacts derived;
    /** Only those of the known bonds mean anything. */
    private final Candidate[] candidates;

    private final BitSet known = new BitSet();

    /** The day, counted from 1970, on which each bond next has a new row or a redemption. */
    private final long[] nextNews;

    private LocalDate reference = LocalDate.MAX;

    Screening(Plan plan, BondFamily family, BondData data, Occasion first) {
        this.data = data;
        this.signals = new Signals(plan);
        this.review = new Review(plan, signals, family, data, first);
        this.board = new SignalBoard(signals.count());
        this.candidates = new Candidate[data.bonds().count()];
        this.nextNews = new long[candidates.length];
        this.watchlist = new Watchlist(plan, signals, review.terms(), candidates.length);
        this.derived = new DerivedFacts(plan.effectiveMaturity());
        this.conditions = compile(signals);
    }

    static RuleFile compile(Signals signals) {
        return RuleFile.of("the methodology's conditions", signals.drl());
    }

    void screen(Occasion occasion) {
        review.terms().moveTo(occasion);
        BitSet replaced = replaceChangedBonds(occasion.dates().reference());
        derived.settle();
        board.reopen(replaced);
        replaced.and(known);
        watchlist.look(known, replaced, candidates);
        List<Case> unseen = new ArrayList<>();
        List<Runnable> copies = new ArrayList<>();
        for (int signal = 0; signal < signals.count(); signal++) {
            Cases cases = new Cases(signal, watchlist.stirred(signal, known, replaced), watchlist, this::candidate);
            BitSet raised = board.raised(signal);
            unseen.addAll(cases.distinct());
            copies.add(() -> cases.copyTo(raised));
            if (copies.size() == SIGNALS_AT_ONCE || signal == signals.count() - 1) {
                conditions.fireApart(unseen);
                copies.forEach(Runnable::run);
                unseen.clear();
                copies.clear();
            }
        }
    }

    private BitSet replaceChangedBonds(LocalDate day) {
        if (day.isBefore(reference)) {
            Arrays.fill(nextNews, Long.MIN_VALUE);
        }
        reference = day;
        long today = day.toEpochDay();
        BitSet replaced = new BitSet();
        for (int bond = 0; bond < candidates.length; bond++) {
            if (nextNews[bond] <= today) {
                BondRow row = data.bonds().rowOn(bond, day);
                if (row != null) {
                    candidates[bond] =
                            new Candidate(bond, row, data.repayments().par(bond, row, day), review, derived);
                }
                nextNews[bond] = Math.min(
                        data.bonds().nextRowAfter(bond, day).toEpochDay(),
                        data.repayments().nextAfter(bond, day).toEpochDay());
                known.set(bond, row != null);
                replaced.set(bond);
            }
        }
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

    /** The bonds for which one of a criterion's signals stands raised. Not to be changed. */
    BitSet raised(int criterion, ToIntFunction<Signals.Wiring> signal) {
        return board.raised(signal.applyAsInt(signals.wiring(criterion)));
    }

    boolean isExempt(int criterion, int bond) {
        return board.isRaised(signals.wiring(criterion).exempt(), bond);
    }

    boolean isPreferred(int criterion, int bond) {
        return board.isRaised(signals.wiring(criterion).preferred(), bond);
    }

    /** Whether a bond competes for a place in a ranking: it is not exempt, and lacks no value. */
    boolean contends(int criterion, int bond) {
        return !isExempt(criterion, bond)
                && !board.isRaised(signals.wiring(criterion).dataMissing(), bond);
    }

    /** Those of the bonds that had not been repaid by the reference date. The rest can displace no other. */
    BitSet outstanding(BitSet bonds) {
        BitSet live = new BitSet();
        bonds.stream()
                .filter(bond -> data.repayments().faceHeld(bond, candidate(bond).row(), reference, reference) > 0)
                .forEach(live::set);
        return live;
    }
}
