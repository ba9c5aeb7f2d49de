package dev.indexwright.kind.bond;

import dev.indexwright.condition.Name;
import dev.indexwright.field.Field;
import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.Repayments;
import dev.indexwright.market.Redenominations;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.KnownSecurity;
import dev.indexwright.universe.SecurityTable;
import dev.indexwright.universe.Universe;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bonds of a data folder, as selection sees them. */
final class BondUniverse implements Universe {
    private final BondData data;
    private final DerivedFacts derived;

    /** A bond's effective maturity is the earliest of the repayment dates. */
    BondUniverse(BondData data, List<Field> repaymentDates) {
        this.data = data;
        this.derived = new DerivedFacts(repaymentDates);
    }

    @Override
    public SecurityTable table() {
        return data.bonds();
    }

    @Override
    public @Nullable KnownSecurity on(int bond, LocalDate day) {
        BondRow row = data.bonds().rowOn(bond, day);
        return row == null
                ? null
                : new Known(
                        data.repayments(),
                        bond,
                        row,
                        data.repayments().par(bond, row, day),
                        derived.ratings(row),
                        derived.dates(row));
    }

    @Override
    public LocalDate nextNewsAfter(int bond, LocalDate day) {
        LocalDate row = data.bonds().nextRowAfter(bond, day);
        LocalDate repayment = data.repayments().nextAfter(bond, day);
        return row.isBefore(repayment) ? row : repayment;
    }

    @Override
    public void settle() {
        derived.settle();
    }

    @Override
    public Optional<Redenominations> redenominations() {
        return Optional.of(data.rates().redenominations())
                .filter(units -> !units.changes().isEmpty());
    }

    /** The par is net of redemptions. */
    private record Known(
            Repayments repayments, int bond, BondRow row, double par, AgencyRatings ratings, RepaymentDates ends)
            implements KnownSecurity {
        @Override
        public double value(Field field) {
            return field.slot() == BondFields.PAR.slot() ? par : row.value(field);
        }

        @Override
        public double value(Name name, RebalancingDates dates, LocalDate accrualDate) {
            return switch (name.type()) {
                case RATING ->
                    ratings.lowest() == null ? Double.NaN : ratings.lowest().quality();
                case DATE ->
                    ends.effectiveMaturity() == null
                            ? Double.NaN
                            : (double) ends.effectiveMaturity().toEpochDay();
                default -> repayments.faceHeld(bond, row, dates.rebalance(), accrualDate);
            };
        }

        @Override
        public boolean isOutstanding(LocalDate day) {
            return repayments.faceHeld(bond, row, day, day) > 0;
        }
    }
}
