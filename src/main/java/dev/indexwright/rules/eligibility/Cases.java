package dev.indexwright.rules.eligibility;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** Sorts bonds into cases for one signal. Fifty thousand bonds have only fifty states, so the rules are asked fifty times. */
final class Cases {

    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final long[][] compared;
    private final long[][] testedForEmpty;
    private final int[] bonds;
    private final Case[] caseOf;
    private final List<Case> distinct = new ArrayList<>();

    Cases(int signal, BitSet these, Watchlist values, IntFunction<Candidate> candidates) {
        this.compared = values.columns(signal, true);
        this.testedForEmpty = values.columns(signal, false);
        this.bonds = new int[these.cardinality()];
        this.caseOf = new Case[bonds.length];
        // Open addressing: one more than the place in bonds of a case's first bond, or 0 where free.
        int[] firsts = new int[Integer.highestOneBit(bonds.length) << 2];
        int place = 0;
        for (int bond = these.nextSetBit(0); bond >= 0; bond = these.nextSetBit(bond + 1)) {
            bonds[place] = bond;
            int slot = hash(bond) & (firsts.length - 1);
            while (firsts[slot] != 0 && !areAlike(bond, bonds[firsts[slot] - 1])) {
                slot = (slot + 1) & (firsts.length - 1);
            }
            if (firsts[slot] == 0) {
                firsts[slot] = place + 1;
                caseOf[place] = new Case(signal, candidates.apply(bond));
                distinct.add(caseOf[place]);
            }
            caseOf[place++] = caseOf[firsts[slot] - 1];
        }
    }

    private int hash(int bond) {
        long hash = 0;
        for (long[] column : compared) {
            hash = (hash ^ column[bond] ^ (column[bond] >>> Integer.SIZE)) * SCATTER;
        }
        for (long[] column : testedForEmpty) {
            hash = (hash + (column[bond] == Watchlist.EMPTY ? 1 : 2)) * SCATTER;
        }
        return (int) (hash >>> Integer.SIZE);
    }

    private boolean areAlike(int one, int other) {
        for (long[] column : compared) {
            if (column[one] != column[other]) {
                return false;
            }
        }
        for (long[] column : testedForEmpty) {
            if ((column[one] == Watchlist.EMPTY) != (column[other] == Watchlist.EMPTY)) {
                return false;
            }
        }
        return true;
    }

    List<Case> distinct() {
        return distinct;
    }

    /** Once the rules have seen the cases, sets each bond's signal as its case's. */
    void copyTo(BitSet raised) {
        for (int place = 0; place < bonds.length; place++) {
            raised.set(bonds[place], caseOf[place].isRaised());
        }
    }
}
