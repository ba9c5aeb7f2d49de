package dev.indexwright.kind.bond;

import dev.indexwright.field.Field;
import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.calc.CashFlows;
import dev.indexwright.kind.bond.calc.CouponDates;
import dev.indexwright.kind.bond.calc.Redemption;
import dev.indexwright.kind.bond.calc.YieldMeasures;
import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.Repayments;
import dev.indexwright.result.ShortYield;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.DayCount;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Works out bonds' yield measures from what is known of their repayments on one day. */
record YieldSolver(BondData data, ShortYield shortYield, LocalDate day, LocalDate settlement) {
    private static final double DAYS_IN_YEAR = 365.25;
    private static final List<Field> CALL_DATES =
            List.of(BondFields.CALLED_DATE, BondFields.PUT_DATE, BondFields.FIRST_CALL_DATE);

    /** The price is before any index ratio, so a linker's yields are real. */
    BondAnalytics of(int bond, BondRow row, BondTerms terms, double dirtyPrice) {
        List<Redemption> instalments = data.repayments().scheduled(bond, day, settlement);
        NavigableSet<LocalDate> calls = calls(row, terms, terms.hasOneRate() && instalments.isEmpty());
        LocalDate maturity = terms.maturity();
        // Past its last known call, a perpetual is taken to be callable on each coupon date.
        Redemption end = maturity != null
                ? Redemption.promised(maturity, Redemption.PAR)
                : Redemption.promised(
                        calls.isEmpty() ? terms.periodOn(settlement).paymentDate() : calls.first(),
                        Repayments.callPrice(row));
        List<Redemption> repayments = upTo(end, instalments);
        double years = Math.max(0, years(end.date()));
        double life = years == 0 ? 0 : averageLife(repayments);
        Optional<YieldMeasures> toEnd = years > 0 && !data.bonds().isFlat(bond, day)
                ? measures(row, terms, CashFlows.of(terms, settlement, repayments), repayments, dirtyPrice)
                : Optional.empty();
        if (toEnd.isEmpty()) {
            return BondAnalytics.none(years, life);
        }
        double worst = toEnd.get().yield();
        for (LocalDate call : calls) {
            List<Redemption> ifCalled = upTo(Redemption.promised(call, Repayments.callPrice(row)), instalments);
            CashFlows flows = CashFlows.of(terms, settlement, ifCalled);
            if (isShort(ifCalled) || !flows.yieldsAtLeast(worst, dirtyPrice)) {
                worst = Math.min(
                        worst,
                        measures(row, terms, flows, ifCalled, dirtyPrice)
                                .map(YieldMeasures::yield)
                                .orElse(worst));
            }
        }
        double toMaturity = toEnd.get().yield();
        YieldMeasures risk = terms.nextReset(settlement)
                .filter(reset -> reset.isBefore(end.date()))
                .map(reset -> atYield(terms, upTo(Redemption.promised(reset, Redemption.PAR), instalments), toMaturity))
                .orElse(toEnd.get());
        return new BondAnalytics(toMaturity, worst, risk.modifiedDuration(), risk.convexity(), years, life);
    }

    /** A floater is as sensitive to rates as a bond that is repaid at its next reset. */
    private YieldMeasures atYield(BondTerms terms, List<Redemption> repayments, double percent) {
        CashFlows flows = CashFlows.of(terms, settlement, repayments);
        return flows.measures(flows.dirtyPrice(percent)).orElse(new YieldMeasures(percent, 0, 0));
    }

    /** Whether it is quoted as money markets do. */
    private boolean isShort(List<Redemption> repayments) {
        return shortYield != ShortYield.BOND
                && !repayments.get(repayments.size() - 1).date().isAfter(settlement.plusYears(1));
    }

    private Optional<YieldMeasures> measures(
            BondRow row, BondTerms terms, CashFlows flows, List<Redemption> repayments, double dirtyPrice) {
        if (!isShort(repayments)) {
            return flows.measures(dirtyPrice);
        }
        BusinessCalendar calendar = data.instruments().calendar(row);
        double basis = terms.dayCount().convention() == DayCount.ACT_360 ? 360 : 365;
        return flows.simpleMeasures(
                dirtyPrice, due -> ChronoUnit.DAYS.between(settlement, calendar.onOrAfter(due)) / basis);
    }

    /** The instalments up to a final repayment, which takes what they leave. */
    private static List<Redemption> upTo(Redemption end, List<Redemption> instalments) {
        List<Redemption> repayments = new ArrayList<>(1);
        for (Redemption instalment : instalments) {
            if (!instalment.date().isAfter(end.date())) {
                repayments.add(instalment);
                if (instalment.isFull()) {
                    return repayments;
                }
            }
        }
        repayments.add(end);
        return repayments;
    }

    private double averageLife(List<Redemption> repayments) {
        double left = 1;
        double life = 0;
        for (Redemption repayment : repayments) {
            life += left * repayment.fraction() * years(repayment.date());
            left *= 1 - repayment.fraction();
        }
        return life;
    }

    private double years(LocalDate date) {
        return ChronoUnit.DAYS.between(settlement, date) / DAYS_IN_YEAR;
    }

    /** The calls and puts still to come. A plain bond's yield runs one way from call to call, so those between the ends are left out. */
    private NavigableSet<LocalDate> calls(BondRow row, BondTerms terms, boolean plain) {
        NavigableSet<LocalDate> calls = new TreeSet<>();
        for (Field field : CALL_DATES) {
            if (row.has(field)) {
                calls.add(row.date(field));
            }
        }
        LocalDate first = row.date(BondFields.FIRST_CALL_DATE);
        LocalDate lastCall = row.date(BondFields.LAST_CALL_DATE);
        if (first == null) {
            Optional.ofNullable(lastCall).ifPresent(calls::add);
        } else {
            CouponDates dates = terms.dates();
            LocalDate from = first.isAfter(settlement) ? first : settlement;
            int next = dates.firstAfter(terms.periodOn(from).paymentDate().minusDays(1));
            int last = lastCall == null && terms.maturity() == null
                    ? next
                    : Math.min(
                            lastBefore(dates, lastCall == null ? null : lastCall.plusDays(1)),
                            lastBefore(dates, terms.maturity()));
            for (int number = next; number <= last; number++) {
                calls.add(dates.date(number));
                // The first has simple interest if it is in this period, so the run starts with the second.
                if (plain && number > next) {
                    number = Math.max(number, last - 1);
                }
            }
        }
        calls.removeIf(date -> !date.isAfter(settlement) || !date.isAfter(terms.datedDate()) || terms.isMatured(date));
        return calls;
    }

    private static int lastBefore(CouponDates dates, @Nullable LocalDate end) {
        return end == null ? Integer.MAX_VALUE : dates.firstAfter(end.minusDays(1)) - 1;
    }
}
