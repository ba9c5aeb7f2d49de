package dev.indexwright.construction.selection;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Which questions stand raised for which securities. */
final class Answers {

    private final List<BitSet> raised;
    private List<BitSet> before = List.of();

    Answers(int questions) {
        raised = Stream.generate(BitSet::new).limit(questions).toList();
    }

    /** Starts a rebalancing, and lowers every question of the securities whose rows have changed. */
    void reopen(BitSet securities) {
        before = raised.stream().map(question -> (BitSet) question.clone()).toList();
        raised.forEach(question -> question.andNot(securities));
    }

    BitSet raised(int question) {
        return question == ConditionRules.NONE ? new BitSet() : raised.get(question);
    }

    boolean isRaised(int question, int security) {
        return question != ConditionRules.NONE && raised.get(question).get(security);
    }

    /** The securities for which any of a criterion's questions has changed since the last {@link #reopen}. */
    BitSet changed(ConditionRules.Wiring wiring) {
        BitSet securities = new BitSet();
        wiring.questions().forEach(question -> {
            BitSet flipped = (BitSet) raised.get(question).clone();
            flipped.xor(before.get(question));
            securities.or(flipped);
        });
        return securities;
    }
}
