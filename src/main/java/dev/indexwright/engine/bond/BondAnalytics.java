package dev.indexwright.engine.bond;

import dev.indexwright.calc.bond.BondTerms;
import dev.indexwright.calc.bond.CashFlows;
import dev.indexwright.calc.bond.Redemption;
import dev.indexwright.calc.bond.YieldMeasures;
import dev.indexwright.data.BondRow;
import dev.indexwright.data.Repayments;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.Field;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One bond's yield measures on one day. Each is NaN where no yield gives the price.
 *
 * @param years to maturity; for a perpetual, to its next call
 */
record BondAnalytics(double yield, double yieldToWorst, double modifiedDuration, double convexity, double years) {

    private static final double DAYS_IN_YEAR = 365.25;

    private static final List<Field> CALL_DATES =
            List.of(BondFields.CALLED_DATE, BondFields.PUT_DATE, BondFields.FIRST_CALL_DATE, BondFields.LAST_CALL_DATE);

    static BondAnalytics of(BondRow row, BondTerms terms, LocalDate settlement, double dirtyPrice) {
        LocalDate maturity = terms.maturity();
        List<Redemption> calls = calls(row, terms, settlement);
        // Past its last known call, a perpetual is taken to be callable on each coupon date.
        Redemption end = maturity != null
                ? Redemption.inFull(maturity, Redemption.PAR)
                : calls.stream()
                        .findFirst()
                        .orElseGet(() ->
                                Redemption.inFull(terms.periodOn(settlement).paymentDate(), Repayments.callPrice(row)));
        double years = (end.date().toEpochDay() - settlement.toEpochDay()) / DAYS_IN_YEAR;
        Optional<YieldMeasures> toEnd =
                years > 0 ? CashFlows.of(terms, settlement, end).measures(dirtyPrice) : Optional.empty();
        if (toEnd.isEmpty()) {
            return new BondAnalytics(Double.NaN, Double.NaN, Double.NaN, Double.NaN, years);
        }
        double worst = toEnd.get().yield();
        for (Redemption call : calls) {
            worst = Math.min(
                    worst,
                    CashFlows.of(terms, settlement, call)
                            .measures(dirtyPrice)
                            .map(YieldMeasures::yield)
                            .orElse(worst));
        }
        return new BondAnalytics(
                toEnd.get().yield(),
                worst,
                toEnd.get().modifiedDuration(),
                toEnd.get().convexity(),
                years);
    }

    /** Those still to come, in order. */
    private static List<Redemption> calls(BondRow row, BondTerms terms, LocalDate settlement) {
        List<Redemption> calls = new ArrayList<>(1);
        for (Field field : CALL_DATES) {
            LocalDate date = row.date(field);
            if (date != null && date.isAfter(settlement) && date.isAfter(terms.datedDate()) && !terms.isMatured(date)) {
                calls.add(Redemption.inFull(date, Repayments.callPrice(row)));
            }
        }
        calls.sort(Comparator.comparing(Redemption::date));
        return calls;
    }
}
