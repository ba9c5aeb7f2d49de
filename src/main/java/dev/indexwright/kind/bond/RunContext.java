package dev.indexwright.kind.bond;

import dev.indexwright.committee.Committee;
import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.market.WarningLog;
import dev.indexwright.methodology.Edition;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/**
 * What every part of one run shares.
 *
 * @param wanted the positions of the indices to report. All are chosen, since one's members can matter to another
 */
record RunContext(
        BondFamily family,
        BondData data,
        Committee committee,
        List<Integer> wanted,
        WarningLog warnings,
        Market market) {

    Edition edition(RebalancingDates dates) {
        return family.editions().on(dates.rebalance());
    }

    BondSettings settings(RebalancingDates dates) {
        return family.settings().on(dates.rebalance());
    }

    String indexId(int index) {
        return family.indices().get(index).id();
    }

    /** The day up to which interest accrues, and payments count, at the close of a calculation day. */
    LocalDate accrualDate(LocalDate day) {
        YearMonth month = YearMonth.from(day);
        boolean toMonthEnd = family.settings().on(day).accrual() == BondSettings.Accrual.MONTH_END;
        return toMonthEnd && day.equals(family.calendar().lastBusinessDay(month)) ? month.atEndOfMonth() : day;
    }

    /** Flags and returns the committee's decisions that can bear on a span of days. */
    List<CommitteeDecision> noteDecisions(LocalDate first, LocalDate last) {
        return warnings.note(committee.between(first, last));
    }
}
