package dev.indexwright.output.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.indexwright.DataCache;
import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.result.ProvenLevel;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.file.TableFile;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Workspace;
import dev.indexwright.text.Numbers;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** LibreOffice is skipped where it is absent, unless {@code -Dlibreoffice.required} is given. */
class WorkbookTest {

    private static final String VARIANTS = """
            format: 1
            extends: africa-sovereign
            variants:
              - {id: geared, type: leveraged, of: us-dollar, leverage: 2, rate: RATE}
              - {id: fee, type: decrement, of: us-dollar, fee: 1%}
              - {id: less, type: decrement, of: us-dollar, fee: 1%, method: subtract}
              - {id: points, type: decrement, of: us-dollar, points: 5}
              - {id: in-euros, type: currency, of: us-dollar, currency: EUR}
              - {id: hedged, type: hedged, of: us-dollar, currency: EUR, first_value_date: 2024-03-28, base: {date: 2024-06-20, value: 1000}}
              - {id: daily, type: hedged, of: us-dollar, currency: EUR, reset: daily}
              - {id: target, type: risk-control, of: us-dollar, rate: RATE, target_volatility: 5%, max_leverage: 150%, seed_days: 10, return: total}
            """;

    @TempDir
    Path folder;

    private final Map<String, List<ProvenLevel>> written = new LinkedHashMap<>();

    private List<ProvenLevel> write(Methodology methodology, RunRequest request, String day) {
        String name = written.size() + ".xlsx";
        written.put(name, Indexwright.writeWorkbook(methodology, request, LocalDate.parse(day), folder.resolve(name)));
        return written.get(name);
    }

    private void example(String name, String index, String day) {
        write(
                Indexwright.load(name),
                RunRequest.on(Path.of("examples", name)).indices(index.isEmpty() ? List.of() : List.of(index)),
                day);
    }

    private Workspace project(String template) {
        Cli.run("init", template, folder.resolve(template)).succeeded();
        return new Workspace(folder.resolve(template));
    }

    @Test
    @Tag("soak")
    void libreOfficeGivesOurLevelFromNothingForEveryKind() throws IOException, InterruptedException {
        example("national-amt-free-muni", "", "2024-06-03");
        example("africa-sovereign", "", "2024-05-15");
        example("marc-5", "", "2024-06-03");
        example("vix", "", "2024-06-26");
        example("credit-vix", "", "2024-06-26");
        example("vix-futures", "", "2024-06-03");
        example("commodity-futures", "", "2024-06-10");
        example("magnificent-7-correlation", "", "2024-06-26");
        write(
                Indexwright.load(new Workspace(folder)
                        .write("ranks.yaml", "format: 1\nextends: magnificent-7-correlation\nmethod: spearman\n")
                        .path("ranks.yaml")),
                RunRequest.on(Path.of("examples/magnificent-7-correlation")),
                "2024-06-26");
        for (String template : List.of(
                "largest-companies",
                "inflation-linked",
                "floating-rate",
                "liquid-investment-grade",
                "fixed-mix",
                "volatility-target")) {
            Workspace project = project(template);
            write(Indexwright.load(project.path("methodology.yaml")), project.request(), "2024-06-03");
        }
        Workspace variants = variants();
        Stream.of("geared", "fee", "less", "points", "in-euros", "hedged", "daily", "target")
                .forEach(id -> write(variants.methodology(), variants.request().indices(List.of(id)), "2024-06-04"));

        recalculate(UnaryOperator.identity());

        written.forEach((name, levels) -> assertThat(recalculated(name))
                .as(levels.toString())
                .zipSatisfy(
                        levels,
                        (level, ours) ->
                                assertThat(level).isCloseTo(ours.engine(), within(1e-10 * Math.abs(ours.engine())))));
    }

    private Workspace variants() throws IOException {
        Workspace workspace = new Workspace(folder.resolve("variants"))
                .write("m.yaml", VARIANTS)
                .write("data/series.csv", "date,RATE\n2023-01-02,5.3\n");
        try (Stream<Path> files = Files.list(Path.of("examples/africa-sovereign"))) {
            files.forEach(file -> workspace.write("data/" + file.getFileName(), Workspace.read(file)));
        }
        return workspace.write(
                "data/fx.csv",
                "date,currency,rate,forward_1m\n"
                        + CsvRows.read(Path.of("examples/africa-sovereign/fx.csv")).stream()
                                .map(row -> row.key("date", "currency", "rate").replace(' ', ',') + ","
                                        + 0.998 * row.number("rate") + "\n")
                                .collect(Collectors.joining()));
    }

