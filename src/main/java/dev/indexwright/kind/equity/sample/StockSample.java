package dev.indexwright.kind.equity.sample;

import dev.indexwright.kind.SampleSpec;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Invents a stock market, with dividends, splits, rights issues, spin-offs and new listings. */
public final class StockSample {
    /** Enough for a year of prices and dividends before the first reference date. */
    private static final int LEAD_DAYS = 460;

    private static final int LISTED = 30;
    private static final int DAYS_IN_YEAR = 252;
    private static final int DAYS_IN_QUARTER = 63;
    private static final double SPLIT_ABOVE = 600;
    private static final double CONSOLIDATE_BELOW = 2;
    private static final List<String> SECTORS = List.of(
            "Information Technology",
            "Financials",
            "Health Care",
            "Consumer Discretionary",
            "Industrials",
            "Communication Services",
            "Consumer Staples",
            "Energy",
            "Utilities",
            "Real Estate",
            "Materials");
    private static final List<String> COUNTRIES = List.of("US", "US", "US", "US", "US", "US", "US", "GB", "IE", "CH");

    private final SampleSpec spec;
    private final Random random;
    private final List<LocalDate> days;
    private final List<Stock> stocks = new ArrayList<>();

    private static final class Stock {
        String id = "";
        int sector;
        int firstDay;

        double price;
        double shares;
        double freeFloat;
        double volatility;
        double yield;
    }

    private record Tables(CsvFile securities, CsvFile prices, CsvFile shares, CsvFile actions, CsvFile membership) {}

    public StockSample(SampleSpec spec) {
        this.spec = spec;
        this.random = new Random(spec.seed());
        this.days = CalendarReader.named("nyse").businessDays(spec.from().minusDays(LEAD_DAYS), spec.to());
    }

    public String write(OutputFolder out) {
        Tables tables = new Tables(
                out.csv("securities.csv", "id", "name", "company", "country", "sector", "currency"),
                out.csv("prices.csv", "date", "id", "price"),
                out.csv("shares.csv", "date", "id", "shares", "float"),
                out.csv("actions.csv", "date", "id", "action", "value", "new_id", "price"),
                out.csv("membership.csv", "date", "id", "change"));
        for (int number = 0; number < spec.size(); number++) {
            list(
                    number % SECTORS.size(),
                    random.nextDouble() < 0.03 ? random.nextInt(days.size()) : 0,
                    20 + 180 * random.nextDouble(),
                    2e8 * Math.exp(1.2 * random.nextGaussian()),
                    tables);
        }
        keepList(tables.membership());
        long prices = 0;
        for (int day = 0; day < days.size(); day++) {
            double market = 0.0003 + 0.008 * random.nextGaussian();
            double[] sectors = DoubleStream.generate(() -> market + 0.005 * random.nextGaussian())
                    .limit(SECTORS.size())
                    .toArray();
            for (int number = 0; number < stocks.size(); number++) {
                Stock stock = stocks.get(number);
                if (day >= stock.firstDay) {
                    if (day > stock.firstDay) {
                        befall(stock, day, number, tables);
                        stock.price = Math.max(
                                0.05,
                                cents(stock.price
                                        * (1 + sectors[stock.sector] + stock.volatility * random.nextGaussian())));
                    }
                    tables.prices()
                            .date(days.get(day))
                            .text(stock.id)
                            .number(stock.price)
                            .end();
                    prices++;
                }
            }
        }
        return Numbers.count(stocks.size(), "invented stock") + " and " + Numbers.count(prices, "price");
    }

