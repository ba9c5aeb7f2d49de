package dev.indexwright.methodology.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.problem.Problem;
import dev.indexwright.result.IndexInfo;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodologyErrorsTest {

    private Workspace workspace;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workspace = new Workspace(folder).write("m.yaml", Workspace.METHODOLOGY);
    }

    private String problems() {
        return Indexwright.validate(workspace.path("m.yaml").toString()).stream()
                .map(Problem::toString)
                .collect(Collectors.joining("\n"))
                .replace(workspace.root() + "/", "");
    }

    @Test
    void aMisspeltFieldIsUnderlined() {
        workspace.replace("m.yaml", "par >= 100 million", "maturty > month_end + 1 month");

        assertThat(problems()).isEqualTo("""
                m.yaml:9:14: unknown field 'maturty' in rule minimum-par
                    require: maturty > month_end + 1 month
                             ^^^^^^^ did you mean 'maturity'?""");
    }

    @Test
    void aFaultInAFoldedConditionIsFoundOnItsOwnLine() {
        workspace.replace("m.yaml", "par >= 100 million", ">-\n      par > 0\n      and cupon > 1");

        assertThat(problems()).startsWith("m.yaml:11:11: unknown field 'cupon'");
    }

    @Test
    void everyFaultIsReportedAtOnceAndNoneTwice() {
        workspace
                .replace("m.yaml", "calendar:", "calender:")
                .replace("m.yaml", "monthly", "montly")
                .replace("m.yaml", "2024-01-31", "2024-02-30")
                .replace("m.yaml", "par >= 100 million", "parr > 1 and coupon_type in ['fixd', 'zro']");

        assertThat(problems().lines().filter(line -> line.startsWith("m.yaml")))
                .containsExactly(
                        "m.yaml:4:1: unknown key 'calender' in the methodology",
                        "m.yaml:5:23: unknown value 'montly'",
                        "m.yaml:9:14: unknown field 'parr' in rule minimum-par",
                        "m.yaml:9:43: unknown coupon_type 'fixd' in rule minimum-par",
                        "m.yaml:9:51: unknown coupon_type 'zro' in rule minimum-par",
                        "m.yaml:13:18: '2024-02-30' is not a day of the calendar");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            par >= 'big'                        | par is a number, but 'big' is text
            maturity > 5                        | maturity is a date, but 5 is a number
            state > 'CA'                        | which has no order
            state = CA                          | text goes in single quotes
            state == 'CA'                       | write = for equality
            state = 'CA                         | this quote is never closed
            par > 25,000,000                    | without commas
            par + 1 month > 5                   | only a date can take +
            maturity > month_end + 1 week       | expected days, business days, months or years
            maturity > 2011-11-31               | '2011-11-31' is not a day of the calendar
            lowest_rating > 'BBB--'             | unknown rating 'BBB--'
            coupon > 5%                         | coupon is already in percent
            par                                 | expected a comparison after par
            (par > 1                            | expected ')' but found the end
            par > limits[currency]              | unknown table 'limits'
            priced_between(par, reference_date) | must be a date, but par is a number
            """)
    void faultyConditions(String condition, String message) {
        workspace.replace("m.yaml", "par >= 100 million", condition);

        assertThat(problems()).startsWith("m.yaml:9:").contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kind: bond          | kind: bond~kind: bond                 | m.yaml:4:1: duplicate key 'kind'
            format: 1           | format: 2                             | this engine reads up to 1
            format: 1           | description: x                        | add 'format: 1'
            calendar: weekdays  | calendar: sifm                        | did you mean 'sifma'?
            reference: T-2      | reference: T-2, announcement: T-3     | cannot come before the reference date
            name: All bonds     | name: All bonds~    parent: all       | these parents form a circle: all, all
            name: All bonds     | name: All bonds~    parent: al        | unknown parent 'al'
            name: Test family   | name: Test: family                    | m.yaml:2:11: this is not valid YAML
            name: Test family   | name: [a]                             | expected a single value, but found a list
            kind: bond          | kind: bond~extends: m.yaml            | extend each other in a circle
            kind: bond          | kind: bond~fields: {par: number}      | the name 'par' is already in use
            kind: bond          | kind: bond~tables: {t: {A: 1, B: x}}  | starts with a number value
            kind: bond          | kind: bond~x: &a [*a]                 | too large once its aliases are expanded
            value: 100          | value: 0                              | a base value must be above zero
            `    require:`      | `    exclude: par < 1~    require:`   | can have only one of: require, exclude
            kind: bond          | kind: bond~capping: [{id: c, says: s, group_by: issuer, limit: 25}]    | did you mean 25%?
            kind: bond          | kind: bond~cash: {versions: [{until: 2024-01-01, value: hold}]}        | no version of 'cash' applies after the last one ends
            kind: bond          | kind: bond~cash: {versions: [{value: hold}, {after: 2024-01-01, value: hold}]} | this version overlaps the one at m.yaml:4:19
            indices:            | `  - {id: minimum-par, says: s, require: par > 1}~indices:`            | rule minimum-par is also defined at m.yaml:7:9
            """)
    void faultyFiles(String old, String replacement, String message) {
        workspace.replace("m.yaml", old, replacement.replace('~', '\n'));

        assertThat(problems()).contains(message);
    }

    @Test
    void wordsThatYamlWouldMangleStayText() {
        workspace
                .replace("m.yaml", "id: all", "id: NO")
                .replace("m.yaml", "ticker: ALL", "ticker: 037833100")
                .replace("m.yaml", "All bonds", "ON");

        assertThat(workspace.methodology().indices()).containsExactly(new IndexInfo("NO", "ON", List.of("037833100")));
    }
}
