package dev.indexwright.kind.futures;

import dev.indexwright.text.Keyword;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;

/** How a futures index moves from contract to contract. */
public sealed interface Roll {
    /**
     * A little every day, so that its time to expiry stays the same. Month 1 is the next contract to expire.
     *
     * @param months the delivery months that count; empty for all that the contracts table has
     */
    record Daily(int firstMonth, int lastMonth, Set<Month> months) implements Roll {}

    /**
     * On some business days of each month, to the contract that a table gives for the next.
     *
     * @param monthsAhead for January to December, how far ahead the contract is that is held at the month's start
     */
    record Monthly(List<Integer> monthsAhead, int firstDay, int lastDay) implements Roll {
        YearMonth heldAtStartOf(YearMonth month) {
            return month.plusMonths(monthsAhead.get(month.getMonthValue() - 1));
        }
    }

    /**
     * Over so many closes, of which the last is some business days before one of the contract's dates.
     *
     * @param months the delivery months that count; empty for all that the contracts table has
     */
    record BeforeDate(Deadline date, int days, int endsBefore, Set<Month> months) implements Roll {}

    /** The date of a contract by which it must have been left. */
    enum Deadline implements Keyword {
        FIRST_NOTICE,
        EXPIRY
    }
}
