package dev.indexwright.construction.selection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** Sorts securities into cases for one question. Fifty thousand securities have only fifty states, so the rules are asked fifty times. */
final class Cases {

    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final long[][] compared;
    private final long[][] testedForEmpty;
    private final int[] securities;
    private final Case[] caseOf;
    private final List<Case> distinct = new ArrayList<>();

    Cases(int question, ConditionRule rule, BitSet these, ChangeTracker values, IntFunction<Candidate> candidates) {
        this.compared = values.columns(question, true);
        this.testedForEmpty = values.columns(question, false);
        this.securities = new int[these.cardinality()];
        this.caseOf = new Case[securities.length];
        // Open addressing: one more than the place in securities of a case's first security, or 0 where free.
        int[] firsts = new int[Integer.highestOneBit(securities.length) << 2];
        int place = 0;
        for (int security = these.nextSetBit(0); security >= 0; security = these.nextSetBit(security + 1)) {
            securities[place] = security;
            int slot = hash(security) & (firsts.length - 1);
            while (firsts[slot] != 0 && !areAlike(security, securities[firsts[slot] - 1])) {
                slot = (slot + 1) & (firsts.length - 1);
            }
            if (firsts[slot] == 0) {
                firsts[slot] = place + 1;
                caseOf[place] = new Case(rule, candidates.apply(security));
                distinct.add(caseOf[place]);
            }
            caseOf[place++] = caseOf[firsts[slot] - 1];
        }
    }

    private int hash(int security) {
        long hash = 0;
        for (long[] column : compared) {
            hash = (hash ^ column[security] ^ (column[security] >>> Integer.SIZE)) * SCATTER;
        }
        for (long[] column : testedForEmpty) {
            hash = (hash + (column[security] == ChangeTracker.EMPTY ? 1 : 2)) * SCATTER;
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
            if ((column[one] == ChangeTracker.EMPTY) != (column[other] == ChangeTracker.EMPTY)) {
                return false;
            }
        }
        return true;
    }

    List<Case> distinct() {
        return distinct;
    }

    /** Once the rules have seen the cases, sets each security's question as its case's. */
    void copyTo(BitSet raised) {
        for (int place = 0; place < securities.length; place++) {
            raised.set(securities[place], caseOf[place].isConfirmed());
        }
    }
}
