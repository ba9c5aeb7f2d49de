package dev.indexwright.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.result.MeasureTrace;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each expected value is worked out by hand, for bonds A, B and C on the reference date, 29 January 2024. */
class FormulaValuesTest {
    private static final String CASES = """
        -2^2 + 2^3^2 + 2^-1                              | 508.5                     | =          | =
        1 + 2 * 3 - 8 / 4 / 2                            | 6                         | =          | =
        (par - held) / 1 million                         | 200                       | 100        | empty
        coalesce(held, par) / 1 million                  | 100                       | 0          | 50
        if held > 0 then 1 else 2                        | 1                         | 2          | empty
        if held is empty or held > 0 then 1 else 2       | 1                         | 2          | 1
        if score > 0 then 1 else 2                       | 1                         | 2          | 1
        if par > 200 million then 'big' else if par > 60 million then 'mid' else 'small' | 'big' | 'mid' | 'small'
        par / held                                       | 3                         | empty      | empty
        sqrt(score - 3)                                  | 1                         | empty      | empty
        ln(exp(2)) + abs(-3)                             | 5                         | =          | =
        exp(par)                                         | empty                     | =          | =
        round(-2.5) + round(1.005, 2) + round(1250, -2)  | 1,298.01                  | =          | =
        1000 * 7% <= 70 and 100.3 - 100.1 = 0.2          | true                      | =          | =
        min(score, 2) + max(1, 2, 3)                     | 5                         | empty      | 4
        max(maturity, 2035-01-01)                        | 2035-01-01                | 2040-06-15 | 2035-06-15
        maturity - 2030-06-01                            | 14                        | 3,667      | 1,840
        year(maturity) + years_between(2020-01-01, 2024-01-01) | 2,034               | 2,044      | 2,039
        market_value / 1 million                         | 301.32                    | 100.44     | 50.22
        in_currency(par, 'EUR') / 1 million              | 240                       | 80         | 40
        sum(par per issuer) / 1 million                  | 400                       | 400        | 50
        sum(held per issuer where par < 200 million)     | 0                         | =          | =
        mean(score per issuer where par < 200 million)   | empty                     | empty      | 1
        median(par) / 1 million + count() + count(per issuer where score > 0) | 104  | =          | =
        count(distinct issuer where par > 60 million)    | 1                         | =          | =
        lowest(maturity per issuer, currency)            | 2030-06-15                | 2030-06-15 | 2035-06-15
        any(score > 3 per issuer)                        | true                      | true       | false
        rank(coupon descending) + 10 * rank(par)         | 31                        | 21         | 11
        rank(score descending)                           | 1                         | empty      | 2
        percentile(par)                                  | 1                         | 0.5        | 0
        6 * capped(par, 50%)                             | 3                         | 2          | 1
        capped(par, 35%)                                 | 0.35                      | 0.35       | 0.3
        capped(par, 20%)                                 | 0.2                       | =          | =
        capped(par, 100% per issuer)                     | 0.75                      | 0.25       | 1
        capped(par - 100 million, 60% where par > 50 million) | 0.6                  | 0          | empty
        capped(par - 100 million, 60%)                   | empty                     | =          | =
        zscore(par per issuer) * sqrt(2)                 | 1                         | -1         | empty
        moving_sum(volume, 3)                            | 13                        | 15         | empty
        moving_median(volume, 3) + moving_max(volume, 3) - moving_min(volume, 3) | 9 | 5         | empty
        moving_stdev(volume, 3) ^ 2 * 3                  | 31                        | 0          | empty
        moving_correlation(volume, 2 * volume, 3)        | 1                         | empty      | empty
        ewma(volume, 50%, 2)                             | 6.33333333333             | 5          | empty
        lag(par, 5) / 1 million                          | 200                       | 100        | 50
        moving_mean(lag(spread, 1), 2)                   | -1.5                      | empty      | empty
        lag(rank(volume), 2)                             | 1                         | 2          | empty
        round(yield, 2) + round(yield_to_worst, 2)       | 7.2                       | =          | =
        """;

    @Test
    void eachFormulaHasItsValue(@TempDir Path folder) {
        List<String[]> cases =
                CASES.lines().map(line -> line.split("\\s*\\|\\s*", -1)).toList();
        String measures = IntStream.range(0, cases.size())
                .mapToObj(at -> "  m" + at + ": \"" + cases.get(at)[0] + "\"\n")
                .collect(Collectors.joining());
        String reader = IntStream.range(0, cases.size())
                .mapToObj(at -> "m" + at + " is empty")
                .collect(Collectors.joining(" and "));
        Workspace workspace = market(folder)
                .replace("m.yaml", "require: par >= 100 million", "exclude: " + reader)
                .append("m.yaml", "measures:\n" + measures);

        for (int bond = 1; bond <= 3; bond++) {
            List<MeasureTrace> found = Indexwright.explainBond(
                            workspace.methodology(),
                            workspace.request(),
                            LocalDate.of(2024, 1, 31),
                            "ABC".substring(bond - 1, bond))
                    .indices()
                    .get(0)
                    .measures();
            for (int at = 0; at < cases.size(); at++) {
                String[] row = cases.get(at);
                assertThat(found.get(at).value())
                        .as("%s of bond %s", row[0], bond)
                        .isEqualTo(row[bond].equals("=") ? row[1] : row[bond]);
            }
        }
    }

