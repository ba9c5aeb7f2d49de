package dev.indexwright.kind.bond.sample;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.SampleSpec;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/** The rates, price index and exchange rates behind {@link GlobalSample}. */
final class InventedSeries {
    static final String OVERNIGHT = "OVERNIGHT";
    static final String TERM = "TERM3M";
    static final String PRICE_INDEX = "CPI";

    private static final String BILL = "BILL";

    /** Back to the start of any coupon period that a run can open in. */
    private static final int RATE_LEAD_DAYS = 120;

    private static final int INDEX_LEAD_YEARS = 10;

    private final SampleSpec spec;
    private final Random random;
    private final NavigableMap<LocalDate, Double> priceIndex = new TreeMap<>();

    InventedSeries(SampleSpec spec, Random random) {
        this.spec = spec;
        this.random = random;
        double level = 240;
        for (LocalDate month = spec.from().minusYears(INDEX_LEAD_YEARS).withDayOfMonth(1);
                !month.isAfter(spec.to());
                month = month.plusMonths(1)) {
            level *= 1.0022 + 0.002 * random.nextGaussian();
            priceIndex.put(month, rounded(level, 1e3));
        }
    }

    /** The reference index on the first day of a month, which is the value of three months before. */
    double reference(LocalDate firstOfMonth) {
        return requireNonNull(priceIndex.get(firstOfMonth.minusMonths(3)));
    }

    void writeSeries(OutputFolder out) {
        CsvFile csv = out.csv("series.csv", "date", "id", "value");
        priceIndex.forEach((month, level) ->
                csv.date(month).text(PRICE_INDEX).number(level).end());
        double rate = 3;
        for (LocalDate day : CalendarReader.named("weekdays")
                .businessDays(spec.firstPriceDay().minusDays(RATE_LEAD_DAYS), spec.to())) {
            rate += 0.01 * (3 - rate) + 0.02 * random.nextGaussian();
            csv.date(day).text(OVERNIGHT).number(rounded(rate, 1e2)).end();
            csv.date(day).text(TERM).number(rounded(rate + 0.12, 1e3)).end();
            csv.date(day).text(BILL).number(rounded(rate - 0.05, 1e2)).end();
        }
    }

    /** From each currency's units per US dollar at the start. */
    void writeExchangeRates(SortedMap<String, Double> perDollar, List<LocalDate> days, OutputFolder out) {
        CsvFile csv = out.csv("fx.csv", "date", "currency", "rate", "forward_1m");
        perDollar.forEach((currency, start) -> {
            double drift = 0;
            for (LocalDate day : days) {
                drift += 0.003 * random.nextGaussian() - 0.005 * drift;
                double spot = start * StrictMath.exp(drift);
                csv.date(day)
                        .text(currency)
                        .number(rounded(spot, 1e5))
                        .number(rounded(spot * 0.999, 1e5))
                        .end();
            }
        });
    }

    private static double rounded(double value, double scale) {
        return Math.rint(value * scale) / scale;
    }
}
