package dev.indexwright.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.kind.Tables;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.SavedForm;
import dev.indexwright.testing.Workspace;
import dev.indexwright.toy.ToyKind;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every table, and a methodology, mean the same however they were saved. */
class SavedFormsTest {

    private static final int ROWS_KEPT = 400;
    private static final List<String> EXAMPLES = List.of(
            "africa-sovereign/bonds",
            "africa-sovereign/prices",
            "africa-sovereign/fx",
            "africa-sovereign/redemptions",
            "africa-sovereign/committee",
            "national-amt-free-muni/members",
            "marc-5/series",
            "vix-futures/futures",
            "vix-futures/contracts",
            "vix/options",
            "vix/forwards",
            "magnificent-7-correlation/implied",
            "magnificent-7-correlation/assets");

    @TempDir
    Path folder;

    private List<String> clean(String table) {
        return Cli.run("inspect", "--data", folder, "--table", table)
                .succeeded()
                .out()
                .replace(' ', '_')
                .lines()
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void everyTableReadsTheSame(SavedForm form) throws IOException, SQLException {
        for (String example : EXAMPLES) {
            List<String> lines = Files.readAllLines(Path.of("examples", example + ".csv"));
            Files.write(
                    folder.resolve(example.replaceAll(".*/", "") + ".csv"),
                    lines.subList(0, Math.min(lines.size(), ROWS_KEPT)));
        }
        Files.writeString(folder.resolve("weights.csv"), "date,id,weight\n2024-01-15,A,0.625\n2024-02-20,B,0.25\n");
        Files.writeString(folder.resolve("coupons.csv"), "id,from,coupon\nA,2024-01-15,5.5\nB,2025-02-01,6\n");
        Files.writeString(
                folder.resolve("securities.csv"),
                "id,as_of,currency,sector\nA,2024-01-15,USD,Energy\nB,2024-02-20,EUR,Utilities\n");
        Files.writeString(
                folder.resolve("shares.csv"),
                "date,id,shares,float\n2024-01-15,A,1250000,0.85\n2024-02-20,B,40000,0.5\n");
        Files.writeString(
                folder.resolve("actions.csv"),
                "date,id,action,value\n2024-01-15,A,dividend,0.25\n2024-02-20,B,split,1.5\n");
        Files.writeString(folder.resolve("membership.csv"), "date,id,change\n2024-01-15,A,add\n2024-02-20,B,remove\n");
        Files.writeString(
                folder.resolve("redenominations.csv"),
                "date,currency,new_currency,factor\n2013-01-14,ZMK,ZMW,1000\n2023-01-13,HRK,EUR,7.5345\n");

        for (String table : Tables.names().stream()
                .filter(name -> !name.equals(ToyKind.MARBLES.name()))
                .toList()) {
            List<String> before = clean(table);
            form.save(folder.resolve(table + ".csv"));

            assertThat(clean(table)).as(table).hasSizeGreaterThan(1).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRunGivesTheSameBytes(SavedForm form) throws IOException, SQLException {
        Workspace workspace =
                Workspace.standard(folder).replace("data/prices.csv", "2024-02-15,A,100", "2024-02-15,A,101.25");
        workspace.run().succeeded();
        String levels = Workspace.read(workspace.path("out/levels.csv"));
        String constituents = Workspace.read(workspace.path("out/constituents.csv"));

        form.save(workspace.path("data/bonds.csv"));
        form.save(workspace.path("data/prices.csv"));
        workspace.run().succeeded();

        assertThat(workspace.path("out/levels.csv")).hasContent(levels);
        assertThat(workspace.path("out/constituents.csv")).hasContent(constituents);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void aMethodologyMayHaveAnyUsualEncodingLineEndsAndTabs(String encoding, boolean marked) throws IOException {
        Workspace workspace = Workspace.standard(folder);
        String text = Workspace.METHODOLOGY
                .replace("All bonds", "Côte d’Ivoire")
                .replace("par >= 100 million", "par\u00A0>= 100 million and issuer != ‘Beta’")
                .replace("  ", "\t")
                .replace("kind: ", "kind:\t");
        for (String lineEnd : List.of("\r\n", "\r")) {
            Files.writeString(
                    workspace.path("m.yaml"),
                    (marked ? "\uFEFF" : "") + text.replace("\n", lineEnd),
                    Charset.forName(encoding));

            assertThat(workspace.methodology().indices().get(0).name()).isEqualTo("Côte d’Ivoire");
            assertThat(workspace.members("2024-01-31")).containsExactly("A");
        }
    }

    @Test
    void tabsAreRefusedWhereTheirWidthChangesTheMeaning() {
        Workspace workspace =
                Workspace.standard(folder).write("data/data.yaml", "bonds:\n  defaults:\n\tfile: bonds.csv\n");

        workspace.run().refused("data.yaml:3:1: what this file means depends on how wide a tab is");
    }
}
