package dev.indexwright.run.reconcile;

import dev.indexwright.kind.PartsRequest;
import dev.indexwright.methodology.Listing;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.ExportHeadings;
import dev.indexwright.table.Header;
import dev.indexwright.table.Layout;
import dev.indexwright.table.Row;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The official constituents, by index and day. */
final class OfficialHoldings {

    static final Layout LAYOUT = Layout.of(
                    "constituents",
                    Column.needed("date", ColumnType.DATE, ExportHeadings.DAY + ", rebalance date"),
                    Column.needed(
                            "id", ColumnType.ID, ExportHeadings.SECURITY + ", ticker, symbol, component, contract"),
                    Column.optional("weight", ColumnType.PERCENT, "index weight, weighting, closing weight"),
                    Column.optional("opening_weight", ColumnType.PERCENT, "previous weight"),
                    Column.optional("market_value", ColumnType.AMOUNT, "index market value, index market cap"),
                    Column.optional("par", ColumnType.AMOUNT, "par amount, par value, face amount"),
                    Column.optional("index_shares", ColumnType.AMOUNT, "shares"),
                    Column.optional("index", ColumnType.TEXT, "index id, index code, index ticker, index name"),
                    Column.optional("currency", ColumnType.WORD, "index currency"),
                    Column.optional("price", ColumnType.BOND_PRICE, ExportHeadings.LAST + ", clean price, local price"),
                    Column.optional("accrued", ColumnType.PERCENT, "accrued interest"),
                    Column.optional("rate", ColumnType.AMOUNT, "fx rate, exchange rate"),
                    Column.optional("previous_rate", ColumnType.AMOUNT, "previous fx rate"),
                    Column.optional("interest_return", ColumnType.FRACTION, "income return"),
                    Column.optional("price_return", ColumnType.FRACTION, ""))
            .in(Layout.Form.BY_ID);

    private final Map<String, NavigableMap<LocalDate, Map<String, Holding>>> byIndex =
            new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Location location;

    /** What a size is in. */
    enum Size {
        WEIGHT,
        /** At the previous close, so that it earns its own day's return. */
        OPENING_WEIGHT,
        VALUE,
        QUANTITY,
        /** The file is only a list. */
        NONE
    }

    /** One row. Any figure that the file lacks is NaN. */
    record Holding(
            Size unit,
            double size,
            double price,
            double accrued,
            double previousRate,
            double rate,
            double interestReturn,
            double priceReturn) {

        Holding after(PartsRequest.Change change) {
            return new Holding(
                    unit,
                    size * change.quantity() * (unit == Size.QUANTITY ? 1 : change.price()),
                    price * change.price(),
                    accrued,
                    previousRate,
                    rate,
                    interestReturn,
                    priceReturn);
        }
    }

    OfficialHoldings(Path path, Problems problems) {
        this.location = Location.of(path.toString());
        try (DataFolder folder = OfficialFiles.open(path, LAYOUT.name())) {
            folder.require(LAYOUT).read(problems, this::open);
        }
    }

    private Consumer<Row> open(Header header) {
        header.require();
        Map<String, Size> units = new LinkedHashMap<>();
        units.put("weight", Size.WEIGHT);
        units.put("opening_weight", Size.OPENING_WEIGHT);
        units.put("market_value", Size.VALUE);
        units.put("index_shares", Size.QUANTITY);
        units.put("par", Size.QUANTITY);
        return row -> {
            ToDoubleFunction<String> figure =
                    name -> row.isEmpty(header.column(name)) ? Double.NaN : row.number(header.column(name));
            Optional<String> size = units.keySet().stream().filter(header::has).findFirst();
            String id = row.requiredText(header.column("id"));
            Holding holding = new Holding(
                    size.map(units::get).orElse(Size.NONE),
                    size.map(name -> row.number(header.column(name))).orElse(1.0),
                    figure.applyAsDouble("price"),
                    figure.applyAsDouble("accrued"),
                    figure.applyAsDouble("previous_rate"),
                    figure.applyAsDouble("rate"),
                    figure.applyAsDouble("interest_return"),
                    figure.applyAsDouble("price_return"));
            // A file of returns has each security once in each of the index's currencies.
            String key = row.text(header.column("index"))
                    + (holding.unit() == Size.OPENING_WEIGHT && header.has("currency")
                            ? " in " + row.text(header.column("currency"))
                            : "");
            Holding other = byIndex.computeIfAbsent(key, any -> new TreeMap<>())
                    .computeIfAbsent(row.date(header.column("date")), any -> new TreeMap<>())
                    .putIfAbsent(id, holding);
            if (other != null && !other.equals(holding)) {
                throw new InputException(
                        row.location(),
                        id + " is listed twice for " + row.date(header.column("date")) + ", with different figures");
            }
        };
    }

    /** Those under any name of the index. A file of one index will do for the first series, whatever it calls it. */
    Optional<NavigableMap<LocalDate, Map<String, Holding>>> of(
            Listing index, LevelSeries series, String officialName, boolean isFirst) {
        return Stream.concat(index.handles(), Stream.of(index.name(), officialName))
                .flatMap(name -> Stream.of(name, name + " in " + series.currency()))
                .flatMap(name -> Stream.ofNullable(byIndex.get(name)))
                .findFirst()
                .or(() -> byIndex.values().stream()
                        .filter(any -> isFirst && byIndex.size() == 1)
                        .findFirst());
    }

    InputException noneFit(Location levels) {
        return new InputException(
                location,
                "none of these constituents is of an index and a day that are compared with " + levels,
                "they are of "
                        + byIndex.entrySet().stream()
                                .map(each -> (each.getKey().isEmpty() ? "one index" : each.getKey()) + " from "
                                        + each.getValue().firstKey() + " to "
                                        + each.getValue().lastKey())
                                .limit(12)
                                .collect(Collectors.joining(", ")));
    }
}
