package dev.indexwright.rules.eligibility;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the generated rules report, so that only what has changed is judged again. */
public final class SignalBoard {

    private final List<BitSet> flipped;

    SignalBoard(int signals) {
        flipped = Stream.generate(BitSet::new).limit(signals).toList();
    }

    public void flip(Candidate bond, int signal) {
        bond.flip(signal);
        flipped.get(signal).set(bond.ordinal());
    }

    /** The bonds for which any of a criterion's signals has flipped. */
    BitSet changed(Signals.Wiring wiring) {
        BitSet bonds = new BitSet();
        IntStream.of(wiring.breached(), wiring.exempt(), wiring.dataMissing())
                .filter(signal -> signal != Signals.NONE)
                .forEach(signal -> bonds.or(flipped.get(signal)));
        return bonds;
    }

    void clear() {
        flipped.forEach(BitSet::clear);
    }
}
