package dev.indexwright.kind.bond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.Indexwright;
import dev.indexwright.ledger.Resumption;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every convention at once, through the commands. */
class ConventionsTest {
    private static final String SETTINGS = """
            cash: keep
            cash_rate: RATE
            settlement: {lag: 2 business days, month_end: first-of-next-month}
            entry_price: ask
            capping:
              - {id: cap, says: No issuer is above 35%., group_by: issuer, limit: 35%}
            """;

    @TempDir
    Path folder;

    private Workspace workspace;

    /** CPI is given day by day, so each close reads it for a later day. */
    @BeforeEach
    void invent() {
        List<LocalDate> days =
                LocalDate.of(2023, 10, 2).datesUntil(LocalDate.of(2024, 5, 1)).toList();
        workspace = Workspace.standard(folder)
                .append("m.yaml", SETTINGS)
                .write("data/bonds.csv", Workspace.HEADER + """
                        ,as_of,reference_rate,spread,reset,inflation_index,base_index
                        DUE,A,USD,4,fixed,2,30/360,2020-02-15,2024-02-15,3e8,2023-12-01,,,,,
                        FLOATER,B,USD,,floating,4,ACT/360,2020-03-05,2027-03-05,2e8,2023-12-01,RATE,50,compounded,,
                        LINKER,C,USD,1,inflation-linked,2,ACT/ACT,2020-03-15,2030-03-15,9e8,2023-12-01,,,,CPI,280
                        NEW,D,USD,5,fixed,2,30/360,2024-03-12,2034-03-12,2e8,2024-03-12,,,,,
                        PIK,E,USD,6,pik,2,30/360,2020-03-20,2030-03-20,1e8,2023-12-01,,,,,
                        """)
                .write(
                        "data/series.csv",
                        days.stream()
                                .map(day -> day + "," + (400 + day.getDayOfMonth()) / 100.0 + ","
                                        + (300 + days.indexOf(day) / 32.0) + "\n")
                                .collect(Collectors.joining("", "date,RATE,CPI\n", "")))
                .write(
                        "data/prices.csv",
                        days.stream()
                                .filter(day -> day.getYear() == 2024)
                                .flatMap(day -> Stream.of("DUE", "FLOATER", "LINKER", "NEW", "PIK")
                                        .map(id -> day + "," + id + "," + (99 + day.getDayOfYear() % id.length() / 8.0)
                                                + ",100.5\n"))
                                .collect(Collectors.joining("", "date,id,price,ask\n", "")));
    }

    @Test
    void aLedgerThatIsPublishedInStepsHasTheLevelsOfOneRun() {
        LevelSeries run = workspace.result().series("ALL");
        for (String day : List.of("2024-02-16", "2024-03-01", "2024-03-27", "2024-03-29", "2024-04-01", "2024-04-02")) {
            workspace.post("publish", day, "--out", workspace.path("out")).succeeded();

            assertThat(workspace.output("levels.csv").get(0).number("level")).isEqualTo(run.on(LocalDate.parse(day)));
            assertThat(workspace.output("constituents-open.csv").stream()
                            .mapToDouble(row -> row.number("weight"))
                            .sum())
                    .isCloseTo(1, within(1e-12));
        }

        assertThat(Resumption.givesTheSameBits(workspace)).isEqualTo(1);
        workspace.ledger("replay").succeeded();
    }

