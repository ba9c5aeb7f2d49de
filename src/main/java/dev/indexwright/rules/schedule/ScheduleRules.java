package dev.indexwright.rules.schedule;

import dev.indexwright.methodology.BondFamily;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.RebalancingDates;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Asks the schedule rules for a family's rebalancings. */
public final class ScheduleRules {

    public static final String FILE = "schedule";

    private ScheduleRules() {}

    /** Those of the months from the first to the last, in order. */
    public static List<RebalancingDates> rebalancings(BondFamily family, YearMonth first, YearMonth last) {
        BusinessCalendar calendar = family.calendar();
        List<ScheduleMonth> months = Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .map(month -> new ScheduleMonth(
                        month,
                        family.editions().on(calendar.lastBusinessDay(month)).schedule(),
                        calendar))
                .toList();
        return RuleFile.shipped(FILE).conclude(months, RebalancingDates.class).stream()
                .sorted(Comparator.comparing(RebalancingDates::rebalance))
                .toList();
    }
}
