package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Fields;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.market.ExchangeRatesReader;
import dev.indexwright.market.MarketTables;
import dev.indexwright.problem.Problems;
import dev.indexwright.securities.MembersTable;
import dev.indexwright.securities.PriceTable;
import dev.indexwright.securities.Prices;
import dev.indexwright.securities.SecurityRecords;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Table;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.universe.Member;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Everything that a bond index reads. Close it to free the temporary file that a long price history uses.
 *
 * @param members empty if the folder has no members table
 * @param borrowed from {@link KeptData}, which will close it
 */
public record BondData(
        DataFolder folder,
        Bonds bonds,
        Instruments instruments,
        Repayments repayments,
        PriceTable priceTable,
        ExchangeRates rates,
        BondSeries series,
        Optional<List<Member>> members,
        boolean borrowed)
        implements AutoCloseable {

    /**
     * What a methodology says about how to read its data.
     *
     * @param daily the columns of the prices that it reads, beside the price
     * @param cashRates the series at which cash earns interest
     * @param calendars finds one by name; the empty name gives the one for bonds that name none
     */
    public record Conventions(
            Fields fields,
            List<String> daily,
            List<String> cashRates,
            MarketDefaults defaults,
            List<String> calendarNames,
            Function<String, BusinessCalendar> calendars) {}

    /** Reads as much as it can, and records every problem. Throws only if the bonds or the prices are not there. */
    public static BondData read(DataFolder folder, Conventions conventions, Problems problems) {
        Problems absent = new Problems();
        Optional<Table> bondsTable = absent.attempt(() -> folder.require(BondTables.bonds(conventions.fields())));
        Optional<Table> pricesTable = absent.attempt(() -> folder.require(BondTables.prices(conventions.daily())));
        absent.throwIfErrors();
        BondsReader reader = new BondsReader(
                conventions.fields(),
                conventions.defaults(),
                conventions.calendarNames(),
                ExchangeRatesReader.read(folder, problems),
                problems);
        Bonds bonds = reader.read(bondsTable.orElseThrow());
        SecurityRecords records = new SecurityRecords(folder, bonds, problems);
        SideTables tables = new SideTables(records);
        Instruments instruments = new Instruments(bonds.count(), tables.coupons(), conventions.calendars());
        Repayments repayments = new Repayments(bonds, tables.redemptions(), instruments);
        BondSeries series = BondSeries.read(folder, bonds, conventions.cashRates(), problems);
        Optional<List<Member>> members = MembersTable.read(records);
        PriceTable prices = PriceTable.read(pricesTable.orElseThrow(), conventions.daily(), bonds, problems);
        return new BondData(folder, bonds, instruments, repayments, prices, reader.rates(), series, members, false);
    }

    public Prices prices() {
        return priceTable.prices();
    }

    /** For another run, whose calendars may differ. */
    BondData lentTo(DataFolder other, Conventions conventions) {
        // So that the run's manifest lists these files, as if it had read them.
        Stream.of(
                        BondTables.bonds(conventions.fields()),
                        BondTables.prices(conventions.daily()),
                        MarketTables.FX,
                        BondTables.COUPONS,
                        BondTables.REDEMPTIONS,
                        MembersTable.LAYOUT,
                        MarketTables.REDENOMINATIONS)
                .forEach(other::find);
        series.table().ifPresent(any -> other.find(MarketTables.SERIES));
        Instruments own = instruments.with(conventions.calendars());
        return new BondData(other, bonds, own, repayments.with(own), priceTable, rates, series, members, true);
    }

    @Override
    public void close() {
        if (!borrowed) {
            priceTable.close();
        }
    }
}
