package dev.indexwright.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The whole way, in the browser, from an analyst's own workbook to the papers for a committee. */
class CommitteePaperTest {
    @TempDir
    Path folder;

    /** The bonds pay no coupon. Alpha is 300 million and goes from 100 to 102, Beta is 100 million and goes to 98, and Gamma is too small. */
    private Path workbook() throws IOException {
        Path file = folder.resolve("Desk export.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            fill(book.newWorksheet("Holdings"), """
        ISIN,Issuer,Sector,Coupon,Coupon type,Frequency,Day count,Issue date,Maturity,Size (k),Moody's
        A,Alpha,Water works,0,zero,2,30/360,2020-06-15,2030-06-15,300000,Aa2
        B,<b>Beta,Transit,0,zero,2,30/360,2020-06-15,2040-06-15,100000,A1
        C,Gamma,Transit,0,zero,2,30/360,2020-06-15,2035-06-15,10000,A1
        """);
            fill(
                    book.newWorksheet("Prices"),
                    "Date,ISIN,Mark\n"
                            + LocalDate.of(2023, 12, 20)
                                    .datesUntil(LocalDate.of(2024, 1, 6))
                                    .map(day -> (day.getYear() > 2023
                                                    ? "@,A,102\n@,B,98\n@,C,100\n"
                                                    : "@,A,100\n@,B,100\n@,C,100\n")
                                            .replace("@", day.toString()))
                                    .collect(Collectors.joining()));
        }
        return file;
    }

    private static void fill(Worksheet sheet, String csv) {
        List<List<String>> rows =
                csv.lines().map(line -> List.of(line.split(",", -1))).toList();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String cell = rows.get(row).get(column);
                if (cell.matches("\\d+")) {
                    sheet.value(row, column, Integer.parseInt(cell));
                } else {
                    sheet.value(row, column, cell);
                }
            }
        }
    }

    @Test
    void fromADroppedWorkbookToADownloadedReportAndAConsultation() throws IOException {
        Workspace project = new Workspace(Files.createDirectory(folder.resolve("project")));
        Path downloads = Files.createDirectory(folder.resolve("downloads"));
        try (Browser browser = new Browser(downloads);
                Workbench workbench = new Workbench(project.root(), 0)) {
            browser.open(workbench.link());
            browser.click("#first");
            browser.click("#confirm");
            browser.await("#view", "Latest levels");
            assertThat(browser.count("#invented[hidden]")).isZero();

            browser.drop(workbook());
            browser.await("#question", "is invented");
            browser.click("#confirm");
            settleTheColumns(browser);

            // 75% of the index gains 2%, and 25% loses 2%.
            browser.await("#view", "2024-01-05 101.000");
            assertThat(Workspace.read(project.path("my-index/my-data/data.yaml")))
                    .contains("sheet: Holdings", "par: Size (k)", "par: 1000", "price: Mark");
            browser.click("#download-report");
            assertThat(browser.downloaded(downloads.resolve("my-bond-index-report.html")))
                    .contains("101.000", "Water works", "&lt;b&gt;Beta")
                    .doesNotContain("<b>Beta", "is invented");

            browser.click("#download-rule-book");
            assertThat(browser.downloaded(downloads.resolve("my-bond-index-rule-book.html")))
                    .contains("the par is at least 25 million", "Scenario");

            browser.select("par >= 25 million");
            browser.type("sector = 'W");
            browser.await(".CodeMirror-hint-active", "Water works");
            browser.type(Keys.ENTER);
            browser.await("#headline", "0 enter, 1 leave");
            browser.click("#tab-effect");
            browser.click("#propose");
            assertThat(browser.downloaded(downloads.resolve("methodology-after-2024-01-05-consultation.html")))
                    .contains("after the close of 2024-01-05", "2.000% in place of 1.000%");
            assertThat(Workspace.read(project.path("my-index/methodology-after-2024-01-05.yaml")))
                    .contains("extends: methodology.yaml", "after: 2024-01-05", "sector = 'Water works'");

            browser.click("#save-as");
            browser.click("#confirm");
            browser.await("#file", "methodology-copy.yaml");
            browser.await("#view", "Nothing to compare");
            assertThat(Workspace.read(project.path("my-index/methodology-copy.yaml")))
                    .contains("Water works");
            assertThat(Workspace.read(project.path("my-index/methodology.yaml")))
                    .contains("par >= 25 million");
            assertThat(browser.errors()).isEmpty();
        }
    }

    private static void settleTheColumns(Browser browser) {
        browser.await("#entry-bonds-0", "par needed");
        browser.choose("#bonds-0-par", "Size (k)");
        browser.choose("#bonds-0-par-scale", "× 1,000");
        browser.await("#entry-bonds-0", "300,000,000");
        browser.choose("#bonds-0-currency", "One value for every row…");
        browser.type("USD", Keys.ENTER);
        browser.await("#entry-bonds-0", "default USD");
        browser.choose("#prices-0-price", "Mark");
        browser.await("#entry-prices-0", "100 · 100 · 100");
        browser.click("#save-data");
    }

    @Test
    void theLedgerAndAReconciliationHaveTabs() {
        Workspace project = Workspace.standard(folder)
                .write("official/levels.csv", "date,ALL\n2024-01-31,100.00\n2024-02-01,100.01\n2024-02-02,101.02\n");
        project.command("publish", "--ledger", project.path("m.ledger"), "--to", "2024-02-02", "--by", "night shift")
                .succeeded();
        try (Browser browser = new Browser();
                Workbench workbench = new Workbench(folder, 0)) {
            browser.open(workbench.link());
            browser.await("#view", "Latest levels");
            browser.click("#tab-ledger");
            // Two days' interest at 3.6%, on a dirty price of 100.46.
            assertThat(browser.await("#view", "ALL 2024-02-02 100.010")).contains("publish", "night shift");

            browser.click("#tab-reconcile");
            browser.choose("#official-against", "official/levels.csv");
            browser.click("#run-reconcile:enabled");
            assertThat(browser.await("#view", "Our levels differ from the official ones."))
                    .contains("2024-02-02 −");
            assertThat(browser.errors()).isEmpty();
        }
    }
}
