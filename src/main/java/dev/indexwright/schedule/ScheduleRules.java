package dev.indexwright.schedule;

import dev.indexwright.committee.Committee;
import dev.indexwright.committee.Ruling;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Dates;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Asks the schedule rules for a family's rebalancings. */
public final class ScheduleRules {

    public static final String FILE = "schedule";

    /** A rebalancing moved further than this would be nearer to the next month's. */
    private static final int FURTHEST_MOVE_DAYS = 15;

    private ScheduleRules() {}

    /** Those of the months from the first to the last, in order.  */
    public static List<RebalancingDates> rebalancings(
            Timetable family, Committee committee, YearMonth first, YearMonth last) {
        BusinessCalendar calendar = family.calendar();
        List<Record> facts = new ArrayList<>();
        for (YearMonth month = first; !month.isAfter(last); month = month.plusMonths(1)) {
            facts.add(new ScheduleMonth(month, family.schedule().on(calendar.lastBusinessDay(month)), calendar));
        }
        moves(committee).forEach((month, move) -> facts.add(new RebalancingMoved(month, move.to())));
        return RuleFile.shipped(FILE).conclude(facts, RebalancingDates.class).stream()
                .sorted(Comparator.comparing(RebalancingDates::rebalance))
                .toList();
    }

    /** The dates of a first choice of bonds that is made on a day of its own, if the rules make one. */
    public static Optional<RebalancingDates> inception(Timetable family, LocalDate day) {
        ScheduleMonth month =
                new ScheduleMonth(YearMonth.from(day), family.schedule().on(day), family.calendar());
        return RuleFile.shipped(FILE).conclude(List.of(new Inception(month, day)), RebalancingDates.class).stream()
                .findFirst();
    }

    /** By the month whose end is nearest to the new date. Of two decisions about one month, the later stands. */
    private static Map<YearMonth, Ruling.Move> moves(Committee committee) {
        Map<YearMonth, Ruling.Move> moves = new TreeMap<>();
        committee.rulings(Ruling.Move.class).forEach(move -> moves.put(monthOf(move), move));
        return moves;
    }

    private static YearMonth monthOf(Ruling.Move move) {
        LocalDate decided = move.decision().date();
        boolean sameMonthEarlier =
                YearMonth.from(decided).equals(YearMonth.from(move.to())) && decided.isAfter(move.to());
        return YearMonth.from(sameMonthEarlier ? decided : move.to().minusDays(FURTHEST_MOVE_DAYS - 1L));
    }

    /** Records each move that names a closed day, or a month without a rebalancing. */
    public static void checkMoves(Timetable family, Committee committee, Problems problems) {
        moves(committee).forEach((month, move) -> {
            Location location = move.resolution().minute().location();
            if (move.isOnABusinessDay(family.calendar(), problems)
                    && rebalancings(family, Committee.NONE, month, month).isEmpty()) {
                problems.error(
                        location,
                        "there is no rebalancing at the end of " + Dates.name(month) + " to move to " + move.to());
            }
        });
    }
}
