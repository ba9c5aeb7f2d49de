package dev.indexwright.construction.selection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnRulesTest {

    private static final String IMPORTS = """
            import dev.indexwright.facts.Bond;
            import dev.indexwright.facts.Exclusion;
            import dev.indexwright.facts.Rebalancing;
            """;

    private Workspace workspace;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workspace = Workspace.standard(folder)
                .replace("data/bonds.csv", "Beta", "Alpha")
                .append(
                        "m.yaml",
                        "    rules:\n      - {id: one-per-issuer, says: Only an issuer's largest bond is in., drl: own.drl}\n")
                .write("own.drl", IMPORTS + """
                        rule "Only the largest"
                        when
                            $rebalancing : Rebalancing( )
                            $bond : Bond( )
                            $larger : Bond( text("issuer") == $bond.text("issuer"), par > $bond.par )
                        then
                            insert( new Exclusion( $bond, $larger.getId() + " is larger on " + $rebalancing.getReferenceDate() ) );
                        end
                        """);
    }

    @Test
    void aUsersOwnRuleDecidesAndIsExplained() {
        assertThat(workspace.members("2024-02-29")).containsExactly("A");
        assertThat(workspace
                        .command("explain", "--date", "2024-02-29", "--id", "B")
                        .out())
                .contains("stays out by rule one-per-issuer: A is larger on 2024-02-27");
        assertThat(workspace
                        .command("explain", "--date", "2024-02-29", "--id", "C")
                        .out())
                .containsPattern("not-reached +one-per-issuer");
    }

    @Test
    void anExemptionAppliesToItToo() {
        workspace.replace("m.yaml", "drl: own.drl", "drl: own.drl, unless: maturity > 2039-12-31");

        assertThat(workspace.members("2024-02-29")).containsExactly("A", "B");
    }

    @Test
    void oneThatDoesNotCompileIsLocated() {
        workspace.replace("own.drl", "$bond : Bond( )", "$bond : Bond( parr > 0 )");

        workspace.command("validate").refused("own.drl:7: the rules do not compile", "parr");
    }

    @Test
    void oneThatReadsAnUnknownColumnSaysSo() {
        workspace.replace("own.drl", "\"issuer\"", "\"isuer\"");

        workspace.command("validate").refused("own.drl", "unknown field 'isuer'; did you mean 'issuer'?");
    }

    @Test
    void oneThatNeverFinishesIsStopped() {
        workspace.write("own.drl", IMPORTS + "rule \"Loop\" when $bond : Bond( ) then update( $bond ); end");

        workspace.run().refused("own.drl: the rules keep firing and never finish");
    }

    @Test
    void aBondThatHasMaturedDisplacesNoOther() {
        workspace.replace("data/bonds.csv", "2030-06-15", "2024-02-15");

        assertThat(workspace.members("2024-02-29")).containsExactly("B");
    }

    @Test
    void textIsAsTheBondsOwnCellSpellsIt() {
        workspace
                .replace("data/bonds.csv", "A,Alpha", "A,alpha")
                .write(
                        "own.drl",
                        IMPORTS
                                + "rule \"x\" when $bond : Bond( text(\"issuer\") == \"alpha\" ) then insert( new Exclusion( $bond, \"\" ) ); end");

        assertThat(workspace.members("2024-02-29")).containsExactly("B");
    }
}
