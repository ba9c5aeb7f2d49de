package dev.indexwright.kind.bond;

import dev.indexwright.kind.bond.calc.Fixings;
import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.market.Conversion;
import dev.indexwright.market.WarningLog;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.Warning;
import dev.indexwright.securities.DailyHistory;
import dev.indexwright.securities.LastPrices;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Prices, exchange rates and series as an index uses them: the latest known, flagged once if it is from an earlier day. */
final class Market {

    /** Nearly every move is under this fraction, and needs no closer look. */
    private static final double SMALL_MOVE = 0.05;

    private final BondData data;
    private final WarningLog warnings;
    private final Supplier<LastPrices> cursors;
    private final DailyHistory history;
    private final LastPrices atClose;
    private final NavigableMap<LocalDate, BitSet> flaggedPrices = new TreeMap<>();
    private final Conversion conversion;
    private final SeriesQuotes series;
    private final BusinessCalendar calendar;
    private final Optional<LastPrices> asks;

    Market(
            BondFamily family,
            BondData data,
            NavigableMap<LocalDate, Map<Integer, Double>> overrides,
            WarningLog warnings,
            Conversion conversion,
            Dated<Integer> staleLimit) {
        this.calendar = family.calendar();
        this.series = new SeriesQuotes(
                data,
                staleLimit,
                Objects.requireNonNullElse(data.prices().allDays().floor(LocalDate.MAX), LocalDate.MAX),
                warnings);
        this.asks = Optional.ofNullable(data.priceTable().others().get(BondFamily.ASK))
                .map(quotes -> new LastPrices(quotes, calendar, new TreeMap<>()));
        this.conversion = conversion;
        this.data = data;
        this.warnings = warnings;
        this.cursors = () -> new LastPrices(data.prices(), family.calendar(), overrides);
        this.atClose = cursors.get();
        this.history = new DailyHistory(
                data.priceTable(), family.calendar(), family.formulaNeeds().days(), overrides, conversion);
    }

    /** Reference and pricing dates lag the valuation, so each has a cursor of its own. */
    LastPrices newCursor() {
        return cursors.get();
    }

    DailyHistory history() {
        return history;
    }

    /** No price before the day will be asked for again. */
    void forgetBefore(LocalDate day) {
        flaggedPrices.headMap(day).clear();
    }

    LastPrices atClose(LocalDate day) {
        atClose.moveTo(day);
        return atClose;
    }

    /** The price of a bond that an index holds, from a cursor that stands on the day. */
    double price(LastPrices prices, int bond, LocalDate day) {
        double price = prices.price(bond);
        if (isDoubtful(prices, bond) && isNews(bond, day)) {
            String id = data.bonds().id(bond, day);
            if (prices.isPricedToday(bond)) {
                warnings.plausibility().jump(id, Quantity.BOND_PRICE, day, prices.earlierPrice(bond), price, 0);
            } else {
                warnings.add(
                        day,
                        "",
                        id,
                        Warning.Type.CARRIED_PRICE,
                        "no price; " + Numbers.exact(price) + " is carried forward from " + prices.pricedOn(bond));
                warnings.plausibility().carry(id, Quantity.BOND_PRICE, day, prices.pricedOn(bond));
            }
        }
        return price;
    }

    /** The ask at which a bond joins an index at a day's close, where its price is as given. */
    double ask(int bond, LocalDate day, double price) {
        String id = data.bonds().id(bond, day);
        String lacks = "bond " + id + " joins at the ask, but has no ask";
        asks.ifPresent(cursor -> cursor.moveTo(day));
        LastPrices quotes = asks.filter(cursor -> !Double.isNaN(cursor.price(bond)))
                .orElseThrow(() -> new InputException(
                        data.prices().location(),
                        lacks + " on or before " + day,
                        "'entry_price: ask' reads the column 'ask' of the prices"));
        double ask = quotes.price(bond);
        if (!quotes.isPricedToday(bond)) {
            series.requireRecent(data.prices().location(), lacks, quotes.pricedOn(bond), day, calendar);
            warnings.add(
                    day,
                    "",
                    id,
                    Warning.Type.CARRIED_PRICE,
                    "no ask; " + Numbers.exact(ask) + " is carried forward from " + quotes.pricedOn(bond));
        }
        if (ask < price || Quantity.BOND_PRICE.isJump(price, ask, 0)) {
            warnings.add(
                    day,
                    "",
                    id,
                    Warning.Type.CONTRADICTION,
                    "it joins at an ask of %s, which is %s its price of %s"
                            .formatted(Numbers.exact(ask), ask < price ? "below" : "far above", Numbers.exact(price)));
        }
        warnings.watch().moved(day, "", id, Quantity.BOND_PRICE, price, ask);
        return ask;
    }

    Fixings fixings(LocalDate close) {
        return series.at(close);
    }

    /** Whether {@link #price} would flag it. */
    static boolean isDoubtful(LastPrices prices, int bond) {
        double price = prices.price(bond);
        double earlier = prices.earlierPrice(bond);
        return !prices.isPricedToday(bond)
                || (Math.abs(price - earlier) > SMALL_MOVE * price && Quantity.BOND_PRICE.isJump(earlier, price, 0));
    }

    private boolean isNews(int bond, LocalDate day) {
        BitSet flagged = flaggedPrices.computeIfAbsent(day, key -> new BitSet());
        boolean isNew = !flagged.get(bond);
        flagged.set(bond);
        return isNew;
    }

    /** Units of one currency per unit of another. */
    double rate(String from, String to, LocalDate day) {
        return conversion.spot(from, to, day);
    }
}
