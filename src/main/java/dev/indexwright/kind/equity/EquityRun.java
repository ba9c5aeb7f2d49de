package dev.indexwright.kind.equity;

import dev.indexwright.committee.Committee;
import dev.indexwright.holding.HoldingRun;
import dev.indexwright.kind.equity.data.EquityData;
import dev.indexwright.market.Conversion;
import dev.indexwright.market.WarningLog;
import dev.indexwright.securities.ListedRow;
import dev.indexwright.securities.PriceTable;
import dev.indexwright.securities.Securities;
import dev.indexwright.universe.Member;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;

/**
 * What every part of one run of an equity family shares.
 *
 * @param firstPrice the first day that ever had prices, where a ledger has cut the early ones away
 */
record EquityRun(
        EquityFamily family,
        EquityData data,
        Committee committee,
        List<Integer> wanted,
        WarningLog warnings,
        Conversion conversion,
        ActionRules rules,
        Optional<LocalDate> firstPrice)
        implements HoldingRun {
    @Override
    public Securities<ListedRow> securities() {
        return data.stocks();
    }

    @Override
    public PriceTable priceTable() {
        return data.prices();
    }

    @Override
    public Optional<List<Member>> members() {
        return data.members();
    }

    @Override
    public NavigableSet<LocalDate> priceDays() {
        NavigableSet<LocalDate> days = HoldingRun.super.priceDays();
        firstPrice.ifPresent(days::add);
        return days;
    }

    String id(int stock, LocalDate day) {
        return securities().id(stock, day);
    }

    /** Units of one currency per unit of another. */
    double rate(String from, String to, LocalDate day) {
        return from.equals(to) ? 1 : conversion.spot(from, to, day);
    }
}
