package dev.indexwright.kind.bond;

import dev.indexwright.committee.Committee;
import dev.indexwright.holding.HoldingRun;
import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.kind.bond.data.Bonds;
import dev.indexwright.market.WarningLog;
import dev.indexwright.methodology.Edition;
import dev.indexwright.securities.PriceTable;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.Member;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What every part of one run of a bond family shares. */
record RunContext(
        BondFamily family,
        BondData data,
        Committee committee,
        List<Integer> wanted,
        WarningLog warnings,
        Market market,
        KeptYields yields)
        implements HoldingRun {
    @Override
    public Bonds securities() {
        return data.bonds();
    }

    @Override
    public PriceTable priceTable() {
        return data.priceTable();
    }

    @Override
    public Optional<List<Member>> members() {
        return data.members();
    }

    @Override
    public LocalDate decisionsThrough(LocalDate close) {
        return family.accruesThrough(close);
    }

    Edition edition(RebalancingDates dates) {
        return family.editions().on(dates.rebalance());
    }

    BondSettings settings(RebalancingDates dates) {
        return family.settings().on(dates.rebalance());
    }

    SettlementDates settlements(LocalDate close) {
        return SettlementDates.at(close, family, data.instruments());
    }
}
