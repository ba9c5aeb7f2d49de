package dev.indexwright.kind.riskcontrol;

import dev.indexwright.kind.SampleSpec;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/** Invents three asset classes whose volatility comes and goes, and an overnight rate, under the ids that MARC reads. */
final class SeriesSample {

    /** Room for a seed of 60 business days. */
    private static final int LEAD_DAYS = 100;

    private static final double[] DAILY_VOLATILITY = {0.009, 0.009, 0.0035};
    private static final double[] DAILY_DRIFT = {0.0005, 0.0002, 0.00005};

    private SeriesSample() {}

    static String write(SampleSpec spec, OutputFolder out) {
        Random random = new Random(spec.seed());
        CsvFile csv = out.csv("series.csv", "date", "SP500TR", "GOLD_ER", "UST10_ER", "FEDFUNDS");
        List<LocalDate> days =
                CalendarReader.named("nyse").businessDays(spec.from().minusDays(LEAD_DAYS), spec.to());
        double[] levels = {5000, 100, 100};
        double turbulence = 0;
        double rate = 3;
        for (LocalDate day : days) {
            turbulence += 0.06 * random.nextGaussian() - 0.02 * turbulence;
            rate = Math.max(0.25, rate + (random.nextInt(60) == 0 ? 0.25 * (random.nextInt(3) - 1) : 0));
            csv.date(day);
            for (int asset = 0; asset < levels.length; asset++) {
                levels[asset] *= 1
                        + DAILY_DRIFT[asset]
                        + DAILY_VOLATILITY[asset] * StrictMath.exp(turbulence) * random.nextGaussian();
                boolean unpublished =
                        asset == 1 && random.nextInt(400) == 0 && !day.equals(days.get(0)) && !spec.flawless();
                csv.number(unpublished ? Double.NaN : Math.rint(1e4 * levels[asset]) / 1e4);
            }
            csv.number(rate).end();
        }
        return "4 invented series of " + Numbers.count(days.size(), "day");
    }
}
