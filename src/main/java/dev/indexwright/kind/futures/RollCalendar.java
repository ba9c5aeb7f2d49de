package dev.indexwright.kind.futures;

import dev.indexwright.kind.futures.data.Product;
import dev.indexwright.problem.InputException;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts where each close stands in an index's roll. */
final class RollCalendar {
    private final String index;
    private final Product product;
    private final BusinessCalendar calendar;

    /** A daily roll goes on through an unscheduled closure, as if the market had opened. */
    private final BusinessCalendar planned;

    private final Set<Month> listedMonths;

    RollCalendar(String index, Product product, BusinessCalendar calendar) {
        this.index = index;
        this.product = product;
        this.calendar = calendar;
        this.planned = calendar.withoutClosures();
        this.listedMonths =
                product.listed().keySet().stream().map(YearMonth::getMonth).collect(Collectors.toSet());
    }

    RollFacts on(LocalDate day, Roll roll, Target target) {
        if (roll instanceof Roll.Monthly monthly) {
            YearMonth month = YearMonth.from(day);
            int businessDay = calendar.daysBetween(month.atDay(1), day) + 1;
            return new RollFacts.RollDay(
                    target,
                    monthly.heldAtStartOf(month),
                    monthly.heldAtStartOf(month.plusMonths(1)),
                    businessDay - monthly.firstDay() + 1,
                    monthly.lastDay() - monthly.firstDay() + 1);
        }
        return roll instanceof Roll.Daily daily
                ? daily(day, daily, target)
                : beforeDate(day, (Roll.BeforeDate) roll, target);
    }

    private RollFacts daily(LocalDate day, Roll.Daily roll, Target target) {
        Set<Month> cycle = roll.months().isEmpty() ? listedMonths : roll.months();
        LocalDate next = planned.shift(day, 1);
        YearMonth first = firstListed(
                day, cycle, month -> product.dates(month, need(day)).expiry().isAfter(next));
        LocalDate expiry = product.dates(first, need(day)).expiry();
        LocalDate before = product.dates(step(first, cycle, -1), need(day)).expiry();
        List<RollFacts.CurveMonth> months = Stream.iterate(
                        new RollFacts.CurveMonth(1, first),
                        month -> new RollFacts.CurveMonth(month.place() + 1, step(month.contract(), cycle, 1)))
                .limit(roll.lastMonth())
                .toList();
        return new RollFacts.CurveDay(
                target,
                roll.firstMonth(),
                roll.lastMonth(),
                months,
                planned.daysBetween(next, expiry),
                planned.daysBetween(before, expiry));
    }

    private RollFacts beforeDate(LocalDate day, Roll.BeforeDate roll, Target target) {
        Set<Month> cycle = roll.months().isEmpty() ? listedMonths : roll.months();
        YearMonth current = firstListed(
                day,
                cycle,
                month -> !product.dates(month, need(day)).expiry().isBefore(day)
                        && !lastClose(month, roll, day).isBefore(day));
        YearMonth before = step(current, cycle, -1);
        if (!before.isBefore(YearMonth.from(day))) {
            // Were it missing from the table, the index would pass over it in silence.
            product.dates(before, need(day));
        }
        return new RollFacts.RollDay(
                target,
                current,
                step(current, cycle, 1),
                roll.days() - calendar.daysBetween(day, lastClose(current, roll, day)),
                roll.days());
    }

    /** The last close of the roll out of a contract. */
    private LocalDate lastClose(YearMonth month, Roll.BeforeDate roll, LocalDate day) {
        Product.Dates dates = product.dates(month, need(day));
        LocalDate deadline = roll.date() == Roll.Deadline.EXPIRY ? dates.expiry() : dates.firstNotice();
        if (deadline == null) {
            throw new InputException(
                    dates.location(),
                    need(day) + " needs the first notice day of " + product.contract(month)
                            + ", and this row has none");
        }
        return calendar.onOrBefore(calendar.shift(deadline, -roll.endsBefore()));
    }

    private YearMonth firstListed(LocalDate day, Set<Month> cycle, Predicate<YearMonth> isCurrent) {
        YearMonth month = YearMonth.from(day).minusYears(1);
        while ((month = product.listed().higherKey(month)) != null) {
            if (cycle.contains(month.getMonth()) && isCurrent.test(month)) {
                return month;
            }
        }
        throw product.unlisted(
                "the next contract of " + product.contract(YearMonth.from(day)).root(), need(day));
    }

    private static YearMonth step(YearMonth month, Set<Month> cycle, int direction) {
        YearMonth other = month.plusMonths(direction);
        return cycle.contains(other.getMonth()) ? other : step(other, cycle, direction);
    }

    private String need(LocalDate day) {
        return "on " + day + ", index " + index;
    }
}
