package dev.indexwright.kind.bond.sample;

import dev.indexwright.output.CsvFile;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** One row of an invented municipal bonds table. It starts out eligible, and a flaw may then change it. */
final class MunicipalBond {

    static final String[] COLUMNS =
            ("id,as_of,issuer,issuer_type,state,currency,coupon,coupon_type,frequency,day_count,issue_date,maturity,par,deal_size,"
                            + "rating_sp,rating_moodys,tax_status,security_type,sector,conduit,insured,obligor_for_profit,fund_held,refunding,called_date,first_call_date")
                    .split(",", -1);

    private static final List<String> STATES =
            List.of("CA", "NY", "TX", "CA", "NY", "FL", "IL", "CA", "NY", "WA", "MA");
    private static final List<String> BODIES =
            List.of("State", "Water Authority", "Transit Agency", "School District", "County", "Power Agency");
    private static final List<String> ISSUER_TYPES = List.of("state", "agency", "agency", "local", "local", "agency");
    private static final List<String> SECTORS =
            List.of("general-obligation", "utility", "transportation", "education", "general-obligation", "utility");
    private static final List<String> GRADES =
            List.of("AAA Aaa", "AA+ Aa1", "AA Aa2", "AA Aa3", "AA- Aa2", "A+ A1", "A A2", "BBB+ Baa1", "BBB- Baa3");

    final String id;
    final LocalDate issued;
    final LocalDate maturity;
    final double coupon;
    final double spread;
    LocalDate asOf;
    String state;
    String issuerType;
    String couponType = "fixed";
    double par;
    double dealSize;
    String ratingSp;
    String ratingMoodys;
    String taxStatus = "exempt";
    String securityType = "bond";
    String sector;
    boolean conduit;
    boolean insured;
    boolean forProfit;
    final String refunding;

    @Nullable
    LocalDate called;

    private final String issuer;

    MunicipalBond(int number, int size, LocalDate issued, LocalDate maturity, Random random) {
        this.id = String.format(Locale.ROOT, "M%05d", number + 1);
        this.issued = issued;
        this.maturity = maturity;
        this.asOf = issued.minusDays(10);
        this.state = STATES.get(number % STATES.size());
        // A few issuers in each state are far larger than the rest, so that the caps have work to do.
        int body = random.nextInt(6) == 0 ? 0 : 1 + random.nextInt(Math.max(30, size / 100));
        int kind = body == 0 ? 0 : 1 + body % (BODIES.size() - 1);
        this.issuer = "Example " + state + " " + BODIES.get(kind) + (body == 0 ? "" : " " + body);
        this.issuerType = ISSUER_TYPES.get(kind);
        this.sector = SECTORS.get(kind);
        int grade = random.nextInt(GRADES.size());
        this.ratingSp = GRADES.get(grade).split(" ", -1)[0];
        this.ratingMoodys = GRADES.get(grade).split(" ", -1)[1];
        this.spread = 0.07 * grade + 0.1 * random.nextDouble();
        this.coupon = 3 + 0.25 * random.nextInt(10);
        this.par = 1e6 * (25 + random.nextInt(body == 0 ? 400 : 150));
        this.dealSize = Math.max(100e6, par * (1 + random.nextInt(5)));
        this.insured = random.nextInt(5) == 0;
        this.refunding = random.nextInt(number % 5 == 0 ? 4 : 40) == 0 ? "escrowed" : "";
    }

    /** Breaks one eligibility rule. A floater would have no coupons table, which is a gap in the data. */
    void spoil(Random random, boolean withoutGaps) {
        switch (random.nextInt(12)) {
            case 0 -> state = "PR";
            case 1 -> issuerType = "corporate";
            case 2 -> ratingSp = "BB+";
            case 3 -> taxStatus = "amt";
            case 4 -> taxStatus = "taxable";
            case 5 ->
                securityType = List.of("note", "commercial-paper", "derivative").get(random.nextInt(3));
            case 6 -> sector = random.nextBoolean() ? "housing" : "tobacco";
            case 7 -> couponType = withoutGaps ? couponType : "floating";
            case 8 -> {
                conduit = true;
                forProfit = true;
            }
            case 9 -> {
                ratingSp = "NR";
                ratingMoodys = "";
            }
            case 10 -> {
                par = 40e6;
                dealSize = 80e6;
            }
            default -> par = 15e6;
        }
    }

    LocalDate firstCall() {
        return issued.plusYears(10);
    }

    void write(CsvFile csv) {
        csv.text(id)
                .date(asOf)
                .text(issuer)
                .text(issuerType)
                .text(state)
                .text("USD")
                .number(coupon)
                .text(couponType)
                .text("2")
                .text("30/360")
                .date(issued)
                .date(maturity)
                .number(par)
                .number(dealSize)
                .text(ratingSp)
                .text(ratingMoodys)
                .text(taxStatus)
                .text(securityType)
                .text(sector)
                .text(String.valueOf(conduit))
                .text(String.valueOf(insured))
                .text(String.valueOf(forProfit))
                .text("true")
                .text(refunding)
                .date(called)
                .date(firstCall().isBefore(maturity) ? firstCall() : null)
                .end();
    }
}