    @Test
    void aSubscriberCanRebuildTheDayFromItsClosingFile() {
        workspace.post("publish", "2024-04-01", "--out", workspace.path("out")).succeeded();
        List<CsvRows.Line> rows = workspace.output("constituents-close.csv");
        double start = rows.stream()
                .mapToDouble(row -> row.number("awf")
                        * (row.number("previous_face")
                                        * (row.number("previous_price") + row.number("previous_accrued"))
                                        / 100
                                + row.number("cash")))
                .sum();
        double end = rows.stream()
                .mapToDouble(row -> row.number("awf")
                        * (row.number("face") * (row.number("price") + row.number("accrued")) / 100
                                + row.number("cash")
                                + row.number("interest_paid")))
                .sum();
        CsvRows.Line level = workspace.output("levels.csv").get(0);

        assertThat(rows).map(row -> row.text("id")).containsExactly("FLOATER", "LINKER", "NEW", "PIK", "cash USD");
        assertThat(end / start).isCloseTo(level.number("level") / level.number("previous_level"), within(1e-13));
    }

    @Test
    void aProFormaAndTheStatisticsCountTheKeptCash() {
        RunResult result =
                Indexwright.run(workspace.methodology(), workspace.request().to(LocalDate.of(2024, 3, 29)));
        List<Constituent> members = workspace.composition("2024-03-29").constituents();
        double cash = result.statistics().get(2).cashWeight();

        assertThat(members).isEqualTo(result.compositions().get(0).constituents());
        assertThat(members.get(1).referenceWeight()).isCloseTo(0.35, within(1e-12));
        assertThat(cash)
                .isPositive()
                .isCloseTo(1 - members.stream().mapToDouble(Constituent::weight).sum(), within(1e-12));
    }

    /** Nothing joins or leaves but the bond that was repaid, whose 300 is about a fifth of the index. */
    @Test
    void cashThatIsKeptIsNoTurnover() {
        workspace.replace("m.yaml", "limit: 35%", "limit: 100%");

        assertThat(workspace.result().statistics().get(1).turnover()).isCloseTo(0, within(1e-12));
    }

    @Test
    void explainNamesEachConvention() {
        assertThat(workspace
                        .command("explain", "--date", "2024-04-01")
                        .succeeded()
                        .out())
                .contains(
                        "of the 4 bonds held",
                        "cash rate, USD",
                        "RATE compounded from 2024-03-05 to 2024-04-03",
                        "the reference CPI of 2024-04-03",
                        "it joined at the ask of 2024-03-29",
                        "its coupons are paid in kind",
                        "cash USD",
                        "That is 2024-04-03");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "m.yaml | cash: keep | cash: keep\\naccrual: month-end | 'settlement' cannot be given with 'accrual: month-end'",
                "m.yaml | cash: keep | cash: reinvest | 'cash_rate' needs 'cash: hold' or 'cash: keep'",
                "m.yaml | 2 business days | two | 'two' is not a lag such as",
                "m.yaml | cash_rate: RATE | cash_rate: {EUR: RATE} | cash_rate names no series for that currency",
                "data/bonds.csv | CPI,280 | CPI, | bonds.csv:4: bond LINKER has an inflation_index, and no base_index",
                "data/bonds.csv | floating | fixed | bonds.csv:3: bond FLOATER has a reference_rate and no coupon",
                "data/bonds.csv | RATE,50 | RAT,50 | bond FLOATER has no value of RAT on 2023-12-05, because the data has no such series",
                "data/prices.csv | ,ask | ,offer | bond NEW joins at the ask, but has no ask on or before 2024-03-29"
            },
            quoteCharacter = '"')
    void badInputIsRefused(String file, String sound, String faulty, String words) {
        workspace.replace(file, sound, faulty.replace("\\n", "\n")).run().refused(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RATE,50 | RATE,0.5 | its spread of 0.5 looks to be in percent",
                "RATE,50 | RATE, | has no spread",
                "CPI,280 | CPI,2800 | its base_index of 2800 is far from CPI",
                "1e8,2023-12-01 | 1e8, | has no as_of, so its par is taken as that at issue"
            })
    void doubtfulInputIsFlagged(String sound, String doubtful, String words) {
        workspace.replace("data/bonds.csv", sound, doubtful).run().succeeded();

        assertThat(Workspace.read(workspace.path("out/warnings.csv"))).contains(words);
    }
}
