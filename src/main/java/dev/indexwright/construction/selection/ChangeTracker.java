package dev.indexwright.construction.selection;

import dev.indexwright.formula.columns.Values;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps the values that the rules read, and finds the securities whose answer to a question could differ from last time, so that the
 * rules need see no others. It goes by a formula's needs and by its values, never by what it looks like. It may name too many, never too
 * few, and it decides nothing.
 */
final class ChangeTracker {
    private final List<ConditionRules.Operand> operands;
    private final int size;
    private Values[] before;
    private Values[] now;
    private final BitSet read = new BitSet();

    /** The operands that change only with a security's row. A security whose row has changed is asked about anyway. */
    private final BitSet ofTheRow = new BitSet();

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
        IntStream.range(0, operands.size())
                .filter(operand -> operands.get(operand).term().needs().isOfTheRow())
                .forEach(ofTheRow::set);
    }

    /** Starts a rebalancing. */
    void reopen() {
        before = now;
        now = before.clone();
        read.clear();
        Stream.of(crossed, moved, filledOrEmptied).forEach(Map::clear);
    }

    /** Reads a question's values, and returns the securities for which one has changed, other than with its row, in a way that the question could tell. */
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

    private boolean isSteady(int operand) {
        return ofTheRow.get(operand) || before[operand].isSameAs(now[operand]);
    }

    private BitSet moved(int operand) {
        return isSteady(operand) ? new BitSet() : now[operand].differingFrom(before[operand], size);
    }

    private BitSet filledOrEmptied(int operand) {
        return isSteady(operand) ? new BitSet() : now[operand].differingInEmptiness(before[operand], size);
    }

    /** Those whose two values no longer stand to each other as they did. */
    private BitSet crossed(ConditionRule.Pair pair) {
        BitSet crossed = new BitSet();
        Values oldSubject = before[pair.subject()];
        Values oldThreshold = before[pair.threshold()];
        Values subject = now[pair.subject()];
        Values threshold = now[pair.threshold()];
        for (int security = isSteady(pair.subject()) && isSteady(pair.threshold()) ? size : 0;
                security < size;
                security++) {
            double was = oldSubject.at(security) - oldThreshold.at(security);
            double is = subject.at(security) - threshold.at(security);
            // One test that is seldom true is far quicker than two that are true half the time.
            if (!(was * is > 0) && Double.compare(Math.signum(was), Math.signum(is)) != 0) {
                crossed.set(security);
            }
        }
        return crossed;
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
