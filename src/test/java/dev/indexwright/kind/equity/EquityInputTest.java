package dev.indexwright.kind.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A and B start at 100 and 50, with a million shares each. */
class EquityInputTest {
    private static final String PRICES = "date,A,B\n2024-03-01,100,50\n2024-03-04,100,50\n2024-03-05,110,50\n";

    private Workspace workspace;

    @BeforeEach
    void write(@TempDir Path folder) {
        workspace = new Workspace(folder)
                .write("m.yaml", """
            format: 1
            name: Two stocks
            kind: equity
            calendar: nyse
            schedule: {frequency: never}
            indices: [{id: two, name: Two, base: {date: 2024-03-01, value: 150}, publish: [{ticker: TWO, currency: USD}]}]
            """)
                .write("data/securities.csv", "id,currency\nA,USD\nB,USD\n")
                .write("data/shares.csv", "date,id,shares\n2024-01-01,A,1000000\n2024-01-01,B,1000000\n")
                .write("data/prices.csv", PRICES);
    }

    private Workspace withAction(String row) {
        return workspace.write(
                "data/actions.csv", "date,id,action,value,new_id,price\n" + row.replace(';', '\n') + "\n");
    }

    private double lastLevel() {
        return workspace.result().series("TWO").on(LocalDate.of(2024, 3, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        2024-03-05,A,dividend,120,,    | actions.csv:2: the dividend of A on 2024-03-05 is 120, which is not below its previous close of 100
        2024-03-05,A,spin-off,3,B,     | actions.csv:2: the spin-off of A on 2024-03-05 is worth 150 a share
        2024-03-05,A,spin-off,1,Z,     | gives shares of 'Z', which the securities table does not have
        2024-03-05,A,spin-off,1,,      | the action 'spin-off' needs a cell in the column 'new_id'
        2024-03-05,A,rights,1,,        | the action 'rights' needs a cell in the column 'price'
        2024-03-05,A,split,0,,         | must be above 0
        2024-03-05,A,splitt,2,,        | did you mean 'split'?
        2024-03-05,A,split,2,,;2024-03-05,A,split,3,, | actions.csv:3: the split of A on 2024-03-05 is also at
        """)
    void aBadActionIsRefused(String row, String message) {
        withAction(row).run().refused(message);
        workspace.command("validate").refused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        2024-03-05,AA,dividend,1,, | actions.csv:2: stock 'AA' is not in the securities table, so 1 row is ignored
        2024-03-05,A,split,2,,     | actions.csv:2 lists a split of 2 for 1, but the price goes from 100 to 110
        2024-02-01,A,rights,0.25,,80 | lists a rights issue on 2024-02-01, but there is no earlier price
        2024-03-05,A,dividend,1,,;2024-03-05,A,dividend,1,, | counts once
        """)
    void aDoubtfulActionIsFlagged(String row, String message) {
        assertThat(withAction(row).run().succeeded().err()).contains(message);
    }

    @Test
    void aHalvingWithNoActionIsFlaggedAndHoldsAStrictPublication() {
        workspace.post("publish", "2024-03-04").succeeded();
        workspace.replace("data/prices.csv", "110", "50");

        assertThat(workspace.run().succeeded().err())
                .contains("2024-03-05 A: the price moves from 100 to 50, and no action explains it");
        assertThat(workspace.post("publish", "2024-03-05", "--strict").exit()).isEqualTo(1);
        withAction("2024-03-05,A,split,2,,")
                .post("publish", "2024-03-05", "--strict")
                .succeeded();
    }

    @Test
    void aMissingShareCountNamesTheStock() {
        workspace
                .replace("data/shares.csv", "2024-01-01,B,1000000\n", "")
                .run()
                .refused(
                        "securities.csv:3: B has no share count by 2024-03-01, and index two is weighted by market value");
    }

    @Test
    void anUnknownStockOnTheListIsRefused() {
        workspace
                .append("m.yaml", "universe: membership\n")
                .write("data/membership.csv", "date,id,change\n2024-01-01,Z,add\n")
                .run()
                .refused("membership.csv:2: stock 'Z' is not in the securities table");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        prices: adjusted | needs closes as traded
        withholding: 30 | did you mean 30%?
        withholding: {Narnia: 5%} | 'Narnia' is not a country
        weighting: prise | write market-value, equal, price
        weighting: {by: dividends} | dividends needs a length of time
        weighting: {by: dividends(12)} | days, business days, months or years
        """)
    void aBadSettingIsRefused(String line, String message) {
        workspace.append("m.yaml", line + "\n").run().refused(message);
    }

    @Test
    void netReturnNeedsARateOfTax() {
        workspace
                .replace("m.yaml", "currency: USD", "currency: USD, return: net")
                .run()
                .refused("net return needs 'withholding'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ticker,Date,Close\nA,2024-03-01,100\nB,2024-03-01,50\nA,2024-03-05,110\n",
                ",A,B\n2024-03-01,100,50\n2024-03-04,,\n2024-03-05,110,50\n",
                "Datum;A;B;Tag\n01.03.2024;100,00;50,00;Fr\n25.02.2024;1,00;1,00;So\n05.03.2024;110,00;50,00;Di\n",
                "Price,Close,Close,High,High,Volume,Volume\nTicker,A,B,A,B,A,B\nDate,,,,,,\n2024-03-01,100,50,1,1,7,7\n2024-03-05,110,50,1,1,7,7\n",
                "Ticker,A,A,B,B\nPrice,Open,Close,Open,Close\nDate,,,,\n2024-03-01,1,100,1,50\n2024-03-05,1,110,1,50\n"
            })
    void pricesAreReadLongOrWideAndKeptInALedger(String prices) {
        workspace.write("data/prices.csv", prices);

        assertThat(lastLevel()).isCloseTo(160, within(1e-12));
        assertThat(Cli.run("inspect", "--data", workspace.path("data"), "--table", "prices")
                        .succeeded()
                        .out())
                .contains("2024-03-05,A,110");
        workspace.post("publish", "2024-03-05").succeeded();
        workspace.ledger("replay").succeeded();
    }

    @Test
    void closesAsTradedNeverComeFromAnAdjustedColumn() throws IOException {
        Files.delete(workspace.path("data/prices.csv"));
        workspace
                .write("data/prices/A.csv", "Date,Close,Adj Close\n2024-03-01,100,80\n2024-03-05,110,99\n")
                .write("data/prices/B.csv", "Date,Close\n2024-03-01,50\n");

        assertThat(lastLevel()).isCloseTo(160, within(1e-12));
        workspace
                .write("data/prices/B.csv", "Date,Adj Close\n2024-03-01,50\n")
                .run()
                .refused("B.csv:1: the prices table has no column 'price'");
    }

    @Test
    void aStockKeepsItsPlaceUnderANewId() {
        workspace
                .write("data/securities.csv", "id,currency,as_of,replaces\nA,USD,,\nB,USD,,\nZ,USD,2024-03-05,A\n")
                .write("data/prices.csv", "date,A,B,Z\n2024-03-01,100,50,\n2024-03-05,,50,55\n");
        withAction("2024-03-05,Z,split,2,,");

        assertThat(lastLevel()).isCloseTo(160, within(1e-12));
    }

    @Test
    void explainShowsEachChangeOfTheDivisor() {
        assertThat(withAction("2024-03-05,B,special-dividend,5,,")
                        .command("explain", "--date", "2024-03-05")
                        .succeeded()
                        .out())
                .containsPattern(
                        "special-dividend +B +966,666.666667 +a special dividend of 5: the previous close of 50 becomes 45")
                .containsPattern("divisor of 2024-03-04 +1,000,000");
    }
}
