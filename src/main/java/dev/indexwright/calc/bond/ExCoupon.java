package dev.indexwright.calc.bond;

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
            return calendar.shift(payment, -days);
        }
    }
}
