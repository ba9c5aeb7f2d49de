package dev.indexwright.kind.futures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.kind.futures.data.Contract;
import dev.indexwright.result.Warning;
import dev.indexwright.result.WarningSummary;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a futures index makes of the ways in which contracts are written, and of faulty files. */
class FuturesInputTest {
    @TempDir
    Path folder;

    private Workspace workspace;

    @BeforeEach
    void oneRoot() {
        workspace = new Workspace(folder)
                .write("m.yaml", """
                format: 1
                name: Oil
                kind: futures
                calendar: nyse
                root: CL
                roll: {type: daily, first_month: 1, last_month: 2}
                indices:
                  - {id: oil, name: Oil, base: {date: 2024-01-29, value: 100}, publish: [{ticker: OIL, currency: USD, return: excess}]}
                """)
                .write("data/contracts.csv", """
                root,contract,expiry
                CL,2024-02,2024-01-22
                CL,2024-03,2024-02-20
                CL,2024-04,2024-03-20
                """)
                .write("data/futures.csv", """
                date,root,contract,price
                2024-01-29,CL,2024-03,80
                2024-01-29,CL,2024-04,80
                2024-01-30,CL,2024-03,88
                2024-01-30,CL,2024-04,80
                """)
                .write("data/committee.csv", "date,action,id,value,until,by,reason\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03",
                "H24",
                "h24",
                "H4",
                "CLH4",
                "CLH24",
                "CL H24",
                "H2024",
                "202403",
                "2024-03-01",
                "CLH4 Comdty"
            })
    void aContractIsTheSameHoweverItIsWritten(String march) {
        workspace
                .replace("data/futures.csv", ",2024-03,", "," + march + ",")
                .replace("data/contracts.csv", ",2024-03,", "," + march + ",");

        // 14 of the period's 20 business days are left at the close of the 29th, and March gains 10%.
        assertThat(workspace.result().series("OIL").on(LocalDate.of(2024, 1, 30)))
                .isCloseTo(107, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "Z9, 2019-11-29, 2019-12",
        "F0, 2019-11-29, 2020-01",
        "Z8, 2019-11-29, 2028-12",
        "Z9, 2020-03-17, 2019-12",
        "Z99, 2000-01-03, 1999-12",
        "H00, 1999-12-01, 2000-03",
        "NGH4, 2024-01-02, 2024-03",
        "ZNZ4, 2024-01-02, 2024-12"
    })
    void aShortYearIsTheOneInWhichTheContractTrades(String text, LocalDate day, YearMonth month) {
        assertThat(Contract.parse(text, day)).map(Contract::month).contains(month);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "data/futures.csv | 2024-01-30,CL,2024-04 | 2024-01-30,CL,April | futures.csv:5: contract 'April' is not a contract",
                "data/futures.csv | 2024-01-30,CL,2024-04 | 2024-01-30,CL,GCJ4 | is not a contract of the row's root, CL",
                "data/futures.csv | 2024-01-30,CL,2024-04 | 2024-01-30,CL,H24 | the price of CL 2024-03 on 2024-01-30 is 80 here, but 88",
                "data/futures.csv | 2024-01-29,CL,2024-04,80 | 2024-01-29,CL,2024-04, | on 2024-01-29, index oil needs CL 2024-04, which has no price yet, and none until 2024-01-30",
                "data/futures.csv | CL | HO | index oil needs prices of the root CL, and the futures table has only HO",
                "data/contracts.csv | 2024-03-20 | 2024-02-19 | contracts.csv:4: CL 2024-04 expires on 2024-02-19, which is not after CL 2024-03 does",
                "data/contracts.csv | 2024-03-20 | 2025-03-20 | is nowhere near the month of CL 2024-04",
                "data/contracts.csv | CL,2024-03,2024-02-20 | CL,2023-03,2023-02-21 | on 2024-01-29, index oil needs the dates of CL 2024-03",
                "m.yaml | daily, first_month: 1, last_month: 2 | before-date, date: first-notice, days: 1, ends_before: 1 | contracts.csv:3: on 2024-01-29, index oil needs the first notice day of CL 2024-03",
                "m.yaml | daily, first_month: 1, last_month: 2 | monthly, contracts: G G H J K M N Q U V X Z, first_day: 1, last_day: 1 | on 2024-01-29, index oil would hold CL 2024-02, which expired on 2024-01-22",
                "m.yaml | daily, first_month: 1, last_month: 2 | monthly, contracts: G H J, first_day: 5, last_day: 9 | a contract for each month from January to December, and has 3",
                "m.yaml | daily, first_month: 1, last_month: 2 | daily, first_month: 1, last_month: 2, months: H I | 'I' is not the letter of a month",
                "m.yaml | last_month: 2 | last_month: 1 | m.yaml:6",
                "m.yaml | return: excess | return: total | publishes a total return, and so needs 'interest'",
                "m.yaml | return: excess | return: price | can publish only its excess and its total return",
                "data/committee.csv | reason\\n | reason\\n2024-01-29,hold,CLH4,0.8,,C,R\\n | committee.csv:2: the shares that the committee holds from 2024-01-29 add up to 0.8",
                "data/committee.csv | reason\\n | reason\\n2024-01-29,hold,GCJ4,,,C,R\\n | 'GCJ4' is not a contract of CL",
                "data/committee.csv | reason\\n | reason\\n2024-01-29,remove,CLH4,,,C,R\\n | the action 'remove' is not for an index whose kind is futures"
            })
    void aFaultIsNamed(String file, String old, String replacement, String message) {
        workspace
                .replace(file, old.replace("\\n", "\n"), replacement.replace("\\n", "\n"))
                .run()
                .refused(message);
    }

    @Test
    void aPriceInCentsIsDoubtedAndHoldsAPublication() {
        workspace
                .replace("data/futures.csv", ",88", ",8800")
                .post("publish", "2024-01-29")
                .succeeded();

        assertThat(WarningSummary.count(workspace.result().warnings(), Warning.Concern.SUSPECT))
                .isOne();
        Cli held = workspace.post("publish", "2024-01-30");
        assertThat(held.exit()).isNotZero();
        assertThat(held.out() + held.err()).contains("the price of CL 2024-03 moves from 80 to 8800");
    }

    @Test
    void theFileOfHoldingsHasEachContractsShareOfTheValue() {
        workspace.run().succeeded();

        // At the close of the 30th, 0.65 x 88 is 57.2, and 0.35 x 80 is 28.
        assertThat(workspace.output("holdings.csv")).hasSize(4).element(2).satisfies(row -> {
            assertThat(row.key("date", "contract", "quantity", "price")).isEqualTo("2024-01-30 CL 2024-03 0.65 88");
            assertThat(row.number("weight")).isCloseTo(57.2 / 85.2, within(1e-15));
        });
        assertThat(workspace.path("out/report.html")).content().contains("What is held", "March", "April");
    }
}