    /** Thirty stocks, of which one is replaced every half-year. */
    private void keepList(CsvFile membership) {
        List<Stock> old = stocks.stream().filter(stock -> stock.firstDay == 0).toList();
        old.stream()
                .limit(LISTED)
                .forEach(stock ->
                        membership.date(days.get(0)).text(stock.id).text("add").end());
        for (int change = 0; LISTED + change < old.size() && (change + 1) * DAYS_IN_YEAR / 2 < days.size(); change++) {
            LocalDate day = days.get((change + 1) * DAYS_IN_YEAR / 2);
            membership.date(day).text(old.get(change).id).text("remove").end();
            membership.date(day).text(old.get(LISTED + change).id).text("add").end();
        }
    }

    private Stock list(int sector, int firstDay, double price, double shares, Tables tables) {
        Stock stock = new Stock();
        int number = stocks.size() + 1;
        stock.id = String.format(Locale.ROOT, "X%04d", number);
        stock.sector = sector;
        stock.firstDay = firstDay;

        stock.price = cents(price);
        stock.shares = Math.rint(shares);
        stock.freeFloat = random.nextInt(4) == 0 ? (40 + 5 * random.nextInt(12)) / 100.0 : 1;
        stock.volatility = 0.006 + 0.014 * random.nextDouble();
        stock.yield = random.nextInt(4) == 0 ? 0 : 0.06 * random.nextDouble();
        stocks.add(stock);
        tables.securities()
                .text(stock.id)
                .text("Invented " + SECTORS.get(sector) + " " + number)
                .text("Company " + number)
                .text(COUNTRIES.get(random.nextInt(COUNTRIES.size())))
                .text(SECTORS.get(sector))
                .text("USD")
                .end();
        count(stock, firstDay, tables);
        return stock;
    }

    private void count(Stock stock, int day, Tables tables) {
        tables.shares()
                .date(days.get(day))
                .text(stock.id)
                .number(stock.shares)
                .number(stock.freeFloat)
                .end();
    }

    /** At most one thing happens to a stock on a day. */
    private void befall(Stock stock, int day, int number, Tables tables) {
        double chance = random.nextDouble() * DAYS_IN_YEAR;
        if (stock.price > SPLIT_ABOVE || stock.price < CONSOLIDATE_BELOW) {
            double ratio = stock.price > SPLIT_ABOVE ? 4 : 0.1;
            action(stock, day, "split", ratio, tables).text("").text("").end();
            stock.price /= ratio;
            stock.shares *= ratio;
        } else if ((day + number) % DAYS_IN_QUARTER == 0 && cents(stock.price * stock.yield / 4) > 0) {
            double dividend = cents(stock.price * stock.yield / 4);
            action(stock, day, "dividend", dividend, tables).text("").text("").end();
            stock.price -= dividend;
        } else if (chance < 0.01) {
            action(stock, day, "special-dividend", cents(stock.price / 10), tables)
                    .text("")
                    .text("")
                    .end();
            stock.price *= 0.9;
        } else if (chance < 0.02) {
            action(stock, day, "rights", 0.25, tables)
                    .text("")
                    .number(cents(stock.price * 0.8))
                    .end();
            stock.price *= 0.96;
            stock.shares *= 1.25;
        } else if (chance < 0.025) {
            spinOff(stock, day, tables);
        } else if (chance < 0.5) {
            stock.shares = Math.rint(stock.shares * (1 + 0.02 * random.nextGaussian()));
            count(stock, day, tables);
        }
    }

    /** The new company trades when issued on the day before. */
    private void spinOff(Stock parent, int day, Tables tables) {
        Stock child = list(parent.sector, day, parent.price * 0.4, parent.shares / 2, tables);
        tables.prices()
                .date(days.get(day - 1))
                .text(child.id)
                .number(child.price)
                .end();
        action(parent, day, "spin-off", 0.5, tables).text(child.id).text("").end();
        parent.price -= child.price / 2;
    }

    private CsvFile action(Stock stock, int day, String action, double value, Tables tables) {
        return tables.actions().date(days.get(day)).text(stock.id).text(action).number(value);
    }

    private static double cents(double amount) {
        return Math.rint(100 * amount) / 100;
    }
}
