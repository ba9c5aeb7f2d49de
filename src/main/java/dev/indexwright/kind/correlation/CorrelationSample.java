package dev.indexwright.kind.correlation;

import dev.indexwright.kind.SampleSpec;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Invents seven stocks that share a market factor, a volatility gauge, and weekly implied quotes for some pairs. */
final class CorrelationSample {

    /** Room for a window of 504 business days. */
    private static final int LEAD_DAYS = 740;

    private static final List<String> STOCKS = List.of("AAPL", "AMZN", "GOOGL", "META", "MSFT", "NVDA", "TSLA");
    private static final List<String> SECTORS =
            List.of("technology", "consumer", "communication", "communication", "technology", "technology", "consumer");
    private static final double[] OWN_VOLATILITY = {0.010, 0.014, 0.011, 0.018, 0.008, 0.020, 0.030};
    private static final double MARKET_VOLATILITY = 0.012;

    private CorrelationSample() {}

    static String write(SampleSpec spec, OutputFolder out) {
        Random random = new Random(spec.seed());
        CsvFile assets = out.csv("assets.csv", "id", "currency", "region", "sector");
        IntStream.range(0, STOCKS.size())
                .forEach(stock -> assets.text(STOCKS.get(stock))
                        .text("USD")
                        .text("north-america")
                        .text(SECTORS.get(stock))
                        .end());
        CsvFile series = out.csv(
                "series.csv",
                Stream.of(List.of("date"), STOCKS, List.of("VIX"))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        CsvFile implied = out.csv("implied.csv", "date", "pair", "expiry", "vol_a", "vol_b", "basket_vol");
        List<LocalDate> days =
                CalendarReader.named("nyse").businessDays(spec.from().minusDays(LEAD_DAYS), spec.to());
        double[] prices = DoubleStream.generate(() -> 100).limit(STOCKS.size()).toArray();
        double turbulence = 0;
        for (LocalDate day : days) {
            turbulence += 0.04 * random.nextGaussian() - 0.015 * turbulence;
            double market = MARKET_VOLATILITY * StrictMath.exp(turbulence) * random.nextGaussian();
            series.date(day);
            for (int stock = 0; stock < prices.length; stock++) {
                prices[stock] *= StrictMath.exp(0.0005 + market + OWN_VOLATILITY[stock] * random.nextGaussian());
                series.number(rounded(prices[stock]));
            }
            series.number(rounded(19 * StrictMath.exp(turbulence))).end();
            if (!day.isBefore(spec.from())
                    && (day.getDayOfWeek() == DayOfWeek.FRIDAY || day.equals(days.get(days.size() - 1)))) {
                quote(
                        day,
                        MARKET_VOLATILITY * StrictMath.exp(0.25 + 0.3 * turbulence),
                        spec.flawless() ? 1 : 2,
                        random,
                        implied);
            }
        }
        return "8 invented series of " + Numbers.count(days.size(), "day") + ", with implied quotes,";
    }

    /** With a step of 2, a little over half of the pairs, so that the rest need a proxy. */
    private static void quote(LocalDate day, double market, int step, Random random, CsvFile csv) {
        for (int a = 0; a < STOCKS.size(); a++) {
            for (int b = a + 1; b < STOCKS.size(); b += step) {
                double volatilityA = 100 * Math.sqrt(252 * (market * market + OWN_VOLATILITY[a] * OWN_VOLATILITY[a]));
                double volatilityB = 100 * Math.sqrt(252 * (market * market + OWN_VOLATILITY[b] * OWN_VOLATILITY[b]));
                double covariance = 1e4 * 252 * market * market * (1 + 0.02 * random.nextGaussian());
                double basket = Math.sqrt(volatilityA * volatilityA + volatilityB * volatilityB + 2 * covariance) / 2;
                csv.date(day)
                        .text(STOCKS.get(a) + "/" + STOCKS.get(b))
                        .date(day.plusYears(2))
                        .number(rounded(volatilityA))
                        .number(rounded(volatilityB))
                        .number(rounded(basket))
                        .end();
            }
        }
    }

    private static double rounded(double value) {
        return Math.rint(100 * value) / 100;
    }
}
