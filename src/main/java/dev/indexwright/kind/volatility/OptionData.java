package dev.indexwright.kind.volatility;

import dev.indexwright.market.SeriesTable;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Keyword;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.Moment;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The options and forwards tables. Of several quotes for an option on one day, the latest is kept. */
public final class OptionData {

    /** A row of the forwards table. What it does not give is NaN, and the rate is in percent. */
    public record Forward(double forward, double annuity, double discount, double rate) {
        static final Forward NONE = new Forward(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    private record Contract(Moment expiry, double strike, OptionQuote.Type type) {}

    private record Term(String underlying, LocalDate day, Moment expiry) {}

    private final Map<String, NavigableMap<LocalDate, Map<Contract, OptionQuote>>> quotes =
            new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Term, Forward> forwards = new HashMap<>();
    private final Map<Term, Forward> forwardsByDate = new HashMap<>();

    private final Location location;
    private boolean deltasInPercent;

    public OptionData(DataFolder folder, Problems problems) {
        Table options = folder.require(OptionTables.OPTIONS);
        this.location = options.location();
        options.read(problems, header -> {
            header.require();
            header.require(header.has("price") ? List.of() : List.of("bid", "ask"));
            header.warnOfSlips(problems);
            return row -> addQuote(header, row);
        });
        UniqueRows<Term> seen = new UniqueRows<>();
        folder.find(OptionTables.FORWARDS)
                .ifPresent(table -> table.read(problems, header -> {
                    header.require();
                    header.warnOfSlips(problems);
                    return row -> addForward(header, row, seen);
                }));
    }

    private void addQuote(Header header, Row row) {
        OptionQuote.Type type = type(row, header.column("type"));
        double price = optional(row, header.column("price"));
        double ask = Double.isNaN(price) ? optional(row, header.column("ask")) : price;
        double bid = Double.isNaN(price) ? optional(row, header.column("bid")) : price;
        OptionQuote quote = new OptionQuote(
                row.moment(header.column("date")),
                row.moment(header.column("expiry")),
                positive(row, header.column("strike")),
                type,
                Double.isNaN(bid) ? 0 : bid,
                Double.isNaN(ask) ? 0 : ask,
                optional(row, header.column("delta")),
                row.location());
        if (!Double.isNaN(ask) || !Double.isNaN(bid)) {
            deltasInPercent |= Math.abs(quote.delta()) > 1.5;
            quotes.computeIfAbsent(row.requiredText(header.column("underlying")), id -> new TreeMap<>())
                    .computeIfAbsent(quote.quoted().date(), day -> new HashMap<>())
                    .merge(new Contract(quote.expiry(), quote.strike(), type), quote, OptionData::later);
        }
    }

    private static OptionQuote later(OptionQuote first, OptionQuote second) {
        int order = first.quoted().compareTo(second.quoted());
        if (order == 0 && (first.bid() != second.bid() || first.ask() != second.ask())) {
            throw new InputException(
                    second.location(), "this option is also at " + first.location() + ", with another price");
        }
        return order >= 0 ? first : second;
    }

    private void addForward(Header header, Row row, UniqueRows<Term> seen) {
        ToDoubleFunction<String> given =
                name -> row.isEmpty(header.column(name)) ? Double.NaN : positive(row, header.column(name));
        Forward forward = new Forward(
                given.applyAsDouble("forward"),
                given.applyAsDouble("annuity"),
                given.applyAsDouble("discount"),
                optional(row, header.column("rate")));
        if (forward.discount() > 2) {
            throw row.error(header.column("discount"), "is not a discount factor", "write it like 0.996");
        }
        Term term = new Term(
                SeriesTable.key(row.requiredText(header.column("underlying"))),
                row.moment(header.column("date")).date(),
                row.moment(header.column("expiry")));
        String values = DoubleStream.of(forward.forward(), forward.annuity(), forward.discount(), forward.rate())
                .mapToObj(Numbers::exact)
                .collect(Collectors.joining(","));
        if (seen.isNew(term, values, row, () -> "the row for " + term.expiry() + " on " + term.day())) {
            forwards.put(term, forward);
            forwardsByDate.putIfAbsent(
                    new Term(
                            term.underlying(),
                            term.day(),
                            new Moment(term.expiry().date(), null)),
                    forward);
        }
    }

    static OptionQuote.Type type(Row row, int column) {
        String word = row.requiredText(column).toLowerCase(Locale.ROOT);
        String spelt = switch (word) {
            case "c", "calls" -> "call";
            case "p", "puts" -> "put";
            case "pay", "payers" -> "payer";
            // R is left out on purpose: beside it, P would mean payer and not put.
            case "rec", "receive", "receivers" -> "receiver";
            default -> word;
        };
        return Keyword.find(OptionQuote.Type.class, spelt)
                .orElseThrow(() -> row.unknownValue(
                        column,
                        "is not a type of option",
                        Suggestions.hint(word, Keyword.all(OptionQuote.Type.class))));
    }

    private static double optional(Row row, int column) {
        return row.isEmpty(column) ? Double.NaN : row.number(column);
    }

    private static double positive(Row row, int column) {
        if (row.number(column) <= 0) {
            throw row.error(column, "must be above zero", "");
        }
        return row.number(column);
    }

    public Location location() {
        return location;
    }

    public Set<String> underlyings() {
        return quotes.keySet();
    }

    public Set<LocalDate> days(String underlying) {
        return quotes.getOrDefault(underlying, Collections.emptyNavigableMap()).keySet();
    }

    /** By expiry, then strike, then type. */
    public List<OptionQuote> quotes(String underlying, LocalDate day) {
        return quotes
                .getOrDefault(underlying, Collections.emptyNavigableMap())
                .getOrDefault(day, Map.of())
                .values()
                .stream()
                .sorted(Comparator.comparing(OptionQuote::expiry)
                        .thenComparingDouble(OptionQuote::strike)
                        .thenComparing(OptionQuote::type))
                .toList();
    }

    /** Its size as a fraction. The table is in percent if any delta in it could be nothing else. */
    public double delta(OptionQuote quote) {
        return Math.abs(quote.delta()) / (deltasInPercent ? 100 : 1);
    }

    /** A row matches an expiry of the same date, unless both have a time and the times differ. */
    public Forward forward(String underlying, LocalDate day, Moment expiry) {
        String key = SeriesTable.key(underlying);
        return forwards.getOrDefault(
                new Term(key, day, expiry),
                (expiry.time() == null ? forwardsByDate : forwards)
                        .getOrDefault(new Term(key, day, new Moment(expiry.date(), null)), Forward.NONE));
    }
}
