package dev.indexwright.construction.selection;

import dev.indexwright.formula.columns.Values;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Keeps the values that the rules read, and finds the securities whose answer to a question could differ from last time, so that the
 * rules need see no others. It goes by the values themselves, never by what a formula looks like. It may name too many, never too
 * few, and it decides nothing.
 */
final class ChangeTracker {
    private final List<ConditionRules.Operand> operands;
    private final int size;
    private Values[] before;
    private Values[] now;
    private final BitSet read = new BitSet();
    private final Map<ConditionRule.Pair, BitSet> crossed = new HashMap<>();
    private final Map<Integer, BitSet> moved = new HashMap<>();
    private final Map<Integer, BitSet> filledOrEmptied = new HashMap<>();

    ChangeTracker(List<ConditionRules.Operand> operands, int size) {
        this.operands = operands;
        this.size = size;
        this.now = Stream.generate(() -> Values.common(Double.NaN))
                .limit(operands.size())
                .toArray(Values[]::new);
        this.before = now;
    }

    /** Starts a rebalancing. */
    void reopen() {
        before = now;
        now = before.clone();
        read.clear();
        Stream.of(crossed, moved, filledOrEmptied).forEach(Map::clear);
    }

    /** Reads a question's values, and returns the securities for which one has changed in a way that the question could tell. */
    BitSet changed(ConditionRule question, Readings readings) {
        BitSet changed = new BitSet();
        for (int operand : question.reads()) {
            if (!read.get(operand)) {
                read.set(operand);
                now[operand] = readings.of(operands.get(operand).owner())
                        .of(operands.get(operand).term());
            }
            changed.or(
                    question.listed().contains(operand)
                            ? moved.computeIfAbsent(operand, this::moved)
                            : filledOrEmptied.computeIfAbsent(operand, this::filledOrEmptied));
        }
        question.pairs().forEach(pair -> changed.or(crossed.computeIfAbsent(pair, this::crossed)));
        return changed;
    }

    private BitSet moved(int operand) {
        Values old = before[operand];
        Values values = now[operand];
        return those(old.isSameAs(values), security -> Double.compare(old.at(security), values.at(security)) != 0);
    }

    private BitSet filledOrEmptied(int operand) {
        Values old = before[operand];
        Values values = now[operand];
        boolean same =
                old.isSameAs(values) || (old.isCommon() && values.isCommon() && old.isEmpty(0) == values.isEmpty(0));
        return those(same, security -> old.isEmpty(security) != values.isEmpty(security));
    }

    /** Those whose two values no longer stand to each other as they did. */
    private BitSet crossed(ConditionRule.Pair pair) {
        Values oldSubject = before[pair.subject()];
        Values oldThreshold = before[pair.threshold()];
        Values subject = now[pair.subject()];
        Values threshold = now[pair.threshold()];
        return those(
                oldSubject.isSameAs(subject) && oldThreshold.isSameAs(threshold),
                security -> Double.compare(
                                Math.signum(oldSubject.at(security) - oldThreshold.at(security)),
                                Math.signum(subject.at(security) - threshold.at(security)))
                        != 0);
    }

    private BitSet those(boolean none, IntPredicate test) {
        BitSet those = new BitSet();
        for (int security = none ? size : 0; security < size; security++) {
            if (test.test(security)) {
                those.set(security);
            }
        }
        return those;
    }

    /** Of an operand that has been read at this rebalancing. */
    Values values(int operand) {
        return now[operand];
    }

    /** The values that differ by security and that the question compares, or else those of which it asks only whether they are empty. */
    Values[] columns(ConditionRule question, boolean compared) {
        return question.reads().stream()
                .filter(operand ->
                        !now[operand].isCommon() && question.compares().contains(operand) == compared)
                .map(this::values)
                .toArray(Values[]::new);
    }
}
