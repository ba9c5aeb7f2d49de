package dev.indexwright.kind.correlation;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The implied and assets tables, both of which are optional. */
public final class CorrelationData {

    /** What a proxy should share with the pair that it stands in for. */
    public record Asset(String currency, String region, String sector) {}

    private final Map<String, List<ImpliedQuote>> quotes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Asset> assets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public CorrelationData(DataFolder folder, Problems problems) {
        UniqueRows<String> seen = new UniqueRows<>();
        folder.find(CorrelationTables.IMPLIED)
                .ifPresent(table -> table.read(problems, header -> {
                    header.require();
                    return row -> {
                        ImpliedQuote quote = quote(header, row);
                        String subject =
                                "the quote for " + quote.pair() + " to " + quote.expiry() + " on " + quote.date();
                        if (seen.isNew(
                                subject,
                                quote.form().column() + " " + Numbers.exact(quote.value()),
                                row,
                                () -> subject)) {
                            quotes.computeIfAbsent(quote.pair(), pair -> new ArrayList<>())
                                    .add(quote);
                        }
                    };
                }));

        folder.find(CorrelationTables.ASSETS)
                .ifPresent(table -> table.read(problems, header -> {
                    header.require();
                    return row -> {
                        String id = row.requiredText(header.column("id"));
                        Asset asset = new Asset(
                                row.text(header.column("currency")),
                                row.text(header.column("region")),
                                row.text(header.column("sector")));
                        if (seen.isNew(
                                id,
                                String.join(", ", asset.currency(), asset.region(), asset.sector()),
                                row,
                                () -> "asset " + id)) {
                            assets.put(id, asset);
                        }
                    };
                }));
    }

    private static ImpliedQuote quote(Header header, Row row) {
        String[] names = row.requiredText(header.column("pair")).split("\\s*/\\s*", -1);
        if (names.length != 2) {
            throw row.error(header.column("pair"), "is not a pair such as AAPL/MSFT", "");
        }
        LocalDate date = row.date(header.column("date"));
        LocalDate expiry = row.date(header.column("expiry"));
        if (!expiry.isAfter(date)) {
            throw row.error(header.column("expiry"), "is not after the date", "");
        }
        ImpliedQuote.Form form = Stream.of(ImpliedQuote.Form.values())
                .filter(each -> !row.isEmpty(header.column(each.column())))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        row.location(), "this row has none of correlation, basket_vol, cvc, pvp and quanto_forward"));
        ToDoubleFunction<String> needed = column -> {
            if (row.isEmpty(header.column(column)) || row.number(header.column(column)) <= 0) {
                throw new InputException(
                        row.location(), "a quote of " + form.column() + " needs " + column + ", above zero");
            }
            return row.number(header.column(column));
        };
        double value = switch (form) {
            case QUANTO_FORWARD -> needed.applyAsDouble(form.column()) / needed.applyAsDouble("forward");
            case BASKET_VOL -> row.nonNegative(header.column(form.column()));
            default -> row.number(header.column(form.column()));
        };
        boolean direct = form == ImpliedQuote.Form.CORRELATION;
        return new ImpliedQuote(
                date,
                String.join("/", names),
                expiry,
                form,
                value,
                direct ? Double.NaN : needed.applyAsDouble("vol_a"),
                direct ? Double.NaN : needed.applyAsDouble("vol_b"),
                row.isEmpty(header.column("rate")) ? Double.NaN : row.number(header.column("rate")),
                row.location());
    }

    /** By the pair as the table writes it. */
    public Map<String, List<ImpliedQuote>> quotes() {
        return Collections.unmodifiableMap(quotes);
    }

    public Optional<Asset> asset(String id) {
        return Optional.ofNullable(assets.get(id));
    }
}
