package dev.indexwright.methodology.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.problem.Problem;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleConsistencyTest {

    @TempDir
    Path folder;

    /** The first rule, minimum-par, needs 100 million. */
    private List<String> warnings(String more) {
        StringBuilder rules = new StringBuilder();
        List<String> tests = List.of(more.split("; ", -1));
        tests.forEach(test -> rules.append("  - id: r%s\n    says: x\n    %s\n"
                .formatted(tests.indexOf(test) + 1, test.replace(" ~ ", "\n    "))));
        Workspace workspace = Workspace.standard(folder).replace("m.yaml", "indices:", rules + "indices:");
        return Indexwright.validate(workspace.methodology()).stream()
                .map(Problem::message)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            require: par < 100 million                                                   | r1 contradicts rule minimum-par
            require: coupon > 5 and coupon < 4                                           | r1 can never be passed
            require: lowest_rating > 'AAA'                                               | r1 can never be passed
            exclude: state = 'CA' and state = 'NY'                                       | r1 can never apply: no bond could fail it
            exclude: coupon > 5 ~ unless: coupon > 4                                     | r1 can never apply: no bond could fail it
            exclude: par < 50 million                                                    | is already out by rule minimum-par
            require: state in ['CA', 'NY']; require: state = 'TX'                        | r2 contradicts rule r1
            require: maturity > month_end + 2 years; exclude: maturity > month_end + 13 months | r2 contradicts rule r1
            require: insured or conduit; exclude: insured; exclude: conduit              | r3 contradicts rule r1
            exclude: tax_status in ['amt', 'taxable']; exclude: tax_status = 'exempt'    | r2 contradicts rule r1
            require: insured ~ until: 1990-01-01                                         | it ends before any index starts
            """)
    void warns(String rules, String warning) {
        assertThat(warnings(rules)).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "require: par <= 100 million",
                "require: par < 50 million ~ unless: insured",
                "exclude: maturity > 2030-01-01; exclude: maturity <= 2030-01-01",
                "require: maturity > 2030-01-01; require: maturity < month_end + 1 year",
                "require: insured ~ until: 2024-02-15; exclude: insured ~ after: 2024-02-15",
                "exclude: par < 50 million ~ source: Page 3"
            })
    void isSilentWhereSomeBondCouldPass(String rules) {
        assertThat(warnings(rules)).isEmpty();
    }

    @Test
    void hasNothingToSayOfWhatShips() {
        assertThat(Indexwright.shippedMethodologies())
                .allSatisfy(name -> assertThat(Indexwright.validate(name)).isEmpty());
    }
}
