package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Fields;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.market.ExchangeRatesReader;
import dev.indexwright.market.MarketTables;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Table;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.universe.Member;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Everything that a bond index reads. Close it to free the temporary file that a long price history uses.
 *
 * @param daily by name, the other columns of the prices that formulas read and the table has
 * @param members empty if the folder has no members table
 * @param borrowed from {@link KeptData}, which will close it
 */
public record BondData(
        DataFolder folder,
        Bonds bonds,
        Instruments instruments,
        Repayments repayments,
        Prices prices,
        Map<String, Prices> daily,
        ExchangeRates rates,
        Optional<List<Member>> members,
        boolean borrowed)
        implements AutoCloseable {

    /**
     * What a methodology says about how to read its data.
     *
     * @param daily the columns of the prices that its formulas read, beside the price
     * @param calendars finds one by name; the empty name gives the one for bonds that name none
     */
    public record Conventions(
            Fields fields,
            List<String> daily,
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
        SideTables tables = new SideTables(folder, bonds, problems);
        Instruments instruments = new Instruments(bonds.count(), tables.coupons(), conventions.calendars());
        Repayments repayments = new Repayments(bonds, tables.redemptions());
        Optional<List<Member>> members = tables.members();

        Prices prices = PricesReader.prices(pricesTable.orElseThrow(), bonds, problems);
        Map<String, Prices> daily = new HashMap<>();
        conventions
                .daily()
                .forEach(column ->
                        problems.check(() -> PricesReader.other(column, pricesTable.orElseThrow(), bonds, problems)
                                .ifPresent(values -> daily.put(column, values))));
        return new BondData(
                folder, bonds, instruments, repayments, prices, Map.copyOf(daily), reader.rates(), members, false);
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
                        BondTables.MEMBERS,
                        MarketTables.REDENOMINATIONS)
                .forEach(other::find);
        return new BondData(
                other,
                bonds,
                instruments.with(conventions.calendars()),
                repayments,
                prices,
                daily,
                rates,
                members,
                true);
    }

    @Override
    public void close() {
        if (!borrowed) {
            prices.close();
            daily.values().forEach(Prices::close);
        }
    }
}
