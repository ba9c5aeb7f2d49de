package dev.indexwright.plausibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of damage is named, on sound invented data that raises no alarm without it. */
class ImplausibleInputTest {
    private static final List<LocalDate> DAYS =
            CalendarReader.named("weekdays").businessDays(LocalDate.of(2024, 1, 2), LocalDate.of(2024, 3, 15));
    private static final LocalDate DAY = LocalDate.of(2024, 2, 20);

    private static final String BASKET = """
        format: 1
        name: Basket
        kind: risk-control
        calendar: weekdays
        components: [{series: A, return: total}, {series: B, return: excess}]
        rate: R
        target_volatility: 10%
        max_leverage: 150%
        seed_days: 5
        indices:
          - {id: rc, name: RC, base: {date: 2024-01-15, value: 100}, publish: [{currency: USD}]}
        """;

    @TempDir
    Path folder;

    private interface Values {
        double on(String id, LocalDate day);
    }

    /** Different on each day from the day before, by under half a percent. */
    private static double lively(String id, LocalDate day) {
        return 100 + 0.1 * ((day.toEpochDay() * (id.charAt(0) - 'A' + 1)) % 5);
    }

    private static String rows(String header, List<String> ids, Values values, int shift) {
        return header + "\n"
                + DAYS.stream()
                        .flatMap(day -> ids.stream()
                                .map(id -> day.plusDays(shift) + "," + id + "," + values.on(id, day) + "\n"))
                        .collect(Collectors.joining());
    }

    private Workspace bonds(Values prices) {
        return Workspace.standard(folder)
                .replace("data/bonds.csv", ",50000000", ",200000000")
                .write("data/prices.csv", rows("date,id,price", List.of("A", "B", "C"), prices, 0));
    }

    private Workspace basket(Values values) {
        return new Workspace(folder)
                .write("m.yaml", BASKET)
                .write("data/series.csv", rows("date,id,value", List.of("A", "B", "R"), values, 0));
    }

    private static Values basketWith(String damaged, Values damage) {
        return (id, day) -> id.equals(damaged) ? damage.on(id, day) : id.equals("R") ? 5.33 : lively(id, day);
    }

    private static List<String> suspects(RunResult result) {
        return result.warnings().stream()
                .filter(type -> type.concern() == Warning.Concern.SUSPECT)
                .flatMap(type -> type.first().stream())
                .map(warning -> warning.type().keyword() + " " + warning)
                .toList();
    }

    private static void names(Workspace workspace, String... words) {
        assertThat(suspects(workspace.result())).first().asString().contains(words);
    }

    @Test
    void soundDataRaisesNoAlarm() {
        assertThat(suspects(bonds(ImplausibleInputTest::lively).result())).isEmpty();
        assertThat(suspects(basket(basketWith("", (id, day) -> 0)).result())).isEmpty();
    }

    @Test
    void aBondPriceThatJumpsIsNamedFirstInTheSummaryTheReportAndValidate() {
        Workspace workspace = bonds((id, day) -> id.equals("B") && day.equals(DAY) ? 70 : lively(id, day))
                .replace("data/prices.csv", "2024-02-05,A," + lively("A", LocalDate.of(2024, 2, 5)), "2024-02-05,A,");

        Cli run = workspace.run().succeeded();

        assertThat(run.out()).contains("2 warnings may have changed a level: 2 price-jump");
        assertThat(run.err())
                .startsWith("warning: 2024-02-20 B: the price moves")
                .contains("1 routine carried-price warning");
        assertThat(Workspace.read(workspace.path("out/report.html")))
                .containsSubsequence(
                        "may have changed a level", "id=\"summary\"", "price-jump", "Routine", "carried-price");
        assertThat(workspace.command("validate").succeeded().err())
                .contains("2024-02-20 B: the price moves")
                .doesNotContain("carried");
    }

    @Test
    void aBondPriceThatFreezes() {
        names(bonds((id, day) -> lively(id, id.equals("B") && day.isAfter(DAY) ? DAY : day)), "frozen 2024-02-27 B");
    }

    @Test
    void aBondPriceThatNeverMovesAmongOthersThatDo() {
        names(bonds((id, day) -> id.equals("B") ? 99 : lively(id, day)), "frozen", "B", "while others move");
    }

    @Test
    void aDayThatRepeatsTheOneBefore() {
        names(
                bonds((id, day) -> lively(id, day.equals(DAY) ? DAY.minusDays(1) : day)),
                "frozen 2024-02-20",
                "every one repeats");
    }

    @ParameterizedTest
    @CsvSource({"0.01, a price per 1", "0.045, a yield or a spread", "10, 'a price per 1,000'"})
    void aBondPriceInAnotherUnit(double factor, String likeness) {
        names(bonds((id, day) -> lively(id, day) * (id.equals("B") ? factor : 1)), "wrong-unit", "B", likeness);
    }

