package dev.indexwright.construction.selection;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.Dependence;
import dev.indexwright.condition.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps each security's values, and finds the securities whose answer to a question could differ from last time, so that the rules
 * need see no others. It may name too many, never too few, and it decides nothing.
 */
final class ChangeTracker {

    static final long EMPTY = Double.doubleToLongBits(Double.NaN);

    private final List<Watch> watches = new ArrayList<>();
    private final List<List<Integer>> reads;
    private final List<Set<Integer>> compares;
    private final List<List<Passing>> passings;

    /** A value, and the date of the schedule that it is compared with, each by its number as an operand. */
    private record Passing(int value, int date) {}

    ChangeTracker(Plan plan, ConditionRules questions, TermValues values, int securities) {
        List<ConditionRules.Operand> operands = questions.operands();
        this.reads = questions.all().stream().map(ConditionRule::reads).toList();
        this.compares = questions.all().stream().map(ConditionRule::compares).toList();
        operands.forEach(operand -> watches.add(new Watch(operand, values, securities)));
        Map<ConditionRules.Operand, Integer> numbers =
                IntStream.range(0, operands.size()).boxed().collect(Collectors.toMap(operands::get, number -> number));
        List<Passing> all = plan.criteria().stream()
                .flatMap(criterion -> criterion
                        .conditions()
                        .flatMap(Condition::checks)
                        .flatMap(check -> passings(
                                check,
                                term -> numbers.getOrDefault(ConditionRules.Operand.of(term, criterion.owner()), -1))))
                .distinct()
                .toList();
        this.passings = compares.stream()
                .map(compared -> all.stream()
                        .filter(passing -> compared.contains(passing.value()) && compared.contains(passing.date()))
                        .toList())
                .toList();
    }

    private static Stream<Passing> passings(Condition.Check check, ToIntFunction<Term> number) {
        return check.thresholds().stream()
                .flatMap(threshold ->
                        Stream.of(List.of(check.subject(), threshold), List.of(threshold, check.subject())))
                .filter(pair -> Dependence.of(pair.get(1)) == Dependence.SCHEDULE)
                .map(pair -> new Passing(number.applyAsInt(pair.get(0)), number.applyAsInt(pair.get(1))));
    }

    /** Reads every value that may have moved. The replaced securities are among the known. */
    void look(BitSet known, BitSet replaced, Candidate[] candidates) {
        if (!known.isEmpty()) {
            watches.forEach(watch -> watch.look(known, replaced, candidates));
        }
    }

    /** The replaced securities, and those of the rest whose values have moved or been passed by a date of the schedule. */
    BitSet changed(int question, BitSet known, BitSet replaced) {
        BitSet changed = (BitSet) replaced.clone();
        for (int operand : reads.get(question)) {
            Watch watch = watches.get(operand);
            changed.or(compares.get(question).contains(operand) ? watch.moved : watch.filledOrEmptied);
        }
        for (Passing passing : passings.get(question)) {
            watches.get(passing.value()).addPassed(watches.get(passing.date()), known, changed);
        }
        return changed;
    }

    /** The values of a security that the question compares, or else those of which it asks only whether they are empty. */
    long[][] columns(int question, boolean compared) {
        return reads.get(question).stream()
                .filter(operand -> watches.get(operand).isPerSecurity()
                        && compares.get(question).contains(operand) == compared)
                .map(operand -> watches.get(operand).bits)
                .toArray(long[][]::new);
    }

    /** One operand: a value for each security, or one for all. */
    private static final class Watch {

        private final TermValues.Reader reader;
        private final Dependence dependence;
        private final long[] bits;

        private final BitSet moved = new BitSet();
        private final BitSet filledOrEmptied = new BitSet();
        private double common = Double.NaN;
        private double commonBefore = Double.NaN;

        Watch(ConditionRules.Operand operand, TermValues values, int securities) {
            this.reader = values.reader(operand.term(), operand.owner());
            this.dependence = Dependence.of(operand.term());
            this.bits = new long[isPerSecurity() ? securities : 0];
        }

        boolean isPerSecurity() {
            return dependence == Dependence.SECURITY || dependence == Dependence.SECURITY_AND_SCHEDULE;
        }

        void look(BitSet known, BitSet replaced, Candidate[] candidates) {
            if (!isPerSecurity()) {
                commonBefore = common;
                common = reader.of(candidates[known.nextSetBit(0)]);
                return;
            }
            moved.clear();
            filledOrEmptied.clear();
            BitSet securities = dependence.recurs() ? known : replaced;
            for (int security = securities.nextSetBit(0);
                    security >= 0;
                    security = securities.nextSetBit(security + 1)) {
                note(security, reader.of(candidates[security]));
            }
        }

        private void note(int security, double value) {
            long now = Double.doubleToLongBits(value);
            if (now != bits[security]) {
                filledOrEmptied.set(security, now == EMPTY || bits[security] == EMPTY);
                bits[security] = now;
                moved.set(security);
            }
        }

        void addPassed(Watch date, BitSet known, BitSet changed) {
            double low = Math.min(date.commonBefore, date.common);
            double high = Math.max(date.commonBefore, date.common);
            if (!isPerSecurity()) {
                // One case serves every security, so there is nothing to save.
                changed.or(known);
            }
            for (int security = 0; security < bits.length; security++) {
                double value = Double.longBitsToDouble(bits[security]);
                // One test that is seldom true is far quicker than two that are true half the time.
                if ((value - low) * (high - value) >= 0 && known.get(security)) {
                    changed.set(security);
                }
            }
        }
    }
}
