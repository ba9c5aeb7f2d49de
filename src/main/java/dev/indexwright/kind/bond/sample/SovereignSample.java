package dev.indexwright.kind.bond.sample;

import dev.indexwright.kind.SampleSpec;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Invents African government bonds in each market's conventions, with exchange rates and a committee decision. */
public final class SovereignSample {

    /** Yields and rates are round, invented numbers of about the right size. */
    private record Market(
            String country,
            String currency,
            double perDollar,
            double yield,
            String frequency,
            String dayCount,
            String exCoupon,
            double size) {}

    private static final List<Market> LOCAL = List.of(
            new Market("ZA", "ZAR", 19, 11, "2", "ACT/365", "10 days", 2400),
            new Market("EG", "EGP", 48, 24, "2", "ACT/ACT", "", 900),
            new Market("NG", "NGN", 1400, 18, "2", "ACT/ACT", "", 500),
            new Market("NA", "NAD", 19, 11, "2", "ACT/365", "30 days", 120),
            new Market("KE", "KES", 135, 16, "182 days", "ACT/364", "", 450),
            new Market("MA", "MAD", 10, 4, "1", "ACT/365", "", 700),
            new Market("GH", "GHS", 14, 20, "182 days", "ACT/364", "", 200),
            new Market("TZ", "TZS", 2600, 12, "2", "ACT/365", "", 150),
            new Market("UG", "UGX", 3800, 15, "182 days", "ACT/364", "", 180),
            new Market("MU", "MUR", 46, 5, "2", "ACT/365", "", 130),
            new Market("TN", "TND", 3.1, 10, "1", "ACT/365", "", 140),
            new Market("ZM", "ZMW", 26, 22, "2", "ACT/365", "", 110),
            new Market("BW", "BWP", 13.5, 8, "2", "ACT/365", "", 100));
    private static final List<Market> HARD = List.of(
            new Market("", "USD", 1, 9, "2", "30/360", "", 1100),
            new Market("", "EUR", 0.92, 7, "1", "ACT/ACT", "", 900),
            new Market("", "USD", 1, 9, "2", "30/360", "", 1100),
            new Market("", "JPY", 150, 4, "2", "ACT/365", "", 300));
    private static final String[] COLUMNS =
            "id,name,issuer_type,country,currency,coupon,coupon_type,frequency,day_count,ex_coupon,issue_date,maturity,par,security_type,puttable,series,issue_group"
                    .split(",", -1);

    private final SampleSpec spec;
    private final Random random;
    private final List<PriceModel.Priced> priced = new ArrayList<>();

    public SovereignSample(SampleSpec spec) {
        this.spec = spec;
        this.random = new Random(spec.seed());
    }

    public String write(OutputFolder out) {
        CsvFile bonds = out.csv("bonds.csv", COLUMNS);
        CsvFile redemptions = out.csv("redemptions.csv", "id", "date", "fraction", "price");
        for (int number = 0; priced.size() < spec.size(); number++) {
            Market home = LOCAL.get(number % LOCAL.size());
            int round = number / LOCAL.size();
            invent(
                    home.country(),
                    round % 4 == 3 ? HARD.get((number + round / 4) % HARD.size()) : home,
                    bonds,
                    redemptions);
        }
        List<LocalDate> days = CalendarReader.named("weekdays").businessDays(spec.firstPriceDay(), spec.to());
        writeRates(days, out);
        writeCommittee(days, out);
        return Numbers.count(spec.size(), "invented government bond") + " and "
                + Numbers.count(new PriceModel(spec, random).write(priced, days, out), "price");
    }

    private void invent(String country, Market market, CsvFile bonds, CsvFile redemptions) {
        LocalDate issued =
                random.nextInt(15) == 0 ? spec.anyDay(random) : spec.from().minusDays(30 + random.nextInt(2500));
        LocalDate maturity = Collections.max(List.of(issued, spec.from()))
                .plusDays(40 + random.nextInt(random.nextBoolean() ? 1800 : 7000));
        String type = random.nextInt(8) == 0
                ? List.of("zero", "inflation-linked", "floating").get(random.nextInt(3))
                : "fixed";
        double coupon =
                type.equals("zero") ? 0 : Math.rint(8 * market.yield() * (0.75 + 0.4 * random.nextDouble())) / 8;
        double par = 1e6 * Math.rint(market.size() * market.perDollar() * (0.3 + 1.4 * random.nextDouble()));
        String security = random.nextInt(30) == 0 ? "sukuk" : "bond";
        boolean twoSeries =
                market.currency().equals("USD") && random.nextInt(4) == 0 && priced.size() + 2 <= spec.size();
        String group = twoSeries ? "G" + priced.size() : "";
        for (String series : twoSeries ? List.of("144A", "RegS") : List.of("")) {
            String id = String.format(Locale.ROOT, "%s%04d", country, priced.size() + 1);
            bonds.text(id)
                    .text("Example %s %s%% %s".formatted(country, Numbers.exact(coupon), maturity.getYear()))
                    .text("sovereign")
                    .text(country)
                    .text(market.currency())
                    .number(coupon)
                    .text(type)
                    .text(market.frequency())
                    .text(market.dayCount())
                    .text(market.exCoupon())
                    .date(issued)
                    .date(maturity)
                    .number(par)
                    .text(security)
                    .text("false")
                    .text(series)
                    .text(group)
                    .end();
            priced.add(new PriceModel.Priced(
                    id, coupon, market.yield() - 3.5 + 0.3 * random.nextDouble(), issued, maturity, maturity));
            if (!twoSeries && random.nextInt(25) == 0) {
                redemptions
                        .text(id)
                        .date(spec.anyDay(random))
                        .number(0.25)
                        .number(100)
                        .end();
            }
        }
    }

    private void writeRates(List<LocalDate> days, OutputFolder out) {
        CsvFile csv = out.csv("fx.csv", "date", "currency", "rate");
        for (Market market : Stream.concat(LOCAL.stream(), HARD.stream().filter(hard -> hard.perDollar() != 1))
                .toList()) {
            double drift = 0;
            for (LocalDate day : days) {
                // Pulled back towards its start, so that a long sample stays plausible.
                drift += 0.003 * random.nextGaussian() - 0.005 * drift;
                csv.date(day)
                        .text(market.currency())
                        .number(Math.rint(1e4 * market.perDollar() * StrictMath.exp(drift)) / 1e4)
                        .end();
            }
        }
    }

    private void writeCommittee(List<LocalDate> days, OutputFolder out) {
        LocalDate day = days.get(days.size() * 2 / 3);
        List<PriceModel.Priced> live = priced.stream()
                .filter(bond ->
                        bond.firstDay().isBefore(spec.from()) && bond.end().isAfter(spec.to()) && bond.coupon() > 0)
                .toList();
        CsvFile csv = out.csv("committee.csv", "date", "action", "by", "reason", "id", "value");
        if (!live.isEmpty()) {
            csv.date(day)
                    .text("remove")
                    .text("Index committee")
                    .text("Invented example: a coupon was missed")
                    .text(live.get(live.size() / 2).id())
                    .number(60)
                    .end();
        }
    }
}
