package dev.indexwright.rules.eligibility;

import dev.indexwright.condition.Condition;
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
 * Keeps each bond's values, and finds the bonds whose answer to a signal could differ from last time, so that the rules
 * need see no others. It may name too many, never too few, and it decides nothing.
 */
final class Watchlist {

    static final long EMPTY = Double.doubleToLongBits(Double.NaN);

    private final List<Watch> watches = new ArrayList<>();
    private final List<List<Integer>> reads;
    private final List<Set<Integer>> compares;
    private final List<List<Passing>> passings;

    /** A value, and the date of the schedule that it is compared with, each by its number as an operand. */
    private record Passing(int value, int date) {}

    Watchlist(Plan plan, Signals signals, TermValues values, int bonds) {
        List<Signals.Operand> operands = signals.operands();
        this.reads =
                IntStream.range(0, signals.count()).mapToObj(signals::reads).toList();
        this.compares =
                IntStream.range(0, signals.count()).mapToObj(signals::compares).toList();
        operands.forEach(operand -> watches.add(new Watch(operand, values, bonds)));
        Map<Signals.Operand, Integer> numbers =
                IntStream.range(0, operands.size()).boxed().collect(Collectors.toMap(operands::get, number -> number));
        List<Passing> all = plan.criteria().stream()
                .flatMap(criterion -> criterion
                        .conditions()
                        .flatMap(Condition::checks)
                        .flatMap(check -> passings(
                                check, term -> numbers.getOrDefault(Signals.Operand.of(term, criterion.owner()), -1))))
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

    /** Reads every value that may have moved. The replaced bonds are among the known. */
    void look(BitSet known, BitSet replaced, Candidate[] candidates) {
        if (!known.isEmpty()) {
            watches.forEach(watch -> watch.look(known, replaced, candidates));
        }
    }

    /** The replaced bonds, and those of the rest whose values have moved or been passed by a date of the schedule. */
    BitSet stirred(int signal, BitSet known, BitSet replaced) {
        BitSet stirred = (BitSet) replaced.clone();
        for (int operand : reads.get(signal)) {
            Watch watch = watches.get(operand);
            stirred.or(compares.get(signal).contains(operand) ? watch.moved : watch.filledOrEmptied);
        }
        for (Passing passing : passings.get(signal)) {
            watches.get(passing.value()).addPassed(watches.get(passing.date()), known, stirred);
        }
        return stirred;
    }

    /** The values of a bond that the signal compares, or else those of which it asks only whether they are empty. */
    long[][] columns(int signal, boolean compared) {
        return reads.get(signal).stream()
                .filter(operand ->
                        watches.get(operand).isPerBond() && compares.get(signal).contains(operand) == compared)
                .map(operand -> watches.get(operand).bits)
                .toArray(long[][]::new);
    }

    /** One operand: a value for each bond, or one for all. */
    private static final class Watch {

        private final TermValues.Reader reader;
        private final Dependence dependence;
        private final long[] bits;

        private final BitSet moved = new BitSet();
        private final BitSet filledOrEmptied = new BitSet();
        private double common = Double.NaN;
        private double commonBefore = Double.NaN;

        Watch(Signals.Operand operand, TermValues values, int bonds) {
            this.reader = values.reader(operand.term(), operand.owner());
            this.dependence = Dependence.of(operand.term());
            this.bits = new long[isPerBond() ? bonds : 0];
        }

        boolean isPerBond() {
            return dependence == Dependence.BOND || dependence == Dependence.BOND_AND_SCHEDULE;
        }

        void look(BitSet known, BitSet replaced, Candidate[] candidates) {
            if (!isPerBond()) {
                commonBefore = common;
                common = reader.of(candidates[known.nextSetBit(0)]);
                return;
            }
            moved.clear();
            filledOrEmptied.clear();
            BitSet bonds = dependence.recurs() ? known : replaced;
            for (int bond = bonds.nextSetBit(0); bond >= 0; bond = bonds.nextSetBit(bond + 1)) {
                note(bond, reader.of(candidates[bond]));
            }
        }

        private void note(int bond, double value) {
            long now = Double.doubleToLongBits(value);
            if (now != bits[bond]) {
                filledOrEmptied.set(bond, now == EMPTY || bits[bond] == EMPTY);
                bits[bond] = now;
                moved.set(bond);
            }
        }

        void addPassed(Watch date, BitSet known, BitSet stirred) {
            double low = Math.min(date.commonBefore, date.common);
            double high = Math.max(date.commonBefore, date.common);
            if (!isPerBond()) {
                // One case serves every bond, so there is nothing to save.
                stirred.or(known);
            }
            for (int bond = 0; bond < bits.length; bond++) {
                double value = Double.longBitsToDouble(bits[bond]);
                // One test that is seldom true is far quicker than two that are true half the time.
                if ((value - low) * (high - value) >= 0 && known.get(bond)) {
                    stirred.set(bond);
                }
            }
        }
    }
}
