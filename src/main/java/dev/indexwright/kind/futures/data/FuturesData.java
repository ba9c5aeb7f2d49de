package dev.indexwright.kind.futures.data;

import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.Warning;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The futures and contracts tables, read and checked. */
public final class FuturesData {
    /** A contract expires in its own month, or in the few before or after it. */
    private static final int MOST_MONTHS_FROM_EXPIRY = 6;

    private final Map<String, Product> products = new TreeMap<>();
    private final UniqueRows<Priced> priced = new UniqueRows<>();
    private final Location pricesTable;
    private final Location contractsTable;

    private record Priced(Contract contract, LocalDate day) {}

    /** Records every faulty row. Throws only if there is no futures table. */
    public FuturesData(DataFolder folder, Problems problems) {
        Table prices = folder.require(FuturesTables.FUTURES);
        Optional<Table> contracts = folder.find(FuturesTables.CONTRACTS);
        this.pricesTable = prices.location();
        this.contractsTable = contracts.map(Table::location).orElse(folder.location());
        UniqueRows<Contract> seen = new UniqueRows<>();
        contracts.ifPresent(table -> table.read(problems, header -> {
            header.require();
            header.warnOfSlips(problems);
            return row -> list(header, row, seen);
        }));
        prices.read(problems, header -> {
            header.require();
            return row -> price(header, row);
        });
        products.values().forEach(product -> checkOrder(product, problems));
    }

    private void list(Header header, Row row, UniqueRows<Contract> seen) {
        LocalDate expiry = row.date(header.column("expiry"));
        Contract contract = FuturesTables.contract(header, row, expiry);
        int notice = header.column("first_notice");
        LocalDate firstNotice = row.isEmpty(notice) ? null : row.date(notice);
        for (int column :
                firstNotice == null ? List.of(header.column("expiry")) : List.of(header.column("expiry"), notice)) {
            if (Math.abs(ChronoUnit.MONTHS.between(contract.month(), YearMonth.from(row.date(column))))
                    > MOST_MONTHS_FROM_EXPIRY) {
                throw row.error(column, "is nowhere near the month of " + contract, "");
            }
        }
        if (seen.isNew(
                contract,
                "listed to expire on " + expiry + (firstNotice == null ? "" : " with first notice on " + firstNotice),
                row,
                contract::toString)) {
            product(contract.root()).list(contract.month(), new Product.Dates(expiry, firstNotice, row.location()));
        }
    }

    private void price(Header header, Row row) {
        int column = header.column("price");
        if (!row.isEmpty(column)) {
            LocalDate day = row.date(header.column("date"));
            Contract contract = FuturesTables.contract(header, row, day);
            double price = row.number(column);
            if (priced.isNew(
                    new Priced(contract, day),
                    Numbers.exact(price),
                    row,
                    () -> "the price of " + contract + " on " + day)) {
                product(contract.root()).price(contract.month(), day, price);
            }
        }
    }

    private static void checkOrder(Product product, Problems problems) {
        product.listed()
                .forEach((month, dates) -> Optional.ofNullable(product.listed().lowerEntry(month))
                        .filter(earlier -> !earlier.getValue().expiry().isBefore(dates.expiry()))
                        .ifPresent(earlier -> problems.error(
                                dates.location(),
                                "%s expires on %s, which is not after %s does, on %s"
                                        .formatted(
                                                product.contract(month),
                                                dates.expiry(),
                                                product.contract(earlier.getKey()),
                                                earlier.getValue().expiry()))));
    }

    /** It has no prices if the data has no such root. */
    public Product product(String root) {
        return products.computeIfAbsent(root, key -> new Product(root, pricesTable, contractsTable));
    }

    /** Those that have prices. */
    public List<String> roots() {
        return products.keySet().stream()
                .filter(root -> !product(root).days().isEmpty())
                .toList();
    }

    /** Names what is hard to believe of one root's rows. */
    public void doubt(String root, BusinessCalendar calendar, Doubts doubts) {
        Product product = product(root);
        doubts.checkDates(pricesTable, root, product.days(), calendar);
        product.listed()
                .forEach((month, dates) -> Optional.ofNullable(
                                product.prices(month).higherKey(dates.expiry().plusWeeks(1)))
                        .ifPresent(late -> doubts.add(
                                dates.location(),
                                product.contract(month).toString(),
                                Warning.Type.CONTRADICTION,
                                "%s expires on %s, and has a price on %s"
                                        .formatted(product.contract(month), dates.expiry(), late),
                                "check the expiry, and the month under which the prices stand")));
    }
}
