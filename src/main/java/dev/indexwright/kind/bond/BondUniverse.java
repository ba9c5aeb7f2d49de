package dev.indexwright.kind.bond;

import dev.indexwright.field.Field;
import dev.indexwright.formula.Name;
import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.Instruments;
import dev.indexwright.market.Redenominations;
import dev.indexwright.time.DayNumber;
import dev.indexwright.universe.KnownSecurity;
import dev.indexwright.universe.MarketHistory;
import dev.indexwright.universe.SecurityTable;
import dev.indexwright.universe.Universe;
import dev.indexwright.universe.ValuationDay;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bonds of a data folder, as selection sees them. */
final class BondUniverse implements Universe {
    private final RunContext run;
    private final BondData data;
    private final DerivedFacts derived;

    /** Each of a day's four yield measures comes of one solution. */
    private final @Nullable BondAnalytics[] solved;

    private @Nullable ValuationDay valuedOn;
    private SettlementDates onTheDay;
    private SettlementDates atRebalancing;

    /** A bond's effective maturity is the earliest of the repayment dates. */
    BondUniverse(RunContext run, List<Field> repaymentDates) {
        this.run = run;
        this.data = run.data();
        this.onTheDay = SettlementDates.allOn(LocalDate.EPOCH, data.instruments());
        this.atRebalancing = onTheDay;
        this.derived = new DerivedFacts(repaymentDates);
        this.solved = new BondAnalytics[data.bonds().count()];
    }

    @Override
    public SecurityTable table() {
        return data.bonds();
    }

    @Override
    public MarketHistory market() {
        return run.market().history();
    }

    @Override
    public @Nullable KnownSecurity on(int bond, LocalDate day) {
        BondRow row = data.bonds().rowOn(bond, day);
        return row == null
                ? null
                : new Known(
                        this,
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

    private double valueOn(ValuationDay day, Name name, int bond, BondRow row) {
        if (!day.equals(valuedOn)) {
            valuedOn = day;
            onTheDay = run.settlements(day.day());
            atRebalancing = run.settlements(day.dates().rebalance());
            Arrays.fill(solved, null);
        }
        double face = data.repayments()
                .faceHeld(
                        bond,
                        row,
                        day.dates().rebalance(),
                        atRebalancing.of(row).date());
        if (name.equals(BondNames.FACE_HELD)) {
            return face;
        }
        boolean isValue = name.equals(Name.MARKET_VALUE);
        if (isValue && face == 0) {
            return 0;
        }
        DayNumber settlement = onTheDay.of(row);
        double price = day.prices().price(bond);
        if (Double.isNaN(price)
                || !Instruments.hasTerms(row)
                || !(isValue || data.repayments().faceHeld(bond, row, day.day(), settlement.date()) > 0)) {
            return Double.NaN;
        }
        BondTerms terms =
                data.instruments().terms(bond, row).seeing(run.market().fixings(day.day()));
        double dirty = price + (data.bonds().isFlat(bond, day.day()) ? 0 : terms.accrued(settlement));
        return isValue
                ? data.repayments()
                                .faceAsPriced(
                                        bond,
                                        row,
                                        face,
                                        settlement.date(),
                                        atRebalancing.of(row).date())
                        * dirty
                        / 100
                        * terms.indexRatio(settlement.date())
                : analytic(name, day, bond, row, terms, dirty);
    }

    private double analytic(Name name, ValuationDay day, int bond, BondRow row, BondTerms terms, double dirtyPrice) {
        BondAnalytics analytics = solved[bond];
        if (analytics == null) {
            analytics = new YieldSolver(
                            data,
                            run.settings(day.dates()).shortYield(),
                            day.day(),
                            onTheDay.of(row).date())
                    .of(bond, row, terms, dirtyPrice);
            solved[bond] = analytics;
        }
        return name.equals(BondNames.YIELD)
                ? analytics.yield()
                : name.equals(BondNames.YIELD_TO_WORST)
                        ? analytics.yieldToWorst()
                        : name.equals(BondNames.MODIFIED_DURATION)
                                ? analytics.modifiedDuration()
                                : analytics.convexity();
    }

    /** The par is net of redemptions. */
    private record Known(
            BondUniverse universe, int bond, BondRow row, double par, AgencyRatings ratings, RepaymentDates ends)
            implements KnownSecurity {
        @Override
        public double value(Field field) {
            return field.slot() == BondFields.PAR.slot() ? par : row.value(field);
        }

        @Override
        public double value(Name name, ValuationDay day) {
            return switch (name.type()) {
                case RATING -> ratings.quality(name);
                case DATE ->
                    ends.effectiveMaturity() == null
                            ? Double.NaN
                            : (double) ends.effectiveMaturity().toEpochDay();
                default -> universe.valueOn(day, name, bond, row);
            };
        }

        @Override
        public boolean isOutstanding(LocalDate day) {
            return !(row.value(BondFields.ISSUE_DATE) > (double) day.toEpochDay())
                    && universe.data.repayments().faceHeld(bond, row, day, day) > 0;
        }
    }
}
