package dev.indexwright.kind;

import dev.indexwright.calc.ReturnParts;
import java.time.LocalDate;

/**
 * One holding's day, in terms that every kind has. Returns are fractions of what it started the day with, in its own currency.
 *
 * @param weight at the previous close; 0 for a security that is not held
 * @param priceDate earlier than the day if the price was carried
 * @param perPoint the return that one more point of price would give
 * @param accrued at the close, in points of price
 * @param paid the part of its start that a coupon or a dividend paid out on the day
 * @param previousRate units of the index's currency for a unit of its own
 */
public record DayPart(
        String id,
        String currency,
        double weight,
        double previousPrice,
        double price,
        LocalDate priceDate,
        double perPoint,
        double accrued,
        double paid,
        ReturnParts earned,
        double previousRate,
        double rate,
        Peers peers) {

    /**
     * Which other holdings its price should move with.
     *
     * @param term those of a group whose terms are nearest are the most alike
     * @param risk its move for a common move of 1: a bond's duration
     */
    public record Peers(String group, double term, double risk) {

        public static Peers of(String group) {
            return new Peers(group, Double.NaN, 1);
        }
    }

    /** A contract or a component, which has a price in the index's currency and no income. */
    public static DayPart priced(String id, double weight, double previousPrice, double price, LocalDate priceDate) {
        return new DayPart(
                id,
                "",
                weight,
                previousPrice,
                price,
                priceDate,
                1 / previousPrice,
                0,
                0,
                new ReturnParts(0, price / previousPrice - 1),
                1,
                1,
                Peers.of(id));
    }

    public double currencyGrowth() {
        return rate / previousRate;
    }
}
