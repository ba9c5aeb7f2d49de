package dev.indexwright.kind.futures;

import dev.indexwright.kind.SampleSpec;
import dev.indexwright.kind.futures.data.Contract;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Invents four futures markets, a stock index and two rates, under the names that the shipped methodologies read. */
final class FuturesSample {
    /** Room for a seed of 60 business days, from a run that starts on a roll's first day. */
    private static final int LEAD_DAYS = 110;

    private static final int MONTHS_LISTED = 10;

    /**
     * One root.
     *
     * @param reversion the share of its distance from the start that the front price gives up in a day
     * @param carry the yearly slope of its curve
     * @param expiry from the delivery month
     */
    private record Market(
            String root,
            String months,
            double start,
            double volatility,
            double reversion,
            double carry,
            Function<YearMonth, LocalDate> expiry) {}

    private static final List<Market> MARKETS = List.of(
            new Market(
                    "VX",
                    Contract.MONTH_CODES,
                    16,
                    0.035,
                    0.03,
                    0.3,
                    month -> month.plusMonths(1)
                            .atDay(1)
                            .with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.FRIDAY))
                            .minusDays(30)),
            new Market(
                    "CL",
                    Contract.MONTH_CODES,
                    75,
                    0.018,
                    0.002,
                    -0.04,
                    month -> month.minusMonths(1).atDay(20)),
            new Market(
                    "GC",
                    "GJMQVZ",
                    2000,
                    0.009,
                    0.001,
                    0.04,
                    month -> month.atEndOfMonth().minusDays(2)),
            new Market("TY", "HMUZ", 110, 0.0035, 0.001, -0.01, month -> month.atDay(20)));

    private FuturesSample() {}

    static String write(SampleSpec spec, OutputFolder out) {
        Random random = new Random(spec.seed());
        BusinessCalendar calendar = CalendarReader.named("nyse");
        List<LocalDate> days = calendar.businessDays(spec.from().minusDays(LEAD_DAYS), spec.to());
        CsvFile contracts = out.csv("contracts.csv", "root", "contract", "expiry", "first_notice");
        CsvFile prices = out.csv("futures.csv", "date", "root", "contract", "price");
        for (Market market : MARKETS) {
            Map<YearMonth, LocalDate> expiries = new TreeMap<>();
            Stream.iterate(
                            YearMonth.from(days.get(0)).minusMonths(1),
                            month -> !month.isAfter(YearMonth.from(spec.to()).plusMonths(MONTHS_LISTED)),
                            month -> month.plusMonths(1))
                    .filter(month ->
                            market.months().indexOf(Contract.MONTH_CODES.charAt(month.getMonthValue() - 1)) >= 0)
                    .forEach(month -> expiries.put(
                            month, calendar.onOrBefore(market.expiry().apply(month))));
            boolean hasNotice = !market.months().equals(Contract.MONTH_CODES);
            expiries.forEach((month, expiry) -> contracts
                    .text(market.root())
                    .text(month.toString())
                    .date(expiry)
                    .date(hasNotice ? calendar.lastBusinessDay(month.minusMonths(1)) : null)
                    .end());
            writePrices(market, expiries, days, random, prices);
        }
        writeSeries(days, random, out.csv("series.csv", "date", "DTB3", "FEDFUNDS", "SP500TR"));
        return "4 invented futures markets and 3 series, of " + Numbers.count(days.size(), "day");
    }

    private static void writePrices(
            Market market, Map<YearMonth, LocalDate> expiries, List<LocalDate> days, Random random, CsvFile csv) {
        double distance = 0;
        for (LocalDate day : days) {
            distance += market.volatility() * random.nextGaussian() - market.reversion() * distance;
            for (Map.Entry<YearMonth, LocalDate> contract : expiries.entrySet()) {
                long left = ChronoUnit.DAYS.between(day, contract.getValue());
                if (left >= 0 && !contract.getKey().isAfter(YearMonth.from(day).plusMonths(MONTHS_LISTED))) {
                    double price = market.start()
                            * StrictMath.exp(
                                    distance / (1 + market.reversion() * left / 2) + market.carry() * left / 365);
                    csv.date(day)
                            .text(market.root())
                            .text(contract.getKey().toString())
                            .number(Math.rint(1e3 * price) / 1e3)
                            .end();
                }
            }
        }
    }

    private static void writeSeries(List<LocalDate> days, Random random, CsvFile csv) {
        double stocks = 5000;
        int basisPoints = 400;
        for (LocalDate day : days) {
            stocks *= 1.0004 + 0.009 * random.nextGaussian();
            basisPoints = Math.max(30, basisPoints + random.nextInt(3) - 1);
            csv.date(day)
                    .number(basisPoints / 100.0)
                    .number((basisPoints + 10) / 100.0)
                    .number(Math.rint(100 * stocks) / 100)
                    .end();
        }
    }
}
