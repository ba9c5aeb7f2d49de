package dev.indexwright.kind.bond.calc;

import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;

/** How long before a payment a buyer stops getting the coupon. */
public sealed interface ExCoupon {

    ExCoupon NONE = new CalendarDays(0);

    /** The first day without the coupon. */
    LocalDate exDate(LocalDate payment);

    /** As in South Africa. */
    record CalendarDays(int days) implements ExCoupon {
        @Override
        public LocalDate exDate(LocalDate payment) {
            return payment.minusDays(days);
        }
    }

    /** As for gilts. */
    record BusinessDays(int days, BusinessCalendar calendar) implements ExCoupon {
        @Override
        public LocalDate exDate(LocalDate payment) {
            // A payment beyond the calendar's years is also beyond any day that can be valued in it.
            return payment.getYear() > calendar.lastYear() ? payment : calendar.shift(payment, -days);
        }
    }
}
