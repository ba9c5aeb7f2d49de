package dev.indexwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleBookWordsTest {
    @TempDir
    Path folder;

    private String book(Object methodology) {
        Cli.run("docs", methodology, "--out", folder.resolve("book")).succeeded();
        return Workspace.read(folder.resolve("book/index.html"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            par - 5 - 1 >= 100 million | (the par less 5 less 1) is at least 100 million
            par - (5 - 1) > 2 * 3 + 4 | (the par less (5 less 1)) is more than ((2 times 3) plus 4)
            lowest_rating < 'BBB-' or not is_member | the lowest rating is worse than BBB-, or it is not already a member
            maturity >= month_end + 1 year | the maturity is on or after 1 year after the month end
            not (conduit and state not in ['PR', 'GU']) | it is not so that (“conduit” is true, and the state is not “PR” or “GU”)
            sum(par per issuer where coupon > 0) != 3 | (the total of the par among those with the same issuer for which the coupon is more than 0) is not 3
            """)
    void aFormulaIsSaidInWords(String formula, String words) {
        Workspace workspace =
                new Workspace(folder).write("m.yaml", Workspace.METHODOLOGY.replace("par >= 100 million", formula));

        assertThat(book(workspace.path("m.yaml"))).contains("A bond is eligible only if " + words + ".");
    }

    @Test
    void weightingAndCashAreSaidEvenWhereTheyAreTheDefault() {
        assertThat(book(new Workspace(folder)
                        .write("m.yaml", Workspace.METHODOLOGY)
                        .path("m.yaml")))
                .contains(
                        "in proportion to its market value",
                        "reinvested across the index on the day",
                        "the day 2 business days before the rebalancing");
        assertThat(book("fixed-mix"))
                .contains("The target weight of stocks is 60%.", "only if the drift is at least 2%.");
    }

    @Test
    void anOverlayInheritsScenariosAndSaysWhichItHasOutdated() {
        String page = book(new Workspace(folder)
                .write(
                        "o.yaml",
                        "format: 1\nextends: national-amt-free-muni\nrules: [{id: minimum-par, says: More., require: par >= 50 million}]\n")
                .path("o.yaml"));
        Function<String, String> article =
                id -> page.substring(page.indexOf("id=\"rule-" + id + '"')).replaceFirst("(?s)</article>.*", "");

        assertThat(page).doesNotContain("No scenario.");
        assertThat(article.apply("no-tobacco"))
                .contains("Inherited from national-amt-free-muni")
                .doesNotContain("which this one changes");
        assertThat(article.apply("minimum-par")).contains("which this one changes");
    }
}