    @ParameterizedTest
    @CsvSource({"1, late", "-1, early"})
    void pricesThatAreADayOut(int shift, String direction) {
        names(
                bonds(ImplausibleInputTest::lively)
                        .write(
                                "data/prices.csv",
                                rows("date,id,price", List.of("A", "B", "C"), ImplausibleInputTest::lively, shift)),
                "shifted-dates",
                "a day " + direction);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "put_date,puttable; 2028-06-15,no; contradiction; is not puttable",
                "first_call_date,last_call_date; 2029-06-15,2028-06-15; contradiction; is after its last_call_date",
                "called_date,name; 2041-06-15,x; contradiction; is after its maturity",
                "float_date,name; 2028-06-15,x; contradiction; its coupon_type is fixed",
                "call_price,name; 1.02,x; wrong-unit; its call_price of 1.02",
                "deal_size,name; 500,x; contradiction; its deal_size"
            })
    void cellsThatContradictEachOther(String columns, String cells, String type, String words) {
        names(
                bonds(ImplausibleInputTest::lively)
                        .replace("data/bonds.csv", ",par", ",par," + columns)
                        .replace("data/bonds.csv", "00000000\n", "00000000,,\n")
                        .replace("data/bonds.csv", "100000000,,", "100000000," + cells),
                type + " B",
                "bonds.csv:3",
                words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "USD,3.6; USD,0.036; every coupon is below 0.2",
                "Beta,USD,3.6; Beta,USD,0.036; its coupon of 0.036",
                "Beta,USD,3.6; Beta,USD,360; its coupon of 360",
                ",100000000; ,100000; its par of 100,000"
            })
    void aCouponOrParInAnotherUnit(String sound, String damaged, String words) {
        names(bonds(ImplausibleInputTest::lively).replace("data/bonds.csv", sound, damaged), "wrong-unit", words);
    }

    @Test
    void aValueThatContainsWhatARuleNames() {
        Workspace workspace = bonds(ImplausibleInputTest::lively)
                .replace("m.yaml", "require: par >= 100 million", "exclude: issuer = 'beta'")
                .replace("data/bonds.csv", "Alpha", "Betamax")
                .replace("data/bonds.csv", "Gamma", "Beta Housing");

        assertThat(suspects(workspace.result()))
                .singleElement()
                .asString()
                .contains("near-match", "'Beta Housing' contains 'beta'", "contains(issuer, 'beta')");
    }

    @ParameterizedTest
    @CsvSource({"100, rate-jump 2024-02-20 ZAR", "1.12, rate-jump 2024-02-20 ZAR", "0, frozen 2024-02-27 ZAR"})
    void anExchangeRateThatJumpsOrFreezes(double factor, String words) {
        Values rates = (id, day) -> (factor == 0
                        ? lively("A", day.isAfter(DAY) ? DAY : day)
                        : lively("A", day) * (day.isBefore(DAY) ? 1 : factor))
                / 5;

        names(
                bonds(ImplausibleInputTest::lively)
                        .replace("data/bonds.csv", "Beta,USD", "Beta,ZAR")
                        .write("data/fx.csv", rows("date,currency,rate", List.of("ZAR"), rates, 0)),
                words);
    }

    @Test
    void aPegIsNotFrozen() {
        assertThat(suspects(bonds(ImplausibleInputTest::lively)
                        .replace("data/bonds.csv", "Beta,USD", "Beta,AED")
                        .write("data/fx.csv", rows("date,currency,rate", List.of("AED"), (id, day) -> 3.6725, 0))
                        .result()))
                .isEmpty();
    }

    @Test
    void aComponentThatJumpsOrFreezes() {
        names(
                basket(basketWith("B", (id, day) -> lively(id, day) * (day.equals(DAY) ? 0.85 : 1))),
                "price-jump 2024-02-20 B");
        names(basket(basketWith("B", (id, day) -> lively(id, day.isAfter(DAY) ? DAY : day))), "frozen 2024-02-26 B");
    }

    @ParameterizedTest
    @CsvSource({
        "5.33, 53.3, rate-jump 2024-02-20 R",
        "2, 0.02, rate-jump 2024-02-20 R",
        "0.0533, 0.0533, looks like fractions",
        "533, 533, looks like basis points"
    })
    void anInterestRateThatJumpsOrIsInAnotherUnit(double before, double after, String words) {
        names(basket(basketWith("R", (id, day) -> day.isBefore(DAY) ? before : after)), words);
    }

    @Test
    void aSeriesThatIsADayEarly() {
        names(
                basket(basketWith("", (id, day) -> 0))
                        .write(
                                "data/series.csv",
                                rows("date,id,value", List.of("A", "B", "R"), basketWith("", (id, day) -> 0), -1)),
                "shifted-dates",
                "a day early");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "series; (?m)(,CDX.NA.HY,).*$; $1106.5; looks like a price",
                "options; (?m)(,CDX.NA.HY,[-0-9]+,)1; $13; looks like a spread, where a price is due",
                "options; (?m)^(.*,CDX.NA.IG,.*,)([0-9.]+)$; $1$2e3; premiums are read in basis points",
                "forwards; (?m)(,ITRAXX.MAIN,[-0-9]+,[0-9.]+,[0-9.]+); $1e4; annuities are read in years"
            })
    void creditQuotesOfTheWrongKind(String table, String pattern, String replacement, String words) {
        Workspace workspace = new Workspace(folder);
        for (String each : List.of("series", "options", "forwards")) {
            String text = Workspace.read(Path.of("examples/credit-vix", each + ".csv"));
            workspace.write("data/" + each + ".csv", each.equals(table) ? text.replaceAll(pattern, replacement) : text);
        }

        assertThat(suspects(Indexwright.run(
                        Indexwright.load("credit-vix"), workspace.request().to(LocalDate.of(2024, 5, 15)))))
                .anySatisfy(warning -> assertThat(warning).contains("wrong-unit", words));
    }
}
