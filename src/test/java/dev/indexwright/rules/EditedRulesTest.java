package dev.indexwright.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.result.Composition;
import dev.indexwright.result.Exposure;
import dev.indexwright.source.Shipped;
import dev.indexwright.source.StoredFiles;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An edit to a shipped rule file changes the result as it reads, and Java checks what comes back. */
class EditedRulesTest {
    private static final String CAP = "capping: [{id: issuer-cap, says: A cap., group_by: issuer, limit: 70%}]\n";
    private static final String MAY = "2024-05-31";

    @TempDir
    Path folder;

    /** Does some work as if one shipped file had been edited. */
    private static <T> T edited(String file, String old, String replacement, Supplier<T> work) {
        Map<Path, String> texts = new HashMap<>();
        Shipped.RULES
                .names()
                .forEach(name -> texts.put(
                        StoredFiles.SHIPPED.resolve("rules/" + name + ".drl"),
                        Shipped.RULES.read(name).text()));
        Shipped.CALENDARS
                .names()
                .forEach(name -> texts.put(
                        StoredFiles.SHIPPED.resolve("methodologies/calendars/" + name + ".yaml"),
                        Shipped.CALENDARS.read(name).text()));
        assertThat(Shipped.RULES.read(file).text()).contains(old);
        texts.put(
                StoredFiles.SHIPPED.resolve("rules/" + file + ".drl"),
                Shipped.RULES.read(file).text().replace(old, replacement));
        return StoredFiles.use(texts, work);
    }

    private Workspace starter(String kind) {
        Cli.run("init", kind, folder).succeeded();
        return new Workspace(folder).write("m.yaml", Workspace.read(folder.resolve("methodology.yaml")));
    }

    @Test
    void ifPassingFailsNoBondStaysIn() {
        Workspace workspace = Workspace.standard(folder);
        assertThat(edited("eligibility", "Verdict.PASSED", "Verdict.FAILED", () -> workspace.members("2024-01-31")))
                .isEmpty();
    }

    @Test
    void aCappingRuleSeesEveryGroup() {
        Workspace workspace = Workspace.standard(folder).append("m.yaml", CAP.replace("70%", "95%"));
        // B, at 25%, is under half the cap. Cutting it to 10% leaves A 90%.
        Composition index = edited(
                "capping",
                "weight > $cap.limit )\nthen\n    insert( new Cut( $group, $cap.exactLimit",
                "weight > 0.1, weight < 0.3 )\nthen\n    insert( new Cut( $group, 0.1",
                () -> workspace.composition("2024-01-31"));
        assertThat(index.constituents().get(0).referenceWeight()).isCloseTo(0.9, within(1e-12));
    }

    @Test
    void aCapThatTheRulesLeaveBrokenIsAnError() {
        Workspace workspace = Workspace.standard(folder).append("m.yaml", CAP);
        edited("capping", "weight > $cap.limit", "weight > 1", workspace::run)
                .refused("leaves cap issuer-cap broken: one issuer weighs 75%, and the limit is 70%");
    }

    @Test
    void theLowestRatingCanBecomeTheHighest() {
        Workspace workspace = Workspace.standard(folder)
                .replace("m.yaml", "par >= 100 million", "lowest_rating >= 'A'")
                .replace("data/bonds.csv", ",par\n", ",par,rating_sp,rating_fitch\n")
                .replace("data/bonds.csv", "000\n", "000,AA,BB\n");
        assertThat(workspace.members("2024-01-31")).isEmpty();
        assertThat(edited(
                        "derived",
                        "isWorseThan( $rating )",
                        "$rating.isWorseThan( this )",
                        () -> workspace.members("2024-01-31")))
                .containsExactly("A", "B", "C");
    }

    @Test
    void aRankingCanKeepOneMore() {
        Workspace workspace = Workspace.standard(folder)
                .replace("m.yaml", "require: par >= 100 million", "top: {count: 1, by: [par descending]}");
        assertThat(edited("comparison", "rank > places", "rank > places + 1", () -> workspace.members("2024-01-31")))
                .containsExactly("A", "B");
    }

    @Test
    void theReferenceDateCanMove() {
        Workspace workspace = Workspace.standard(folder);
        assertThat(edited(
                                "schedule",
                                "$period.referenceFor( $day )",
                                "$period.businessDaysBefore( $day, 3 )",
                                () -> workspace.composition("2024-01-31"))
                        .dates()
                        .reference())
                .isEqualTo("2024-01-26");
    }

    @Test
    void aRemovalCanBecomeAWaiver() {
        Workspace workspace = Workspace.standard(folder)
                .write("data/committee.csv", "date,action,id,by,reason\n2024-01-10,remove,C,Committee,A test\n");
        assertThat(edited("committee", "Ruling.Bar", "Ruling.Waiver", () -> workspace.members("2024-01-31")))
                .containsExactly("A", "B", "C");
    }

    @Test
    void theLeverageCapCanAlwaysBind() {
        Workspace workspace = starter("risk-control");
        assertThat(workspace.result().exposures()).anyMatch(day -> !day.capBinds());
        assertThat(edited("risk-control", "leverageForTarget > maxLeverage", "leverageForTarget > 0", workspace::result)
                        .exposures())
                .allMatch(Exposure::capBinds);
    }

    @Test
    void everyExpiryCanBeUnusable() {
        Workspace workspace = starter("implied-volatility");
        assertThat(workspace.command("explain", "--date", MAY).succeeded().out())
                .doesNotContain("no level");
        assertThat(edited(
                                "volatility",
                                "barred == false, days > 0,",
                                "barred == false, days > 9999,",
                                workspace::result)
                        .series())
                .isEmpty();
    }

    @Test
    void completeDataCanCountAsBroken() {
        Workspace workspace = starter("correlation");
        assertThat(workspace.result().correlations().orElseThrow().days())
                .anyMatch(day -> !Double.isNaN(day.historical()));
        assertThat(edited("correlation", "missing > allowed", "missing >= 0", workspace::result)
                        .correlations()
                        .orElseThrow()
                        .days())
                .allMatch(day -> Double.isNaN(day.historical()));
    }

    @Test
    void untrustedRefusesAnEditedShippedFile() {
        Workspace workspace = Workspace.standard(folder);
        workspace.run("--untrusted").succeeded();
        edited("schedule", "// When", "// Whenever", () -> workspace.run("--untrusted"))
                .refused("schedule.drl", "--untrusted refuses it");
    }

    @Test
    void aCopyOfAnEarlierReleasesFileStillRuns() {
        Workspace workspace =
                Workspace.standard(folder).replace("m.yaml", "par >= 100 million", "effective_maturity > 2035-01-01");
        String now = Shipped.RULES.read("derived").text();
        String earlier = now.replace("kind.bond;", "rules.eligibility;")
                .replace("AgencyRatings(", "Grades(")
                .replace("RepaymentDates(", "Life(");
        assertThat(edited("derived", now, earlier, () -> workspace.members("2024-01-31")))
                .containsExactly("B", "C");
    }
}
