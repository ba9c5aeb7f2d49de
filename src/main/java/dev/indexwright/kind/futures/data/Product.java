package dev.indexwright.kind.futures.data;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** All that the data says of one root's contracts. */
public final class Product {
    /** A row of the contracts table. */
    public record Dates(LocalDate expiry, @Nullable LocalDate firstNotice, Location location) {}

    private final String root;
    private final Location pricesTable;
    private final Location contractsTable;
    private final NavigableMap<YearMonth, NavigableMap<LocalDate, Double>> prices = new TreeMap<>();
    private final NavigableSet<LocalDate> days = new TreeSet<>();
    private final NavigableMap<YearMonth, Dates> listed = new TreeMap<>();

    Product(String root, Location pricesTable, Location contractsTable) {
        this.root = root;
        this.pricesTable = pricesTable;
        this.contractsTable = contractsTable;
    }

    /** It takes the place of any price of that day. */
    public void price(YearMonth month, LocalDate day, double price) {
        prices.computeIfAbsent(month, key -> new TreeMap<>()).put(day, price);
        days.add(day);
    }

    void list(YearMonth month, Dates dates) {
        listed.put(month, dates);
    }

    public Contract contract(YearMonth month) {
        return new Contract(root, month);
    }

    /** Those on which any contract has a price. */
    public NavigableSet<LocalDate> days() {
        return days;
    }

    /** Empty for a month that has none. */
    public NavigableMap<LocalDate, Double> prices(YearMonth month) {
        return prices.getOrDefault(month, Collections.emptyNavigableMap());
    }

    /** Each month that has a price on the day. */
    public NavigableMap<YearMonth, Double> curve(LocalDate day) {
        NavigableMap<YearMonth, Double> curve = new TreeMap<>();
        prices.forEach(
                (month, history) -> Optional.ofNullable(history.get(day)).ifPresent(price -> curve.put(month, price)));
        return curve;
    }

    /** The months that the contracts table has. */
    public NavigableMap<YearMonth, Dates> listed() {
        return listed;
    }

    /** Throws if the contracts table lacks the month. The last argument says who needs it, and when. */
    public Dates dates(YearMonth month, String need) {
        return Optional.ofNullable(listed.get(month))
                .orElseThrow(() -> unlisted(contract(month).toString(), need));
    }

    public InputException unlisted(String what, String need) {
        return new InputException(
                contractsTable,
                need + " needs the dates of " + what + ", and the contracts table has no such row",
                "its columns are root, contract, expiry and perhaps first_notice");
    }

    public Location pricesTable() {
        return pricesTable;
    }
}
