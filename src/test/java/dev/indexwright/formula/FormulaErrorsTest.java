package dev.indexwright.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaErrorsTest {
    @TempDir
    Path folder;

    private Cli validate(String yaml) {
        return Cli.run(
                "validate",
                Workspace.standard(folder)
                        .append("m.yaml", yaml.replace("~", "\n") + "\n")
                        .path("m.yaml"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        par + issuer                        | must be a number, but issuer is text          | m.yaml:17:6
        par * conduit                       | must be a number, but conduit is a flag       | (if conduit then 1 else 0)
        maturity + par                      | a date moves only by a length of time         | month_end + 3 months
        maturity - issue_date > 18 months   | found 'months'                                | maturity >= month_end + 18 months
        yield + 1%                          | already in percent                            | leave out the % sign
        1 < par < 5                         | found '<'                                     | x > 1 and x < 5
        par ** 2                            | found '**'                                    | write ^ for a power
        if conduit then 1                   | expected 'else'                               | 'else 0'
        if conduit then 1 else 'a'          | 1 is a number, but 'a' is text                | measure m
        average(par)                        | unknown function 'average'                    | did you mean 'mean'?
        max(par per issuer)                 | compares a security's own values              | write highest
        sum(par by issuer)                  | found 'by'                                    | write 'per'
        sum(conduit)                        | cannot be a condition                         | count(where conduit)
        passes('minimum-pra')               | unknown rule 'minimum-pra'                    | did you mean 'minimum-par'?
        moving_mean(price)                  | takes 2 values, and has 1                     | moving_mean(price, 20)
        moving_mean(prive, 5)               | unknown field 'prive'                         | did you mean 'price'?
        moving_mean(price, 2601)            | from 1 to 2600                                | but is 2601
        lag(lag(price, 2000), 2000)         | look back more than 2600                      | measure m
        lag(is_member, 1)                   | only a rebalancing has is_member              | previous(..)
        ewma(price, 94, 20)                 | the decay must be above 0% and below 100%     | ewma(x, 94%, 60)
        ever(price > 100)                   | they do not hold price                        | moving_max
        in_currency(2 * market_value, 'EUR') | need not be in the security's own currency   | convert first
        m + 1                               | measure m is defined by itself                | from the data alone
        """)
    void aSlipInAFormulaIsPlacedAndGivesTheFix(String formula, String cause, String fix) {
        validate("measures:~  m: " + formula).refused(cause, fix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        measures: {a: b + 1, b: a + 1}                                    | in a circle: a, b, a
        measures: {par: 1}                                                | the name 'par' is already in use
        measures: {a: min(par, 5)}                                        | needs double quotes
        tables: {t: {USD: 1}}~measures: {a: t[currency]}                  | needs double quotes
        weighting: equl                                                   | write market-value, equal, or a formula
        weighting: {by: issuer}                                           | must be a number, but issuer is text
        capping: [{id: c, says: C., group_by: id, limit: 5%, floor: 6%}]  | the floor cannot be above the limit
        tables: {t: {USD: 15}}~capping: [{id: c, says: C., group_by: id, limit: 't[currency]'}] | did you mean 15%?
        """)
    void soIsOneAroundIt(String yaml, String words) {
        validate(yaml).refused(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        require: par >= 100 million | require: sum(par where selected) > 0                  | reads 'selected'
        require: par >= 100 million | require: passes('minimum-par')                        | in a circle: minimum-par, minimum-par
        require: par >= 100 million | top: {count: 5, by: [min(par, 5) descending]}         | needs double quotes
        require: par >= 100 million | top: {count: 5, by: [par descending], keep: 4}        | 'keep' cannot be less
        require: par >= 100 million | top: {count: 5, by: [par descending], enter: 4}       | no effect without 'keep'
        reference: T-2              | day: thrid Friday                                     | is not a day of the schedule
        reference: T-2              | day: Friday                                           | whose frequency is monthly
        reference: T-2              | day: second Friday, reference: 12th                   | the reference date would be
        monthly, reference: T-2     | quarterly, select_in: [May]                           | March, June, September, December
        reference: T-2}             | pricing: T-1}~capping_prices: rebalance-date          | cannot be given with
        """)
    void andOneInARuleOrASchedule(String old, String replacement, String words) {
        Cli.run(
                        "validate",
                        Workspace.standard(folder)
                                .replace("m.yaml", old, replacement.replace("~", "\n"))
                                .path("m.yaml"))
                .refused(words);
    }

    @Test
    void aFaultyMeasureIsReportedOnceHoweverManyReadIt() {
        assertThat(validate("measures: {a: parr, b: a + 1}~weighting: {by: a + b}")
                        .err())
                .containsOnlyOnce("unknown field");
    }

    @Test
    void measuresThatDoubleAtEachStepAreRefused() {
        validate(IntStream.range(0, 60)
                        .mapToObj(at -> "~  m" + (at + 1) + ": m" + at + " + m" + at)
                        .collect(Collectors.joining("", "measures:~  m0: par", "")))
                .refused("once its measures are written out");
        validate("measures:~  m: 1" + " + par".repeat(5000)).refused("more than 200 steps");
    }

    @Test
    void aColumnOfThePricesMustBeThere() {
        Workspace.standard(folder)
                .replace("m.yaml", "par >= 100 million", "moving_mean(turnover, 5) > 0")
                .run()
                .refused("the prices table has no column 'turnover', which rule minimum-par reads");
    }

    @Test
    void validateSaysWhichRebalancingAChangeFirstGoverns() {
        assertThat(validate("capping: [{id: c, says: C., after: 2024-02-29, group_by: id, limit: 90%}]")
                        .succeeded()
                        .out())
                .contains("first governs the rebalancing of 2024-03-29", "write 'from: 2024-02-29'");
        assertThat(validate("capping: [{id: c, says: C., from: 2024-03-01, group_by: id, limit: 90%}]")
                        .succeeded()
                        .out())
                .doesNotContain("note");
    }
}
