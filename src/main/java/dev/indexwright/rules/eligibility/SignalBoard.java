package dev.indexwright.rules.eligibility;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which signals stand raised for which bonds. */
final class SignalBoard {

    private final List<BitSet> raised;
    private List<BitSet> before = List.of();

    SignalBoard(int signals) {
        raised = Stream.generate(BitSet::new).limit(signals).toList();
    }

    /** Starts a rebalancing, and lowers every signal of the bonds whose rows have changed. */
    void reopen(BitSet bonds) {
        before = raised.stream().map(signal -> (BitSet) signal.clone()).toList();
        raised.forEach(signal -> signal.andNot(bonds));
    }

    BitSet raised(int signal) {
        return signal == Signals.NONE ? new BitSet() : raised.get(signal);
    }

    boolean isRaised(int signal, int bond) {
        return signal != Signals.NONE && raised.get(signal).get(bond);
    }

    /** The bonds for which any of a criterion's signals has changed since the last {@link #reopen}. */
    BitSet changed(Signals.Wiring wiring) {
        BitSet bonds = new BitSet();
        IntStream.of(wiring.breached(), wiring.exempt(), wiring.dataMissing())
                .filter(signal -> signal != Signals.NONE)
                .forEach(signal -> {
                    BitSet flipped = (BitSet) raised.get(signal).clone();
                    flipped.xor(before.get(signal));
                    bonds.or(flipped);
                });
        return bonds;
    }
}
