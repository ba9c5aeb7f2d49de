package dev.indexwright.kind.strategy;

import dev.indexwright.kind.SampleSpec;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Invents six asset classes whose trends and volatility come and go, and an overnight rate. */
final class StrategySample {
    /** Room for a window of a year. */
    private static final int LEAD_DAYS = 400;

    private static final List<String> NAMES =
            List.of("STOCKS", "FOREIGN_STOCKS", "PROPERTY", "BONDS", "GOLD", "COMMODITIES");
    private static final double[] DAILY_VOLATILITY = {0.009, 0.01, 0.011, 0.003, 0.008, 0.012};

    /** How much of each one's move is the stock market's. */
    private static final double[] MARKET_SHARE = {1, 0.8, 0.7, -0.2, 0, 0.3};

    private StrategySample() {}

    static String write(SampleSpec spec, OutputFolder out) {
        Random random = new Random(spec.seed());
        CsvFile csv = out.csv(
                "series.csv",
                Stream.of(List.of("date"), NAMES, List.of("RATE"))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        List<LocalDate> days =
                CalendarReader.named("nyse").businessDays(spec.from().minusDays(LEAD_DAYS), spec.to());
        double[] levels = new double[NAMES.size()];
        double[] trends = new double[NAMES.size()];
        Arrays.fill(levels, 1000);
        double turbulence = 0;
        int basisPoints = 400;
        for (LocalDate day : days) {
            turbulence += 0.06 * random.nextGaussian() - 0.02 * turbulence;
            basisPoints = Math.max(30, basisPoints + (random.nextInt(60) == 0 ? 25 * (random.nextInt(3) - 1) : 0));
            double market = random.nextGaussian();
            csv.date(day);
            for (int asset = 0; asset < levels.length; asset++) {
                trends[asset] += 0.015 * random.nextGaussian() - 0.01 * trends[asset];
                double shock = MARKET_SHARE[asset] * market
                        + Math.sqrt(1 - MARKET_SHARE[asset] * MARKET_SHARE[asset]) * random.nextGaussian();
                levels[asset] *=
                        1 + DAILY_VOLATILITY[asset] * (0.02 + trends[asset] + StrictMath.exp(turbulence) * shock);
                csv.number(Math.rint(1e4 * levels[asset]) / 1e4);
            }
            csv.number(basisPoints / 100.0).end();
        }
        return NAMES.size() + 1 + " invented series of " + Numbers.count(days.size(), "day");
    }
}
