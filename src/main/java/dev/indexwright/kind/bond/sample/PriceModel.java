package dev.indexwright.kind.bond.sample;

import dev.indexwright.kind.SampleSpec;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/** Prices invented bonds off one wandering yield curve, each at its own spread. */
final class PriceModel {

    private static final double DAYS_IN_YEAR = 365.25;
    private static final double DAILY_MOVE = 0.03;
    private static final double UNPRICED_SHARE = 0.0005;

    /**
     * A bond to price.
     *
     * @param spread over the curve, in percent
     * @param firstDay its first day with a price
     * @param firstCall from when it can be called at 100, which holds its price down
     * @param end when it is repaid
     * @param floats whether its coupon follows the curve, so that only its spread moves its price
     */
    record Priced(
            String id,
            double coupon,
            double spread,
            LocalDate firstDay,
            LocalDate firstCall,
            LocalDate end,
            boolean floats) {
        Priced(String id, double coupon, double spread, LocalDate firstDay, LocalDate firstCall, LocalDate end) {
            this(id, coupon, spread, firstDay, firstCall, end, false);
        }
    }

    private final Random random;
    private final double askOverPrice;
    private final double unpricedShare;

    PriceModel(SampleSpec spec, Random random) {
        this(spec, random, 0);
    }

    /** With an ask that is this far above each price. */
    PriceModel(SampleSpec spec, Random random, double askOverPrice) {
        this.unpricedShare = spec.flawless() ? 0 : UNPRICED_SHARE;
        this.askOverPrice = askOverPrice;
        this.random = random;
    }

    /** Writes the prices table, and returns its number of rows. */
    long write(List<Priced> bonds, List<LocalDate> days, OutputFolder out) {
        CsvFile csv = askOverPrice > 0
                ? out.csv("prices.csv", "date", "id", "price", "ask")
                : out.csv("prices.csv", "date", "id", "price");
        double shortRate = 2.9;
        double slope = 1.1;
        long rows = 0;
        for (LocalDate day : days) {
            shortRate += 0.01 * (2.9 - shortRate) + DAILY_MOVE * random.nextGaussian();
            slope += 0.01 * (1.1 - slope) + DAILY_MOVE / 2 * random.nextGaussian();
            for (Priced bond : bonds) {
                if (!day.isBefore(bond.firstDay())
                        && day.isBefore(bond.end())
                        && random.nextDouble() >= unpricedShare) {
                    double years = (bond.end().toEpochDay() - day.toEpochDay()) / DAYS_IN_YEAR;
                    double yield = shortRate
                            + slope * years / (years + 8)
                            + bond.spread()
                            + 0.01 * (random.nextDouble() - 0.5);
                    double toCall = Math.max(0.1, (bond.firstCall().toEpochDay() - day.toEpochDay()) / DAYS_IN_YEAR);
                    double price = bond.floats()
                            ? 100 + (shortRate - 2.9) / 4 + 0.1 * random.nextDouble()
                            : price(
                                    bond.coupon(),
                                    Math.max(0.05, yield),
                                    bond.coupon() > yield ? Math.min(years, toCall) : years);
                    csv.date(day).text(bond.id()).number(Math.rint(1000 * price) / 1000);
                    if (askOverPrice > 0) {
                        csv.number(Math.rint(1000 * (price + askOverPrice)) / 1000);
                    }
                    csv.end();
                    rows++;
                }
            }
        }
        return rows;
    }

    /** StrictMath, so that every machine invents the same prices. */
    private static double price(double coupon, double yield, double years) {
        double discount = StrictMath.exp(-years * yield / (100 + yield / 4));
        return 100 * (coupon / yield * (1 - discount) + discount);
    }
}
