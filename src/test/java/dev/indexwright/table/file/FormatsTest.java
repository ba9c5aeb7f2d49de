package dev.indexwright.table.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.cli.Main;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks that are written here as XML, archives, and Parquet files that DuckDB writes. */
class FormatsTest {

    private static final String HEADER = row(1, text("date"), text("id"), text("price"));

    @TempDir
    Path folder;

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String row(int line, String... cells) {
        return "<row r='" + line + "'>" + String.join("", cells) + "</row>";
    }

    private void zip(String name, Map<String, String> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    /** In the strict form's namespaces. With empty styles, it has no such part. */
    private void workbook(String properties, String styles, String rows, String after) throws IOException {
        String main = "xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
        String links = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        Map<String, String> parts = new HashMap<>(Map.of(
                "xl/workbook.xml",
                        "<workbook %s xmlns:r='%s'>%s<sheets><sheet name='S' r:id='a'/></sheets></workbook>"
                                .formatted(main, links, properties),
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Type='%s/worksheet' Target='s.xml'/><Relationship Id='b' Type='%s/styles' Target='styles.xml'/></Relationships>"
                                .formatted(links, links),
                "xl/s.xml", "<worksheet %s><sheetData>%s</sheetData>%s</worksheet>".formatted(main, rows, after)));
        if (!styles.isEmpty()) {
            parts.put("xl/styles.xml", "<styleSheet %s>%s</styleSheet>".formatted(main, styles));
        }
        zip("prices.xlsx", parts);
    }

    private void parquet(String query, String name, String options) throws SQLException, IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = database.createStatement()) {
            statement.execute("COPY (%s) TO '%s' (FORMAT parquet%s)".formatted(query, folder.resolve(name), options));
        }
    }

    private Cli inspect(String table) {
        return Cli.run("inspect", "--data", folder, "--table", table);
    }

    private List<String> rows(String table) {
        return inspect(table).succeeded().out().lines().skip(1).toList();
    }

    @Test
    void aCellsOwnFormatCountsAndNoConditionalOne() throws IOException {
        workbook(
                "",
                "<numFmts><numFmt numFmtId='164' formatCode='0.00'/></numFmts><cellXfs><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs><dxfs><dxf><numFmt numFmtId='164' formatCode='0.0%'/></dxf></dxfs>",
                HEADER + row(2, "<c s='0'><v>45379</v></c>", text("A"), "<c s='1'><v>99.2</v></c>"),
                "");

        assertThat(rows("prices")).containsExactly("2024-03-28,A,99.2");
    }

    @Test
    void formulasGiveTheirSavedValuesInAWorkbookWithoutStyles() throws IOException {
        workbook(
                "",
                "",
                HEADER
                        + row(
                                2,
                                "<c t='d'><v>2024-03-28T00:00:00</v></c>",
                                text("A_x000D_"),
                                "<c><f t='shared' si='0' ref='C2:C3'>1+1</f><v>2</v></c>")
                        + row(3, text("2024-03-28"), text("B"), "<c><f t='shared' si='0'/><v>3</v></c>")
                        + row(4, text("2024-03-28"), text("C"), "<c><f t='array' ref='C4'>SUM(1)</f><v>4</v></c>"),
                "");

        assertThat(rows("prices")).containsExactly("2024-03-28,A,2", "2024-03-28,B,3", "2024-03-28,C,4");
    }

    @Test
    void aFormulaThatNoProgramHasWorkedOutIsNoZero() throws IOException {
        workbook(
                "<calcPr fullCalcOnLoad='1'/>",
                "",
                HEADER + row(2, text("2024-03-28"), text("A"), "<c><f>99+1</f><v>0</v></c>"),
                "");

        inspect("prices").refused("'=99+1' is not a number", "open the file in a spreadsheet");
    }

    @Test
    void mergedCellsAreFilledDown() throws IOException {
        workbook(
                "",
                "",
                HEADER
                        + row(2, text("2024-03-28"), text("A"), "<c><v>1</v></c>")
                        + row(3, "<c/>", text("B"), "<c><v>2</v></c>"),
                "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>");

        assertThat(rows("prices")).containsExactly("2024-03-28,A,1", "2024-03-28,B,2");
    }

    @Test
    void aBareSerialIsCountedAsItsWorkbookCounts() throws IOException {
        // 45,379 from 1900 is 43,917 from 1904.
        workbook(
                "<workbookPr date1904='1'/>",
                "",
                HEADER + row(2, "<c><v>43917</v></c>", text("A"), "<c><v>1</v></c>"),
                "");

        assertThat(rows("prices")).containsExactly("2024-03-28,A,1");
        assertThat(inspect("prices").err()).contains("counted from 1904");
    }

    @Test
    void anArchiveOfOneTableReadsAndOneOfTwoDoesNot() throws IOException {
        new Workspace(folder).write("data.yaml", "fx: {file: eurofxref-hist.zip, base: EUR}");
        zip(
                "eurofxref-hist.zip",
                Map.of("eurofxref-hist.csv", "Date,USD,JPY,\n2024-03-28,1.25,150,\n", "README.txt", "Invented."));
        assertThat(rows("fx")).containsExactly("2024-03-28,EUR,0.8", "2024-03-28,JPY,120");

        zip("eurofxref-hist.zip", Map.of("a.csv", "", "b.csv", ""));
        inspect("fx").refused("eurofxref-hist.zip", "must then hold exactly one table");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"uncompressed", "snappy", "gzip", "zstd", "brotli", "lz4_raw", "snappy, PARQUET_VERSION v2"})
    void parquetOfEveryPackingInSeveralGroups(String packing) throws SQLException, IOException {
        parquet(
                "SELECT DATE '2024-01-01' + (n % 5)::INT AS date, 'B' || (n // 5) AS id, CASE WHEN n % 7 > 0 THEN n / 8 END AS price FROM range(5000) t(n)",
                "prices.parquet", ", ROW_GROUP_SIZE 2048, COMPRESSION " + packing);

        assertThat(rows("prices"))
                .isEqualTo(IntStream.range(0, 5000)
                        .filter(n -> n % 7 > 0)
                        .mapToObj(n -> "2024-01-0" + (1 + n % 5) + ",B" + n / 5 + ","
                                + BigDecimal.valueOf(n * 125L, 3)
                                        .stripTrailingZeros()
                                        .toPlainString())
                        .toList());
    }

    @Test
    void parquetTypesReadAsWhatTheyStandFor() throws SQLException, IOException {
        parquet(
                "SELECT 'A' AS id, [1, 2] AS other, 4.1::FLOAT AS coupon, TIMESTAMP '2030-03-07' AS maturity, 123456789012345678901.5::DECIMAL(30, 1) / 1e12 AS par, encode('Côte d''Ivoire') AS issuer, 101.25::DECIMAL(25, 4) AS call_price",
                "bonds.parquet",
                "");

        assertThat(inspect("bonds").succeeded().out())
                .contains("A,4.1,2030-03-07,123456789.012345", "Côte d'Ivoire", "101.25");
    }

    @Test
    void aPartitionFolderOnlySuppliesWhatTheFileLacks() throws SQLException, IOException {
        parquet("SELECT 'A' AS id, 99 AS price", "prices.parquet/id=Z/date=2024-03-28/part-0.snappy.parquet", "");
        new Workspace(folder).write("prices.parquet/_SUCCESS", "");

        assertThat(rows("prices")).containsExactly("2024-03-28,A,99");
    }

    @Test
    void parquetThatIsCutShortIsRefused() throws SQLException, IOException {
        parquet("SELECT DATE '2024-03-28' AS date, 'A' AS id, 99 AS price", "prices.parquet", "");
        byte[] bytes = Files.readAllBytes(folder.resolve("prices.parquet"));
        Files.write(folder.resolve("prices.parquet"), Arrays.copyOf(bytes, bytes.length - 9));

        inspect("prices").refused("prices.parquet: cannot be read as Parquet");
    }

    @Test
    void theLimitsHoldInASmallHeap() throws IOException, SQLException, InterruptedException {
        String huge = "x".repeat(30_000_000);
        new Workspace(folder)
                .write("bonds.json", "[{\"id\": \"" + huge + "\"}]")
                .write("coupons.xml", "<a><b id='" + huge + "'/></a>")
                .write("members.json", "[".repeat(100_000))
                .write("redemptions.xml", "<a>".repeat(100_000))
                .write("marks.db", "")
                .write("data.yaml", "series: {database: 'jdbc:sqlite:marks.db', query: 'select zeroblob(900000000)'}");
        zip("fx.zip", Map.of("fx.csv", huge));
        parquet("SELECT repeat('x', 70000000) AS id", "prices.parquet", "");

        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "inspect",
                        "--data",
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        new Cli(process.waitFor(), "", said)
                .refused(
                        "bonds.json: cannot be read: it is past the limits",
                        "coupons.xml: cannot be read: a cell is longer than the limit",
                        "members.json: cannot be read: it is past the limits",
                        "redemptions.xml: cannot be read: its XML is nested deeper",
                        "fx.zip: cannot be read: it unpacks to more than 200 times",
                        "its pages are over the limit of 64 MB",
                        "too big");
    }
}