    private static Workspace market(Path folder) {
        return Workspace.standard(folder)
                .append("m.yaml", "fields: {held: number, score: {type: number, optional: true}}\n")
                .write("data/bonds.csv", Workspace.HEADER + """
                ,held,score,as_of
                A,Alpha,USD,3.6,fixed,2,30/360,2020-06-15,2030-06-15,200000000,100000000,4,
                A,Alpha,USD,3.6,fixed,2,30/360,2020-06-15,2030-06-15,300000000,100000000,4,2024-01-25
                B,ALPHA,USD,3.6,fixed,2,30/360,2020-06-15,2040-06-15,100000000,0,,
                C,Gamma,USD,3.6,fixed,2,30/360,2020-06-15,2035-06-15,50000000,,1,
                D,Gamma,USD,3.6,fixed,2,30/360,2020-06-15,2023-06-15,90000000,5,7,
                E,Gamma,USD,3.6,fixed,2,30/360,2020-06-15,2035-06-15,90000000,5,7,2024-01-30
                """)
                .write("data/fx.csv", "date,currency,rate\n2024-01-29,EUR,0.8\n2024-01-30,EUR,0.5\n")
                .write("data/prices.csv", """
                date,id,price,volume,spread
                2024-01-25,A,100,2,-1
                2024-01-26,A,100,3,-2
                2024-01-29,A,100,8,-4
                2024-01-25,B,100,5,
                2024-01-29,B,100,,
                2024-01-29,C,100,1,
                2024-01-31,A,100,99,
                """);
    }

    @Test
    void aUsersOwnNameHidesABuiltInOneAndAKeywordStaysAName(@TempDir Path folder) {
        Workspace workspace = Workspace.standard(folder)
                .append(
                        "m.yaml",
                        "fields: {yield: number, if: number, per: number, distinct: text, rank: number}\ntables: {price: {USD: 7}}\n")
                .replace(
                        "m.yaml",
                        "par >= 100 million",
                        "if > 1 and yield = price[currency] and rank(rank) = 1 and sum(per per distinct) = (if if > 2 then 2 else 9) and count(distinct) = count(distinct distinct) + 1")
                .write("data/bonds.csv", Workspace.HEADER + """
                ,yield,if,per,distinct,rank
                A,Alpha,USD,3.6,fixed,2,30/360,2020-06-15,2030-06-15,300000000,7,3,1,x,5
                B,Beta,USD,3.6,fixed,2,30/360,2020-06-15,2040-06-15,100000000,7,2,1,x,5
                C,Gamma,USD,3.6,fixed,2,30/360,2020-06-15,2035-06-15,50000000,7,3,1,y,5
                """);

        assertThat(workspace.members("2024-01-31")).containsExactly("A");
    }

    @Test
    void anEwmaIsSeededOnTheFirstReferenceDateAndThenDecays(@TempDir Path folder) {
        // The price is 100 until 26 February, and then 108, so after two days it is 108 - 8 / 4.
        Workspace workspace = Workspace.standard(folder)
                .append("m.yaml", "measures:\n  smooth: ewma(price, 50%, 5)\n  weight: par / 1 million\n")
                .replace("data/prices.csv", "02-26,A,100", "02-26,A,108")
                .replace("data/prices.csv", "02-27,A,100", "02-27,A,108");
        workspace.run("--to", "2024-02-29").succeeded();

        assertThat(workspace.output("constituents.csv"))
                .filteredOn(row -> row.text("id").equals("A"))
                .map(row -> row.text("smooth") + " " + row.text("measure.weight"))
                .containsExactly("100 300", "106 300");
    }

    @Test
    void weightsSeeThePricingDateAndWindowsAndRulesTheReferenceDate(@TempDir Path folder) {
        Workspace workspace = Workspace.standard(folder)
                .replace("m.yaml", "reference: T-2", "reference: T-2, pricing: T-1")
                .replace("data/prices.csv", "01-30,A,100", "01-30,A,120")
                .replace("m.yaml", "par >= 100 million", "par >= 100 million and now = 100")
                .append(
                        "m.yaml",
                        "measures: {now: price, was: at_reference(price), mean: \"moving_mean(price, 1)\"}\nweighting: {by: now + was + mean}\n");

        Cli explained = workspace
                .command("explain", "--date", "2024-01-31", "--id", "A")
                .succeeded();

        assertThat(explained.out())
                .contains(
                        "The weights hold at the prices of 2024-01-30",
                        "where now is 120, was is 100, mean is 100",
                        "320 of 620 for all members is 51.6129%");
    }
}
