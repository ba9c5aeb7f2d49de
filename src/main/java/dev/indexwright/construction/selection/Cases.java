package dev.indexwright.construction.selection;

import dev.indexwright.formula.columns.Values;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Sorts securities into cases for one question. Fifty thousand securities have only fifty states, so the rules are asked fifty times. */
final class Cases {

    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final Values[] compared;
    private final Values[] testedForEmpty;
    private final int[] securities;
    private final Case[] caseOf;
    private final List<Case> distinct = new ArrayList<>();

    Cases(ConditionRule rule, BitSet these, ScreeningValues values) {
        this.compared = values.tracker().columns(rule, true);
        this.testedForEmpty = values.tracker().columns(rule, false);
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
                caseOf[place] = new Case(rule, security, values);
                distinct.add(caseOf[place]);
            }
            caseOf[place++] = caseOf[firsts[slot] - 1];
        }
    }

    private int hash(int security) {
        long hash = 0;
        for (Values column : compared) {
            long bits = Double.doubleToLongBits(column.at(security));
            hash = (hash ^ bits ^ (bits >>> Integer.SIZE)) * SCATTER;
        }
        for (Values column : testedForEmpty) {
            hash = (hash + (column.isEmpty(security) ? 1 : 2)) * SCATTER;
        }
        return (int) (hash >>> Integer.SIZE);
    }

    private boolean areAlike(int one, int other) {
        for (Values column : compared) {
            if (Double.compare(column.at(one), column.at(other)) != 0) {
                return false;
            }
        }
        for (Values column : testedForEmpty) {
            if (column.isEmpty(one) != column.isEmpty(other)) {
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