    @Test
    void aChangedPriceMovesTheLevelAsAHandCalculationSays() throws IOException, InterruptedException {
        // A and B have accrued 0.46 by 1 February, and 0.47 a day later. A has three quarters of the index.
        Workspace workspace = Workspace.standard(folder.resolve("in"))
                .replace("data/prices.csv", "2024-02-02,A,100", "2024-02-02,A,100.125");
        write(workspace.methodology(), workspace.request(), "2024-02-02");
        double previous = workspace.result().series("ALL").on(LocalDate.of(2024, 2, 1));

        recalculate(xml -> xml.replace("<v>100.125</v>", "<v>104</v>"));

        assertThat(recalculated("0.xlsx").get(0))
                .isCloseTo(previous * (0.75 * 104.47 + 0.25 * 100.47) / 100.46, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "broad-corporate",
                "constrained-high-yield",
                "inflation-linked",
                "floating-rate",
                "world-government",
                "liquid-investment-grade",
                "largest-companies",
                "trend-filter",
                "treasury-note-futures"
            })
    @Tag("soak")
    void theFormulasGiveOurLevelOnEveryDayAroundARebalancing(String template) {
        Workspace project = project(template);
        Methodology methodology = Indexwright.load(project.path("methodology.yaml"));
        try (DataCache cache = new DataCache()) {
            RunRequest request = project.request()
                    .using(cache)
                    .indices(List.of(methodology.indices().get(0).id()));
            Set<LocalDate> days = Indexwright.run(methodology, request)
                    .series()
                    .get(0)
                    .levels()
                    .subMap(LocalDate.of(2024, 5, 29), LocalDate.of(2024, 6, 5))
                    .keySet();

            assertThat(days)
                    .hasSize(5)
                    .allSatisfy(day -> assertThat(write(methodology, request, day.toString()))
                            .allMatch(ProvenLevel::agrees));
        }
    }

    @Test
    void usersTextStaysText() {
        String issuer = "=HYPERLINK(1)<&_x0041_";
        Workspace workspace = Workspace.standard(folder).replace("data/bonds.csv", "Alpha", issuer);

        workspace
                .command("explain", "--date", "2024-02-02", "--workbook", folder.resolve("day.xlsx"))
                .succeeded();

        assertThat(rows(folder.resolve("day.xlsx"), "Inputs"))
                .anyMatch(row -> row.texts().contains(issuer));
        assertThat(parts(folder.resolve("day.xlsx")).get("xl/worksheets/sheet1.xml"))
                .doesNotContain("<f>");
    }

    @Test
    void aDayThatNothingLeadsToIsRefused() {
        Workspace workspace = Workspace.standard(folder);

        workspace
                .command("explain", "--date", "2024-01-31", "--workbook", folder.resolve("day.xlsx"))
                .refused("is the first day of index all");
        workspace
                .command("explain", "--date", "2024-02-02", "--workbook", folder.resolve("day.csv"))
                .refused("must end in .xlsx");
        assertThat(folder.resolve("day.xlsx")).doesNotExist();
    }

    private static Map<String, String> parts(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Map<String, String> parts = new LinkedHashMap<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
            return parts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes every saved value out of the formulas, makes an edit, and has LibreOffice save each workbook again. */
    private void recalculate(UnaryOperator<String> edit) throws IOException, InterruptedException {
        assumeTrue(
                Boolean.getBoolean("libreoffice.required")
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .anyMatch(path -> Files.isExecutable(Path.of(path, "soffice"))),
                "no LibreOffice");
        for (String name : written.keySet()) {
            Map<String, String> parts = parts(folder.resolve(name));
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
                for (Map.Entry<String, String> part : parts.entrySet()) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(edit.apply(part.getValue().replaceAll("</f><v>[^<]*</v>", "</f>"))
                            .getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        Process office = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        "soffice",
                                        "-env:UserInstallation="
                                                + folder.resolve("profile").toUri(),
                                        "--headless",
                                        "--convert-to",
                                        "xlsx",
                                        "--outdir",
                                        "again"),
                                written.keySet().stream())
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(office.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(office.waitFor()).as(said).isZero();
    }

    private List<Double> recalculated(String name) {
        return rows(folder.resolve("again").resolve(name), "Level").stream()
                .dropWhile(row -> !row.text(0).equals("Series"))
                .skip(1)
                .filter(row -> row.width() > 0)
                .map(row -> Numbers.decimal(row.text(1)))
                .toList();
    }

    private static List<Cells> rows(Path file, String sheet) {
        List<Cells> rows = new ArrayList<>();
        try (TableFile workbook =
                TableFile.open(file, file.toString(), Optional.empty(), Optional.empty(), bytes -> {})) {
            workbook.sheets().stream().filter(each -> each.name().equals(sheet)).forEach(each -> each.scan(rows::add));
        }
        return rows;
    }
}
