package dev.indexwright.engine.bond;

import dev.indexwright.data.BondData;
import dev.indexwright.engine.WarningLog;
import dev.indexwright.methodology.BondEdition;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.methodology.BondSettings;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.rules.committee.Committee;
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

    BondEdition edition(RebalancingDates dates) {
        return family.editions().on(dates.rebalance());
    }

    String indexId(int index) {
        return family.indices().get(index).id();
    }

    /** The day up to which interest accrues, and payments count, at the close of a calculation day. */
    LocalDate accrualDate(LocalDate day) {
        YearMonth month = YearMonth.from(day);
        boolean toMonthEnd = family.editions().on(day).settings().accrual() == BondSettings.Accrual.MONTH_END;
        return toMonthEnd && day.equals(family.calendar().lastBusinessDay(month)) ? month.atEndOfMonth() : day;
    }

    /** Flags and returns the committee's decisions that can bear on a span of days. */
    List<CommitteeDecision> noteDecisions(LocalDate first, LocalDate last) {
        return warnings.note(committee.between(first, last));
    }
}
