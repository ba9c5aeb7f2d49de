package dev.indexwright.sample;

import dev.indexwright.calc.variance.Black;
import dev.indexwright.calc.variance.CreditCurve;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Random;

/** Invents monthly options, priced by Black's model with a smile, on underlyings that wander. */
final class OptionSample {

    /**
     * An underlying, with round invented numbers.
     *
     * @param skew how much volatility rises for each standard deviation that the strike is above the forward
     * @param annuity zero for an equity index
     */
    record Market(
            String id,
            double level,
            double volatility,
            double skew,
            double step,
            double annuity,
            boolean priceStrikes) {}

    static final List<Market> CREDIT = List.of(
            new Market("CDX.NA.IG", 55, 0.4, 0.1, 1, 4.5, false),
            new Market("CDX.NA.HY", 340, 0.36, 0.1, 0.5, 4, true),
            new Market("ITRAXX.MAIN", 60, 0.42, 0.1, 1, 4.6, false),
            new Market("ITRAXX.XOVER", 310, 0.38, 0.1, 12.5, 4.1, false));
    static final List<Market> EQUITY = List.of(new Market("SPX", 5000, 0.15, -0.12, 25, 0, false));

    private static final List<Integer> MONTHS_LISTED = List.of(0, 1, 2, 3, 4, 6, 7);
    private static final double RATE = 0.04;
    private static final double HIGH_YIELD_COUPON = 500;
    private static final int STRIKES_EACH_SIDE = 6;

    private final CsvFile options;
    private final CsvFile forwards;
    private long count;

    private OptionSample(OutputFolder out) {
        this.options = out.csv("options.csv", "date", "underlying", "expiry", "strike", "type", "price");
        this.forwards = out.csv("forwards.csv", "date", "underlying", "expiry", "forward", "annuity", "rate");
    }

    static String write(List<Market> markets, SampleSpec spec, OutputFolder out) {
        OptionSample sample = new OptionSample(out);
        CsvFile series = out.csv("series.csv", "date", "id", "value");
        Random random = new Random(spec.seed());
        for (Market market : markets) {
            double drift = 0;
            double mood = 0;
            for (LocalDate day : CalendarReader.named("nyse").businessDays(spec.from(), spec.to())) {
                double shock = random.nextGaussian();
                drift += market.volatility() / 16 * shock - 0.004 * drift;
                mood += 0.03 * (Math.signum(market.skew()) * shock + random.nextGaussian()) - 0.04 * mood;
                double level = rounded(market.level() * StrictMath.exp(drift));
                series.date(day).text(market.id()).number(level).end();
                for (int months : MONTHS_LISTED) {
                    LocalDate expiry =
                            day.plusMonths(months).with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.WEDNESDAY));
                    if (expiry.isAfter(day.plusDays(3))) {
                        sample.quote(
                                market,
                                day,
                                expiry,
                                level,
                                market.volatility() * StrictMath.exp(mood / (1 + 0.3 * months)) * (1 + 0.015 * months));
                    }
                }
            }
        }
        return Numbers.count(sample.count, "invented option quote");
    }

    private void quote(Market market, LocalDate day, LocalDate expiry, double level, double volatility) {
        double years = ChronoUnit.DAYS.between(day, expiry) / 365.0;
        double discount = StrictMath.exp(-RATE * years);
        boolean credit = market.annuity() > 0;
        double forward = rounded(level * (1 + (credit ? 0.2 : 0.025) * years));
        double numeraire = credit ? rounded(market.annuity() - 0.9 * years) : discount;
        forwards.date(day)
                .text(market.id())
                .date(expiry)
                .number(forward)
                .number(credit ? numeraire : Double.NaN)
                .number(100 * RATE)
                .end();
        double deviation = volatility * Math.sqrt(years);
        double perUnit = market.priceStrikes() ? -numeraire / discount / 100 : 1;
        double centre = market.priceStrikes() ? 100 + (forward - HIGH_YIELD_COUPON) * perUnit : forward;
        double step =
                market.step() * Math.max(1, Math.rint(0.45 * deviation * forward * Math.abs(perUnit) / market.step()));
        for (int place = -STRIKES_EACH_SIDE; place <= STRIKES_EACH_SIDE + 3; place++) {
            double quoted = step * (Math.rint(centre / step) + place * Math.signum(perUnit * market.skew()));
            double strike = market.priceStrikes()
                    ? CreditCurve.spreadStrike(quoted, HIGH_YIELD_COUPON, discount, numeraire)
                    : quoted;
            for (boolean call : List.of(false, true)) {
                if (strike > 0 && (call == (strike > forward) || Math.abs(place) <= 1)) {
                    double away = StrictMath.tanh(StrictMath.log(strike / forward) / deviation / 3) * 3;
                    double premium = numeraire
                            * new Black(forward, strike, call)
                                    .price(deviation * (1 + market.skew() * away + 0.015 * away * away));
                    options.date(day)
                            .text(market.id())
                            .date(expiry)
                            .number(quoted)
                            .text(type(credit, call))
                            .number(rounded(premium))
                            .end();
                    count++;
                }
            }
        }
    }

    private static String type(boolean credit, boolean call) {
        return (credit ? List.of("receiver", "payer") : List.of("put", "call")).get(call ? 1 : 0);
    }

    private static double rounded(double value) {
        return Math.rint(100 * value) / 100;
    }
}
