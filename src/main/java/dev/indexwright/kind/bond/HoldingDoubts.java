package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.result.Warning;
import dev.indexwright.securities.LastPrices;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Goes over one period's holdings at each close, and warns of what is hard to believe. */
final class HoldingDoubts {
    private final RunContext run;
    private final Positions positions;
    private final Lots lots;
    private final int[] bonds;
    private final Set<Warning> named = new HashSet<>();
    private final BitSet inDefault = new BitSet();
    private final BitSet overAccruing = new BitSet();

    /** The lots of floaters that have only the coupons table to go by. */
    private final BitSet tableFloaters = new BitSet();

    /** There is a bond for each lot. */
    HoldingDoubts(RunContext run, Positions positions, Lots lots, int[] bonds) {
        this.run = run;
        this.positions = positions;
        this.lots = lots;
        this.bonds = bonds;
    }

    void opened(LocalDate day, double[] prices) {
        for (int lot = 0; lot < bonds.length; lot++) {
            if (lots.isHeld(lot)) {
                BondRow row = latestRow(lot, day);
                PriceDoubts.ofUnit(row, prices[lot]).ifPresent(doubt -> name(day, row, Warning.Type.WRONG_UNIT, doubt));
                checkDefault(lot, day);
                if (!run.data().instruments().couponRows(bonds[lot]).isEmpty()
                        && !row.followsReferenceRate()
                        && !row.floatsFrom().equals(LocalDate.MAX)) {
                    tableFloaters.set(lot);
                    checkRate(lot, LocalDate.MIN, day);
                }
            }
        }
    }

    /** Names a period that has begun since a date, and has no rate of its own. */
    private void checkRate(int lot, LocalDate since, LocalDate day) {
        BondRow row = positions.row(lots.slotOf(lot));
        BondTerms terms = positions.terms(lots.slotOf(lot));
        LocalDate settlement = run.settlements(day).of(row).date();
        if (terms.periodOn(settlement).start().isAfter(since)) {
            PaymentDoubts.ofFloatingPeriod(row, terms, settlement)
                    .ifPresent(doubt -> name(day, row, Warning.Type.ASSUMED_COUPON, doubt));
        }
    }

    /** Quick, and true of every lot of which {@link #closed} could say anything. */
    boolean deservesALook(int lot, Holding holding, LastPrices prices) {
        int bond = bonds[lot];
        return holding.repaid() != null
                || (holding.isOutstanding()
                        && (Market.isDoubtful(prices, bond)
                                || PriceDoubts.mayBeFrozen(prices, bond)
                                || holding.accruesPastCoupon()
                                || tableFloaters.get(lot)
                                || run.data().bonds().isEverInDefault(bond)));
    }

    void closed(int lot, Holding holding, double lastPrice, LocalDate previousDay, LocalDate day, PriceDoubts prices) {
        int bond = bonds[lot];
        BondRow row = latestRow(lot, day);
        BondTerms terms = positions.terms(lots.slotOf(lot)).seeing(run.market().fixings(day));
        Function<LocalDate, LocalDate> settlement = close ->
                run.settlements(close).of(positions.row(lots.slotOf(lot))).date();
        long flatSince = run.data().bonds().flatSince(bond, day);
        Optional.ofNullable(holding.repaid())
                .flatMap(repaid -> PaymentDoubts.ofRepayment(
                        repaid, lastPrice, flatSince == Holding.NOT_FLAT && terms.accrued(repaid.date()) > 0))
                .ifPresent(doubt -> name(day, row, Warning.Type.ODD_REPAYMENT, doubt));
        checkDefault(lot, day);
        if (flatSince != Holding.NOT_FLAT && !run.data().bonds().isFlat(bond, previousDay)) {
            PaymentDoubts.ofLateNews(terms, flatSince, settlement.apply(previousDay))
                    .ifPresent(doubt -> name(day, row, Warning.Type.IN_DEFAULT, doubt));
        }
        if (holding.accruesPastCoupon() && !overAccruing.get(bond)) {
            overAccruing.set(bond);
            name(day, row, Warning.Type.OVER_ACCRUAL, PaymentDoubts.ofOverAccrual(terms, settlement.apply(day)));
        }
        if (holding.isOutstanding() && tableFloaters.get(lot)) {
            checkRate(lot, settlement.apply(previousDay), day);
        }
        if (holding.isOutstanding()) {
            prices.check(bond, row);
        }
    }

    private void checkDefault(int lot, LocalDate day) {
        if (run.data().bonds().isEverInDefault(bonds[lot]) && !inDefault.get(bonds[lot])) {
            BondRow row = latestRow(lot, day);
            PaymentDoubts.ofDefault(row).ifPresent(doubt -> {
                inDefault.set(bonds[lot]);
                name(day, row, Warning.Type.IN_DEFAULT, doubt);
            });
        }
    }

    private BondRow latestRow(int lot, LocalDate day) {
        return requireNonNull(run.data().bonds().rowOn(bonds[lot], day));
    }

    /** A bond that is in several lots is named once. */
    private void name(LocalDate day, BondRow row, Warning.Type type, String detail) {
        Warning warning = new Warning(day, "", row.id(), type, detail);
        if (named.add(warning)) {
            run.warnings().add(warning);
        }
    }
}
