package dev.indexwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a later folder or methodology may do to a ledger that is published through 26 April. */
class LaterPublicationTest {

    private static final String PRICES = "data/prices.csv";
    private static final String NEXT_DAY = "date,id,price\n2024-04-29,A,100\n2024-04-29,B,100\n2024-04-29,C,100\n";

    private Workspace workspace;
    private String published;

    @BeforeEach
    void publish(@TempDir Path folder) {
        workspace = Workspace.standard(folder)
                .replace("m.yaml", "T-2}", "T-2, announcement: T-2}\npublication: {max_daily_move: 2%}");
        workspace
                .post("publish", "2024-04-26", "--out", workspace.path("first"))
                .succeeded();
        published = workspace.ledger("history").out();
    }

    @Test
    void aDecisionDatedLaterThatMovesAPublishedRebalancingIsAChangeToThePast() {
        workspace.write(
                "data/committee.csv",
                "date,action,by,reason,value\n2024-04-29,move-rebalancing,Committee,Late news,2024-02-27\n");

        // The same bonds are held on either date, so no level moves.
        assertThat(workspace.post("publish", "2024-04-29").out())
                .contains(
                        "Refused: published constituents",
                        "committee of 2024-04-29",
                        "2024-02-27: a rebalancing would fall on this day");
        workspace.post("restate", "2024-04-29", "--reason", "late news").succeeded();
        workspace.ledger("replay").succeeded();
    }

    @Test
    void suchAMoveIsRefusedIfALevelWouldChange() {
        // D is known by February's reference date, the 27th, but not by the 23rd.
        workspace
                .write("data/bonds.csv", Workspace.HEADER + ",as_of\n" + """
    A,Alpha,USD,3.6,fixed,2,30/360,2020-06-15,2030-06-15,300000000,2024-01-01
    D,Delta,USD,9,fixed,2,30/360,2020-06-15,2030-06-15,300000000,2024-02-26
    """)
                .priceAtPar(List.of("A", "D"), LocalDate.of(2024, 4, 30));
        workspace.post("restate", "2024-04-26", "--reason", "other bonds").succeeded();
        workspace.write(
                "data/committee.csv",
                "date,action,by,reason,value\n2024-04-29,move-rebalancing,Committee,Late news,2024-02-27\n");

        Cli refusal = workspace.post("publish", "2024-04-29");

        assertThat(refusal.exit()).isEqualTo(1);
        assertThat(refusal.out()).contains("Refused", "committee of 2024-04-29");
    }

    @Test
    void aFolderOfTheNextDayAloneCanIssueEarlierFilesAgain() {
        workspace.write(PRICES, NEXT_DAY);

        assertThat(workspace
                        .post("publish", "2024-04-26", "--out", workspace.path("again"))
                        .succeeded()
                        .out())
                .contains("nothing new");
        assertThat(workspace.path("again/constituents-close.csv"))
                .hasSameBinaryContentAs(workspace.path("first/constituents-close.csv"));
    }

    @Test
    void anEarlierDaysFolderWithdrawsNoLaterDay() {
        workspace.write(PRICES, NEXT_DAY.replace("A,100", "A,101"));
        workspace.post("publish", "2024-04-29").succeeded();
        workspace.write(PRICES, NEXT_DAY.replace("04-29", "04-26"));

        assertThat(workspace.post("publish", "2024-04-26").succeeded().out())
                .contains("nothing new")
                .doesNotContain("changed");
    }

    @Test
    void aTableWithoutRowsWithdrawsNothing() {
        workspace.write("data/fx.csv", "date,currency,rate\n2024-01-02,EUR,0.9\n");
        assertThat(workspace.post("publish", "2024-04-29").succeeded().out()).contains("fx of 2024-01-02");
        workspace.write("data/fx.csv", "date,currency,rate\n");

        assertThat(workspace.post("publish", "2024-04-30").succeeded().out()).doesNotContain("changed");
    }

