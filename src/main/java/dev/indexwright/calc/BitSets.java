package dev.indexwright.calc;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Sets of securities, by number. */
public final class BitSets {
    private BitSets() {}

    public static BitSet of(IntStream numbers) {
        BitSet set = new BitSet();
        numbers.forEachOrdered(set::set);
        return set;
    }
}
