package dev.indexwright.kind.equity.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.Fields;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.problem.Problems;
import dev.indexwright.securities.ListedRow;
import dev.indexwright.securities.MembersTable;
import dev.indexwright.securities.PriceTable;
import dev.indexwright.securities.Securities;
import dev.indexwright.securities.SecuritiesReader;
import dev.indexwright.securities.SecurityCells;
import dev.indexwright.securities.SecurityFields;
import dev.indexwright.securities.SecurityList;
import dev.indexwright.securities.SecurityRecords;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Table;
import dev.indexwright.universe.Member;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Everything that an equity index reads. Close it to free the temporary file that a long price history uses.
 *
 * @param members empty if the folder has no members table
 */
public record EquityData(
        Securities<ListedRow> stocks,
        PriceTable prices,
        ShareCounts counts,
        Actions actions,
        MembershipList list,
        Optional<List<Member>> members)
        implements AutoCloseable {
    static final List<Field> REQUIRED = List.of(SecurityFields.ID, SecurityFields.CURRENCY);

    /**
     * What a methodology says about how to read its data.
     *
     * @param daily the columns of the prices that its formulas read, beside the price
     * @param adjusted whether the prices already allow for corporate actions
     * @param listed whether it chooses among those on the membership list
     * @param currency that of every price, where there is no securities table
     */
    public record Conventions(Fields fields, List<String> daily, boolean adjusted, boolean listed, String currency) {
        public static final Conventions USUAL =
                new Conventions(StockFields.STANDARD, List.of(), false, false, ExchangeRates.DOLLAR);
    }

    /** Reads as much as it can, and records every problem. Throws only if the prices are not there. */
    public static EquityData read(DataFolder folder, Conventions conventions, Problems problems) {
        Table prices = folder.require(EquityTables.prices(conventions));
        Securities<ListedRow> stocks = stocks(folder, prices, conventions, problems);
        SecurityRecords records = new SecurityRecords(folder, stocks, problems);
        if (conventions.adjusted() && folder.mentions(EquityTables.ACTIONS.name())) {
            problems.warning(
                    folder.location(),
                    "the actions table is not read, because the methodology says that the prices are adjusted",
                    "for closes as traded, leave out 'prices: adjusted'");
        }

        return new EquityData(
                stocks,
                PriceTable.read(prices, conventions.daily(), stocks, problems),
                ShareCounts.read(records),
                new Actions(conventions.adjusted() ? List.of() : ActionsReader.read(records), stocks.count()),
                conventions.listed() ? MembershipList.read(records) : MembershipList.NONE,
                MembersTable.read(records));
    }

    private static Securities<ListedRow> stocks(
            DataFolder folder, Table prices, Conventions conventions, Problems problems) {
        SecurityList list =
                new SecurityList("securities", "stock", conventions.fields(), REQUIRED, StockFields.REPLACES);
        SecuritiesReader<ListedRow> reader = new SecuritiesReader<>(list, new SecurityCells(), row -> row, problems);
        Consumer<ListedRow> ownCompany = row -> {
            if (!row.has(StockFields.COMPANY)) {
                reader.put(StockFields.COMPANY, row.id());
            }
        };
        List<List<ListedRow>> rows = folder.find(EquityTables.securities(conventions.fields()))
                .map(table -> reader.read(table, StockFields.COMPANY::equals, (row, header) -> ownCompany.accept(row)))
                .orElseGet(() -> {
                    problems.warning(
                            folder.location(),
                            "there is no securities table, so every id of the prices is taken as a stock that is priced in "
                                    + conventions.currency(),
                            "for any other currency, add securities.csv with id and currency");
                    return reader.make(
                            PriceTable.ids(prices),
                            prices.location(),
                            Set.of(StockFields.COMPANY, SecurityFields.CURRENCY)::contains,
                            ownCompany.andThen(row -> reader.put(SecurityFields.CURRENCY, conventions.currency())));
                });
        return new Securities<>(list, reader.columns().keep(rows), reader.heading(), reader.vocabulary());
    }

    @Override
    public void close() {
        prices.close();
    }
}
