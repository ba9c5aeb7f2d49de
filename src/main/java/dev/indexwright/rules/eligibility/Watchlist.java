package dev.indexwright.rules.eligibility;

import java.io.Reader;

import static java.util.Objects.requireNonNull;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.Term;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bonds whose answer to some condition could differ from last time, so that the rules need see no others. It
 * may name too many, never too few, and it decides nothing.
 */
final class Watchlist {

    private final List<Watch> watches;

    /**
     * A value to keep an eye on.
     *
     * @param against a date of the schedule that it is compared with, if any
     * @param presenceOnly whether all that matters is if it is empty
     */
    private record Target(Term term, int owner, @Nullable Term against, boolean presenceOnly) {}

    Watchlist(Plan plan, TermValues values, int bonds) {
        this.watches = plan.criteria().stream()
                .flatMap(criterion -> criterion
                        .conditions()
                        .flatMap(Condition::checks)
                        .flatMap(check -> targets(check, criterion.owner())))
                .distinct()
                .map(target -> new Watch(target, values, bonds))
                .toList();
    }

    private static Stream<Target> targets(Condition.Check check, int owner) {
        Stream<Target> moving = Stream.concat(Stream.of(check.subject()), check.thresholds().stream())
                .filter(term -> Dependence.of(term) == Dependence.BOND_AND_SCHEDULE)
                .map(term -> new Target(
                        term, Signals.Operand.of(term, owner).owner(), null, check instanceof Condition.IsEmpty));
        Stream<Target> passed = check.thresholds().stream()
                .flatMap(threshold -> Stream.of(
                        new Target(check.subject(), Criterion.FAMILY, threshold, false),
                        new Target(threshold, Criterion.FAMILY, check.subject(), false)))
                .filter(target -> Dependence.of(requireNonNull(target.against())) == Dependence.SCHEDULE);
        return Stream.concat(moving, passed);
    }

    /** The replaced bonds, and those of the rest whose values have moved or been passed by a date of the schedule. */
    BitSet stirred(BitSet known, BitSet replaced, IntFunction<Candidate> candidates) {
        BitSet stirred = (BitSet) replaced.clone();
        stirred.and(known);
        if (!known.isEmpty()) {
            watches.forEach(watch -> watch.look(known, replaced, candidates, stirred));
        }
        return stirred;
    }

    private static final class Watch {
        private final TermValues.Reader value;
        private final TermValues.@Nullable Reader against;
        private final boolean presenceOnly;
        private final boolean recurs;
        private final double[] last;
        private double lastAgainst = Double.NaN;

        Watch(Target target, TermValues values, int bonds) {
            this.value = values.reader(target.term(), target.owner());
            this.against = target.against() == null ? null : values.reader(target.against(), target.owner());
            this.presenceOnly = target.presenceOnly();
            this.recurs = Dependence.of(target.term()).recurs();
            this.last = new double[bonds];
        }

        void look(BitSet known, BitSet replaced, IntFunction<Candidate> candidates, BitSet stirred) {
            double now = against == null ? Double.NaN : against.of(candidates.apply(known.nextSetBit(0)));
            double low = Math.min(lastAgainst, now);
            double high = Math.max(lastAgainst, now);
            lastAgainst = now;
            for (int bond = known.nextSetBit(0); bond >= 0; bond = known.nextSetBit(bond + 1)) {
                if (recurs || replaced.get(bond)) {
                    double read = value.of(candidates.apply(bond));
                    double seen = presenceOnly && !Double.isNaN(read) ? 0 : read;
                    if (Double.compare(seen, last[bond]) != 0) {
                        last[bond] = seen;
                        stirred.set(bond);
                    }
                }
                if (last[bond] >= low && last[bond] <= high) {
                    stirred.set(bond);
                }
            }
        }
    }
}
