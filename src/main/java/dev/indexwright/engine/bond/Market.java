package dev.indexwright.engine.bond;

import dev.indexwright.data.BondData;
import dev.indexwright.data.LastPrices;
import dev.indexwright.engine.Conversion;
import dev.indexwright.engine.WarningLog;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Prices and exchange rates as an index uses them: the latest known, flagged once if it is from an earlier day. */
final class Market {

    /** A price that doubles or halves at once is more often a fault in the data than news. */
    private static final double JUMP = 2;

    private final BondData data;
    private final WarningLog warnings;
    private final LastPrices atReference;
    private final LastPrices atClose;
    private final NavigableMap<LocalDate, BitSet> flaggedPrices = new TreeMap<>();
    private final Conversion conversion;

    Market(
            BusinessCalendar calendar,
            BondData data,
            NavigableMap<LocalDate, Map<Integer, Double>> overrides,
            WarningLog warnings,
            Conversion conversion) {
        this.conversion = conversion;
        this.data = data;
        this.warnings = warnings;
        this.atReference = new LastPrices(data.prices(), calendar, overrides);
        this.atClose = new LastPrices(data.prices(), calendar, overrides);
    }

    /** Reference dates lag the valuation, so they have a cursor of their own. */
    LastPrices atReference(RebalancingDates dates) {
        atReference.moveTo(dates.reference());
        flaggedPrices.headMap(dates.reference()).clear();
        return atReference;
    }

    LastPrices atClose(LocalDate day) {
        atClose.moveTo(day);
        return atClose;
    }

    /** The price of a bond that an index holds, from a cursor that stands on the day. */
    double price(LastPrices prices, int bond, LocalDate day) {
        double price = prices.price(bond);
        double earlier = prices.earlierPrice(bond);
        if (!prices.isPricedToday(bond)) {
            flag(
                    bond,
                    day,
                    Warning.Type.CARRIED_PRICE,
                    "no price; " + Numbers.exact(price) + " is carried forward from " + prices.pricedOn(bond));
        } else if (isDoubtful(prices, bond)) {
            flag(
                    bond,
                    day,
                    Warning.Type.PRICE_JUMP,
                    "the price moves from " + Numbers.exact(earlier) + " to " + Numbers.exact(price)
                            + ", and is used as it is");
        }
        return price;
    }

    /** Whether {@link #price} would flag it. */
    static boolean isDoubtful(LastPrices prices, int bond) {
        double price = prices.price(bond);
        double earlier = prices.earlierPrice(bond);
        return !prices.isPricedToday(bond) || price > JUMP * earlier || JUMP * price < earlier;
    }

    private void flag(int bond, LocalDate day, Warning.Type type, String detail) {
        BitSet flagged = flaggedPrices.computeIfAbsent(day, key -> new BitSet());
        if (!flagged.get(bond)) {
            flagged.set(bond);
            warnings.add(day, "", data.bonds().id(bond), type, detail);
        }
    }

    /** Units of one currency per unit of another. */
    double rate(String from, String to, LocalDate day) {
        return conversion.spot(from, to, day);
    }
}
