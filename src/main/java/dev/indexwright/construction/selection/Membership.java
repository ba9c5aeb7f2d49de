package dev.indexwright.construction.selection;

import dev.indexwright.methodology.Edition;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which securities are in which index, by security number and index position.
 *
 * @param family those in any index
 */
public record Membership(BitSet family, List<BitSet> indices) {

    public BitSet of(int owner) {
        return owner == Criterion.FAMILY ? family : indices.get(owner);
    }

    /** A security in a sub-index counts as a member of a parent that has not started yet. */
    static Membership of(Edition edition, IntFunction<BitSet> held, IntPredicate started) {
        List<BitSet> indices = IntStream.range(0, edition.indices().size())
                .mapToObj(index -> (BitSet) held.apply(index).clone())
                .toList();
        BitSet family = new BitSet();
        for (int index = indices.size() - 1; index >= 0; index--) {
            int parent = edition.parentOf(index);
            family.or(indices.get(index));
            if (parent != Criterion.FAMILY && !started.test(parent)) {
                indices.get(parent).or(indices.get(index));
            }
        }
        return new Membership(family, indices);
    }
}