    @Test
    void anOldDayInARecentFolderReplacesThatDayAloneAndSaysWhatIsWithdrawn() {
        workspace.write(PRICES, NEXT_DAY + "2024-03-15,A,101\n");

        assertThat(workspace.post("publish", "2024-04-29").out())
                .contains("Refused", "prices of 2024-03-15, with 2 rows withdrawn", "Levels differ on")
                .doesNotContain("prices of 2024-03-18");
    }

    @Test
    void aDayThatIsGoneFromTheWholeHistoryIsWithdrawn() {
        workspace.replace(PRICES, "2024-03-15,A,100\n2024-03-15,B,100\n2024-03-15,C,100\n", "");

        assertThat(workspace.post("publish", "2024-04-29").out())
                .contains("prices of 2024-03-15, with 3 rows withdrawn");
    }

    @Test
    void anOldDaysProFormaIsTheOneThatWasSentOut() {
        workspace.write("data/committee.csv", "date,action,by,reason,id\n2024-04-29,remove,Committee,Default,B\n");
        workspace.post("publish", "2024-04-30").succeeded();

        workspace
                .post("publish", "2024-04-26", "--out", workspace.path("again"))
                .succeeded();

        assertThat(Workspace.read(workspace.path("again/pro-forma.csv")))
                .contains("2024-04-30,all,B,")
                .isEqualTo(Workspace.read(workspace.path("first/pro-forma.csv")));
    }

    @Test
    void levelsAddedToPublishedDaysAreNamedAndHeldToTheLimits() {
        workspace.append("m.yaml", """
                  - id: other
                    name: Another index
                    base: {date: 2024-03-29, value: 100}
                    publish: [{ticker: OTHER, currency: USD, return: total}]
                """);
        // A day's interest is a hundredth of a percent.
        workspace.replace("m.yaml", "max_daily_move: 2%", "max_daily_move: 0.001%");
        assertThat(workspace.post("publish", "2024-04-26").out())
                .contains("Held", "2024-04-02: OTHER moves")
                .doesNotContain("ALL moves");
        assertThat(workspace.ledger("history").out()).isEqualTo(published);

        assertThat(workspace
                        .post("publish", "2024-04-26", "--accept", "checked")
                        .succeeded()
                        .out())
                .contains("Levels of other are added to 21 days already published, from 2024-03-29 to 2024-04-26.");
        workspace.ledger("replay").succeeded();
    }

    @Test
    void aRestatementsReasonDoesNotAcceptANewDay() {
        workspace.replace(PRICES, "2024-04-29,A,100", "2024-04-29,A,110");

        assertThat(workspace
                        .post("restate", "2024-04-29", "--reason", "old price")
                        .out())
                .startsWith("Held");
        workspace
                .post("restate", "2024-04-29", "--reason", "old price", "--accept", "real move")
                .succeeded();

        assertThat(workspace.ledger("history", "--runs").out()).contains("old price; accepted: real move");
    }

    @Test
    void theComingOfABaseDateIsSaidOnce() {
        workspace.replace(
                "m.yaml", "base: {date: 2024-01-31,", "first_value_date: 2024-01-31\n    base: {date: 2024-04-29,");

        assertThat(workspace.post("publish", "2024-04-29").succeeded().out())
                .contains("The base date 2024-04-29 has come");
        assertThat(workspace.post("publish", "2024-04-30").succeeded().out()).doesNotContain("base date");
    }

    @Test
    void aFaultInStoredRowsIsNotBlamedOnTheShortnessOfTheFolder() {
        workspace.write(PRICES, NEXT_DAY).write("data/fx.csv", "date,currency,rate\n2024-04-29,EUR,0.9\n");
        workspace.replace("m.yaml", "currency: USD", "currency: EUR");

        Cli failure = workspace.post("publish", "2024-04-29");

        failure.refused("the fx in the ledger and the data folder", "EUR", "2024-01");
    }
}
