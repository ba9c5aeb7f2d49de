package dev.indexwright.kind.bond.sample;

import dev.indexwright.kind.SampleSpec;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Invents corporate and government bonds of every coupon type, with asks and the series that they depend on. */
public final class GlobalSample {
    private static final List<String> COLUMNS = List.of(
            "id,as_of,name,issuer,issuer_type,country,currency,coupon,coupon_type,frequency,day_count,issue_date,maturity,par,rating_sp,rating_fitch,float_date,flat_date,reference_rate,spread,reset,reset_lag,inflation_index,base_index,principal_floor,central_bank_holdings,emerging,esg_score,sector"
                    .split(",", -1));

    private static final List<String> SECTORS =
            List.of("consumer", "energy", "health-care", "industrials", "technology", "utilities", "communications");
    private static final List<String> INVESTMENT_GRADES = List.of("AA", "A+", "A", "A-", "BBB+", "BBB", "BBB-");
    private static final List<String> HIGH_YIELD_GRADES = List.of("BB+", "BB", "BB-", "B+", "B");
    private static final List<String> EMERGING =
            List.of("MX", "MX", "MX", "ID", "ID", "BR", "TR", "ZA", "CL", "PL", "PH", "PE");

    /** Exchange rates are round, invented numbers of about the right size. */
    private record Market(String country, String currency, double perDollar) {}

    private static final Market AMERICA = new Market("US", "USD", 1);
    private static final List<Market> DEVELOPED = List.of(
            AMERICA,
            new Market("DE", "EUR", 0.92),
            new Market("JP", "JPY", 150),
            new Market("GB", "GBP", 0.79),
            new Market("FR", "EUR", 0.92),
            new Market("CA", "CAD", 1.35),
            new Market("AU", "AUD", 1.5));

    /** A part of the market, with how many of every 20 bonds are in it. */
    private enum Segment {
        INVESTMENT_GRADE(7),
        FLOATER(2),
        HIGH_YIELD(3),
        FALLEN_ANGEL(2),
        EMERGING_MARKET(2),
        LINKER(1),
        GOVERNMENT(3);

        private final int share;

        Segment(int share) {
            this.share = share;
        }
    }

    private final SampleSpec spec;
    private final Random random;
    private final InventedSeries series;
    private final List<PriceModel.Priced> priced = new ArrayList<>();
    private final Map<Segment, Integer> counts = new EnumMap<>(Segment.class);
    private final List<InventedRow> rows = new ArrayList<>();

    public GlobalSample(SampleSpec spec) {
        this.spec = spec;
        this.random = new Random(spec.seed());
        this.series = new InventedSeries(spec, random);
    }

    public String write(OutputFolder out) {
        List<Segment> cycle = Stream.of(Segment.values())
                .flatMap(segment -> Collections.nCopies(segment.share, segment).stream())
                .toList();
        IntStream.range(0, spec.size()).forEach(number -> invent(cycle.get(number % cycle.size())));
        CsvFile bonds = out.csv("bonds.csv", COLUMNS.toArray(String[]::new));
        for (InventedRow row : rows) {
            COLUMNS.forEach(column -> bonds.text(row.get(column)));
            bonds.end();
        }
        List<LocalDate> days = CalendarReader.named("weekdays").businessDays(spec.firstPriceDay(), spec.to());
        SortedMap<String, Double> perDollar = new TreeMap<>();
        DEVELOPED.stream()
                .filter(market -> !market.equals(AMERICA))
                .forEach(market -> perDollar.put(market.currency(), market.perDollar()));
        series.writeSeries(out);
        series.writeExchangeRates(perDollar, days, out);
        return Numbers.count(spec.size(), "invented bond") + " and "
                + Numbers.count(new PriceModel(spec, random, 0.25).write(priced, days, out), "price");
    }

    private void invent(Segment segment) {
        int number = counts.merge(segment, 1, Integer::sum) - 1;
        LocalDate issued = random.nextInt(12) == 0 && segment != Segment.FALLEN_ANGEL
                ? spec.anyDay(random)
                : spec.from().minusDays(400 + random.nextInt(2400));
        issued = segment == Segment.LINKER ? issued.withDayOfMonth(1) : issued;
        int years = segment == Segment.FLOATER ? 5 : random.nextInt(5) == 0 ? 25 : 7;
        LocalDate maturity = Collections.max(List.of(issued, spec.from())).plusDays(200 + random.nextInt(365 * years));
        InventedRow row = new InventedRow()
                .put("id", String.format(Locale.ROOT, "X%04d", priced.size() + 1))
                .put("as_of", issued.toString())
                .put("issue_date", issued.toString())
                .put("maturity", maturity.toString())
                .put("coupon_type", "fixed")
                .put("frequency", "2")
                .put("central_bank_holdings", "0")
                .put("emerging", "false");
        double spread = switch (segment) {
            case INVESTMENT_GRADE -> investmentGrade(row, number, maturity);
            case FLOATER -> floater(row, number);
            case HIGH_YIELD -> highYield(row, number);
            case FALLEN_ANGEL -> company(row, "Fallen Company " + (number * 2 / 3 + 1), "BBB", 2.2);
            case EMERGING_MARKET -> emerging(row, EMERGING.get(number % EMERGING.size()));
            case LINKER -> linker(row, issued);
            case GOVERNMENT -> government(row, DEVELOPED.get(number % DEVELOPED.size()));
        };
        double coupon = Math.rint(8 * (3 + spread + random.nextDouble())) / 8;
        row.put("coupon", segment == Segment.FLOATER ? "" : Numbers.exact(coupon))
                .put("name", row.get("issuer") + " " + maturity.getYear());
        rows.add(row);
        if (segment == Segment.FALLEN_ANGEL) {
            // By issuer, so that its bonds fall together.
            LocalDate fell = spec.from().plusDays((number * 2L / 3 * 53) % (spec.days() + 365) - 365);
            rows.add(rated(row.copy(), "BB+").put("as_of", fell.toString()));
        }
        priced.add(new PriceModel.Priced(
                row.get("id"), coupon, spread, issued, maturity, maturity, segment == Segment.FLOATER));
    }

