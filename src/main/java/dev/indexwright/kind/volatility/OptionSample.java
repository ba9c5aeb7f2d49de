package dev.indexwright.kind.volatility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.risk.Black;
import dev.indexwright.kind.SampleSpec;
import dev.indexwright.kind.volatility.calc.CreditCurve;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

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

    /** A series of another market, whose daily moves have a correlation with those of one credit spread. */
    private record Context(String id, double level, double dailyMove, String market, double correlation) {
        void write(NavigableMap<LocalDate, Double> shocks, Random random, CsvFile series) {
            double drift = 0;
            for (Map.Entry<LocalDate, Double> shock : shocks.entrySet()) {
                drift += dailyMove
                                * (correlation * shock.getValue()
                                        + Math.sqrt(1 - correlation * correlation) * random.nextGaussian())
                        - 0.01 * drift;
                series.date(shock.getKey())
                        .text(id)
                        .number(rounded(level * StrictMath.exp(drift)))
                        .end();
            }
        }
    }

    private static final List<Context> CONTEXT = List.of(
            new Context("VIX", 15, 0.05, "CDX.NA.HY", 0.7), new Context("MOVE", 100, 0.03, "CDX.NA.IG", 0.4),
            new Context("IBOXX.USD.HY", 350, 0.003, "CDX.NA.HY", -0.7),
                    new Context("IBOXX.EUR.HY", 220, 0.002, "ITRAXX.XOVER", -0.6),
            new Context("IBOXX.USD.IG", 320, 0.004, "CDX.NA.IG", -0.2),
                    new Context("IBOXX.EUR.IG", 230, 0.002, "ITRAXX.MAIN", -0.2));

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
        Map<String, NavigableMap<LocalDate, Double>> shocks = new HashMap<>();
        for (Market market : markets) {
            double drift = 0;
            double mood = 0;
            for (LocalDate day : CalendarReader.named("nyse").businessDays(spec.from(), spec.to())) {
                double shock = random.nextGaussian();
                shocks.computeIfAbsent(market.id(), id -> new TreeMap<>()).put(day, shock);
                drift += market.volatility() / 16 * shock - 0.004 * drift;
                mood += 0.03 * (Math.signum(market.skew()) * shock + random.nextGaussian()) - 0.04 * mood;
                double level = rounded(market.level() * StrictMath.exp(drift));
                series.date(day).text(market.id()).number(level).end();
                for (int months : MONTHS_LISTED) {
                    double volatility =
                            market.volatility() * StrictMath.exp(mood / (1 + 0.3 * months)) * (1 + 0.015 * months);
                    // With one expiry a month, a 30-day index must sometimes extrapolate.
                    for (int week : spec.flawless() && months < 2 ? List.of(1, 3) : List.of(3)) {
                        LocalDate expiry = day.plusMonths(months)
                                .with(TemporalAdjusters.dayOfWeekInMonth(week, DayOfWeek.WEDNESDAY));
                        if (expiry.isAfter(day.plusDays(3))) {
                            sample.quote(market, day, expiry, level, volatility);
                        }
                    }
                }
            }
        }
        CONTEXT.stream()
                .filter(other -> shocks.containsKey(other.market()))
                .forEach(other -> other.write(requireNonNull(shocks.get(other.market())), random, series));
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
