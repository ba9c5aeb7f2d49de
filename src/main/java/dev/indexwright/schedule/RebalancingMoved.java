package dev.indexwright.schedule;

import java.time.LocalDate;
import java.time.YearMonth;

/** The committee's new date for a period's rebalancing. */
public record RebalancingMoved(SchedulePeriod period, LocalDate to) {
    public YearMonth getMonth() {
        return period.getMonth();
    }
}