    /** Like the methods for the other segments, it fills the row and returns the bond's spread over the curve, in percent. */
    private double company(InventedRow row, String name, String grade, double spread) {
        rated(row, grade)
                .put("issuer", "Invented " + name)
                .put("issuer_type", "corporate")
                .put(
                        "sector",
                        name.startsWith("Bank")
                                ? "financials"
                                : SECTORS.get(Math.floorMod(name.hashCode(), SECTORS.size())))
                .put("country", "US")
                .put("currency", "USD")
                .put("day_count", "30/360")
                .put("par", Numbers.exact(5e7 * (4 + random.nextInt(30))));
        return spread;
    }

    private double investmentGrade(InventedRow row, int number, LocalDate maturity) {
        int issuer = number / 3;
        int notch = issuer % INVESTMENT_GRADES.size();
        if (number % 10 == 9 && maturity.isAfter(spec.from().plusYears(2))) {
            follows(
                    row.put("coupon_type", "fixed-to-float")
                            .put("float_date", maturity.minusYears(1).toString()),
                    true);
        }
        return company(row, "Company " + (issuer + 1), INVESTMENT_GRADES.get(notch), 0.6 + 0.15 * notch);
    }

    private double floater(InventedRow row, int number) {
        int issuer = number / 2;
        double spread =
                company(row, "Bank " + (issuer + 1), INVESTMENT_GRADES.get(issuer % INVESTMENT_GRADES.size()), 0);
        follows(row.put("coupon_type", "floating").put("frequency", "4").put("day_count", "ACT/360"), number % 3 > 0);
        return spread;
    }

    private void follows(InventedRow row, boolean overnight) {
        row.put("reference_rate", overnight ? InventedSeries.OVERNIGHT : InventedSeries.TERM)
                .put("reset", overnight ? "compounded" : "in-advance")
                .put("reset_lag", "2")
                .put("spread", Integer.toString(40 + 5 * random.nextInt(20)));
    }

    private double highYield(InventedRow row, int number) {
        int issuer = number * 3 / 4;
        int notch = issuer % HIGH_YIELD_GRADES.size();
        double spread = company(row, "Borrower " + (issuer + 1), HIGH_YIELD_GRADES.get(notch), 2.5 + 0.6 * notch);
        if (issuer % 20 == 7) {
            rated(row, "D")
                    .put(
                            "flat_date",
                            Collections.max(List.of(spec.from().minusMonths(2).toString(), row.get("issue_date"))));
        }
        row.put("coupon_type", number % 10 == 4 ? "pik" : "fixed");
        return spread;
    }

    private double emerging(InventedRow row, String country) {
        int place = EMERGING.indexOf(country);
        sovereign(row, new Market(country, "USD", 1), place % 2 == 0 ? "BBB" : "BB", 2.5e8 * (3 + random.nextInt(12)))
                .put("day_count", "30/360")
                .put("emerging", "true")
                .put("esg_score", Integer.toString(15 + (37 + place * 29) % 80));
        return 1.5 + place % 2;
    }

    private double linker(InventedRow row, LocalDate issued) {
        government(row, AMERICA);
        row.put("coupon_type", "inflation-linked")
                .put("inflation_index", InventedSeries.PRICE_INDEX)
                .put("base_index", Numbers.exact(series.reference(issued)))
                .put("principal_floor", "true");
        return -2;
    }

    private double government(InventedRow row, Market market) {
        double par = 1e9 * Math.rint(market.perDollar() * (8 + random.nextInt(25)));
        sovereign(row, market, "AA", par)
                .put("day_count", "ACT/ACT")
                .put("central_bank_holdings", Numbers.exact(Math.rint(par * random.nextInt(35) / 100)));
        return 0;
    }

    private static InventedRow sovereign(InventedRow row, Market market, String grade, double par) {
        return rated(row, grade)
                .put("issuer", "Invented Treasury " + market.country())
                .put("issuer_type", "sovereign")
                .put("country", market.country())
                .put("currency", market.currency())
                .put("par", Numbers.exact(par));
    }

    private static InventedRow rated(InventedRow row, String grade) {
        return row.put("rating_sp", grade).put("rating_fitch", grade);
    }
}
