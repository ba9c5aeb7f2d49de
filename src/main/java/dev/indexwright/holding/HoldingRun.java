package dev.indexwright.holding;

import dev.indexwright.committee.Committee;
import dev.indexwright.construction.selection.Roster;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.market.WarningLog;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.securities.PriceTable;
import dev.indexwright.securities.Prices;
import dev.indexwright.securities.Securities;
import dev.indexwright.universe.Member;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;

/** What every part of one run shares, whatever its securities are. */
public interface HoldingRun {
    /** Its calendar has the committee's closures in it. */
    HoldingFamily family();

    Securities<?> securities();

    PriceTable priceTable();

    /** Empty if the folder has no members table. */
    Optional<List<Member>> members();

    Committee committee();

    /** The positions of the indices to report. All are chosen, since one's members can matter to another. */
    List<Integer> wanted();

    WarningLog warnings();

    default Prices prices() {
        return priceTable().prices();
    }

    /** The business days that have any price. */
    default NavigableSet<LocalDate> priceDays() {
        return prices().days(family().calendar());
    }

    default String indexId(int index) {
        return family().indices().get(index).id();
    }

    /** The last day whose committee decisions bear on a close. */
    default LocalDate decisionsThrough(LocalDate close) {
        return close;
    }

    /** Flags and returns the committee's decisions that can bear on the days from one to a close. */
    default List<CommitteeDecision> noteDecisions(LocalDate first, LocalDate close) {
        return warnings().note(committee().between(first, decisionsThrough(close)));
    }

    default Roster roster(Optional<Roster.State> resumed) {
        return new Roster(family().timetable(), securities(), members().orElse(List.of()), family()::position, resumed);
    }
}
