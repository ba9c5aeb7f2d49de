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

    /** In order. */
    public static int[] numbers(BitSet set) {
        int[] numbers = new int[set.cardinality()];
        for (int at = 0, number = set.nextSetBit(0); number >= 0; number = set.nextSetBit(number + 1)) {
            numbers[at++] = number;
        }
        return numbers;
    }
}
