package dev.indexwright.kind.futures;

import dev.indexwright.result.Figure;
import dev.indexwright.text.Numbers;
import java.time.YearMonth;
import java.util.List;

/** Where a close stands in its roll, as {@code rules/futures.drl} sees it. Counts of days are doubles, since the rules divide them. */
public sealed interface RollFacts {
    Target target();

    /** Whether, after the close before, it ends one roll early or starts the next late. */
    default boolean isHurriedAfter(RollFacts before) {
        return before instanceof RollDay then
                && this instanceof RollDay now
                && !then.current().equals(now.current())
                && (then.dayOfRoll() + (now.dayOfRoll() > 0 ? 0 : 1) < then.rollDays() || now.dayOfRoll() > 1);
    }

    /** For {@code explain}. */
    List<Figure> figures();

    /**
     * A close of a daily roll.
     *
     * @param daysLeft from the next business day up to the expiry of month 1
     * @param daysInPeriod from the expiry before that one, up to it
     */
    record CurveDay(
            Target target, int firstMonth, int lastMonth, List<CurveMonth> months, double daysLeft, double daysInPeriod)
            implements RollFacts {
        @Override
        public List<Figure> figures() {
            return List.of(
                    new Figure(
                            "business days left in the roll period",
                            daysLeft,
                            "month 1 is " + months.get(0).contract()),
                    new Figure("business days in the roll period", daysInPeriod, ""));
        }
    }

    /** A contract, and its place from 1 in the order of expiry. */
    record CurveMonth(int place, YearMonth contract) {}

    /**
     * A close of a roll that takes some days.
     *
     * @param dayOfRoll 1 at the roll's first close, and less before it
     */
    record RollDay(Target target, YearMonth current, YearMonth next, double dayOfRoll, double rollDays)
            implements RollFacts {
        @Override
        public List<Figure> figures() {
            return current.equals(next)
                    ? List.of()
                    : List.of(new Figure(
                            "closes of the roll so far",
                            Math.max(0, Math.min(dayOfRoll, rollDays)),
                            "of " + Numbers.exact(rollDays) + ", from " + current + " to " + next));
        }
    }

    /** One contract of a committee's decision, whose date is in days since 1970. */
    record CommitteeChoice(long decidedOn, YearMonth contract, double share) {}

    /** A change of holdings that is due. It is priced if every contract that it trades has a price that is not carried forward. */
    record Move(FuturesTerms.Disruption disruption, boolean priced) {}

    /** The conclusion that a move is put off. */
    record Wait() {}
}
