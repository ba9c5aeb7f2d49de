package dev.indexwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.kind.Starter;
import dev.indexwright.result.IndexInfo;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the manual shows. */
class DocumentationTest {

    @TempDir
    Path folder;

    private static List<String> blocks(String page, String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Workspace.read(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    static Stream<String> wholeMethodologies() {
        return Stream.of("methodology", "formulas", "weighting", "schedules", "risk-control", "variants", "upgrading")
                .flatMap(page -> blocks("docs/" + page + ".md", "yaml").stream())
                .filter(block -> block.startsWith("format: 1"));
    }

    @ParameterizedTest
    @MethodSource("wholeMethodologies")
    void eachWholeMethodologyRunsOnAnExample(String yaml) {
        Workspace workspace = new Workspace(folder).write("m.yaml", yaml);
        String family = yaml.contains("africa")
                ? "africa-sovereign"
                : yaml.contains("kind: bond") || yaml.contains("muni") ? "national-amt-free-muni" : "marc-5";

        RunResult result = Indexwright.run(workspace.methodology(), RunRequest.on(Path.of("examples", family)));

        assertThat(result.series().stream().map(LevelSeries::index).distinct())
                .containsExactlyElementsOf(workspace.methodology().indices().stream()
                        .map(IndexInfo::id)
                        .toList());
        assertThat(result.compositions())
                .noneMatch(index -> index.constituents().isEmpty());
    }

    @Test
    void theEquityPagesMethodologyRunsOnTheSample() {
        Workspace workspace = new Workspace(folder)
                .write("m.yaml", blocks("docs/equities.md", "yaml").get(0));
        Cli.run("sample", "equity", "--out", workspace.path("data"), "--size", 80)
                .succeeded();
        assertThat(workspace.result().compositions().get(0).constituents()).hasSize(50);
    }

    @ParameterizedTest
    @CsvSource({"futures, futures", "strategies, strategy"})
    void aKindsFirstMethodologyRunsOnItsSample(String page, String kind) {
        Workspace workspace = new Workspace(folder)
                .write("m.yaml", blocks("docs/" + page + ".md", "yaml").get(0));
        Cli.run("sample", kind, "--out", workspace.path("data")).succeeded();

        assertThat(workspace.result().allocations()).hasSizeGreaterThan(40);
    }

    @Test
    void theBondConventionsPagesMethodologyRunsOnTheSample() {
        Workspace workspace = new Workspace(folder)
                .write("m.yaml", blocks("docs/bond-conventions.md", "yaml").get(0));
        Cli.run("sample", "global-bonds", "--out", workspace.path("data"), "--size", 40)
                .succeeded();

        assertThat(workspace
                        .command("explain", "--date", "2024-06-04")
                        .succeeded()
                        .out())
                .contains("index ratio", "coupon rate");
    }

    @Test
    void theWalkthroughsSettingsReadItsWorkbook() throws IOException {
        Workspace workspace = new Workspace(folder)
                .write("m.yaml", Starter.methodology("bond").text())
                .write("data/data.yaml", blocks("docs/own-data.md", "yaml").get(0));
        Files.copy(Path.of("examples/desk-export.xlsx"), workspace.path("data/desk-export.xlsx"));

        // These four are rated BB+.
        assertThat(workspace.members("2024-03-28"))
                .hasSizeGreaterThan(10)
                .doesNotContain("EX0011", "EX0012", "EX0023", "EX0024");
    }

    @Test
    void theRecipeForTwoSizesLetsAMemberStayWhereANewcomerCannotJoin() {
        String recipe =
                recipes().filter(each -> each.contains("to stay")).findFirst().orElseThrow();
        Workspace workspace = Workspace.standard(folder)
                .write(
                        "m.yaml",
                        Workspace.METHODOLOGY.replaceFirst(
                                "(?s)rules:.*?(?=indices)", Matcher.quoteReplacement(recipe)))
                .replace("data/bonds.csv", ",100000000", ",80000000")
                .replace("data/bonds.csv", ",50000000", ",80000000")
                .write("data/members.csv", "id\nB\n");

        assertThat(workspace.members("2024-01-31")).containsExactly("A", "B");
    }

    static Stream<String> recipes() {
        return blocks("docs/recipes.md", "yaml").stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void eachRecipeRunsAndChangesTheIndex(String recipe) {
        Workspace workspace = new Workspace(folder)
                .write("base.yaml", blocks("docs/recipes.md", "yaml").get(0))
                .write("m.yaml", "format: 1\nextends: base.yaml\n" + recipe);
        RunRequest request = RunRequest.on(Path.of("examples/national-amt-free-muni"));
        RunResult result = Indexwright.run(workspace.methodology(), request);
        LocalDate last = LocalDate.of(2024, 6, 28);

        assertThat(Indexwright.validate(workspace.methodology())).isEmpty();
        assertThat(result.stopped()).isEmpty();
        assertThat(result.statistics()).allMatch(row -> row.count() > 10);
        assertThat(result.series("RECIPE").on(last))
                .isNotCloseTo(
                        Indexwright.run(Indexwright.load(workspace.path("base.yaml")), request)
                                .series("RECIPE")
                                .on(last),
                        within(1e-6));
    }

    @Test
    void theMatrixExampleReadsOneOfOurOwnLevelsFiles() {
        Cli.run(
                        "run",
                        "credit-vix",
                        "--data",
                        "examples/credit-vix",
                        "--out",
                        folder.resolve("series"),
                        "--write",
                        "levels")
                .succeeded();
        Cli.run("run", "examples/correlation-matrix.yaml", "--data", folder, "--out", folder.resolve("out"))
                .succeeded();

        List<CsvRows.Line> levels = CsvRows.read(folder.resolve("series/levels.csv"));
        Function<String, double[]> changes = ticker -> {
            double[] closes = levels.stream()
                    .filter(row -> row.text("ticker").equals(ticker))
                    .mapToDouble(row -> row.number("level"))
                    .toArray();
            return IntStream.range(1, closes.length)
                    .mapToDouble(day -> closes[day] / closes[day - 1] - 1)
                    .toArray();
        };
        assertThat(CsvRows.read(folder.resolve("out/correlations.csv")))
                .hasSize(6)
                .first()
                .satisfies(row -> assertThat(row.number("historical"))
                        .isCloseTo(
                                100
                                        * new PearsonsCorrelation()
                                                .correlation(changes.apply("VIXIG"), changes.apply("VIXHY")),
                                within(1e-9)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/exports.md",
                "docs/comparing.md",
                "docs/scenarios.md",
                "docs/operations.md",
                "docs/warnings.md",
                "docs/equities.md",
                "docs/futures.md",
                "docs/strategies.md",
                "docs/templates.md"
            })
    void thePagesCommandsSucceed(String page) {
        List<String> commands = blocks(page, "sh").stream()
                .flatMap(String::lines)
                .filter(line -> line.startsWith("./indexwright "))
                .toList();

        assertThat(commands)
                .isNotEmpty()
                .allSatisfy(command -> Cli.run(Arrays.stream(command.split(" ", -1))
                                .skip(1)
                                .map(word -> word.matches("out(/.*)?") ? folder.resolve(word) : word)
                                .toArray())
                        .succeeded());
    }

    @Test
    void theReconciliationWalkthroughEndsAtTheMistypedPrice() throws IOException {
        Workspace desk = new Workspace(folder);
        try (Stream<Path> files = Files.list(Path.of("examples/national-amt-free-muni"))) {
            files.forEach(file -> desk.write(file.getFileName().toString(), Workspace.read(file)));
        }
        Supplier<Cli> reconcile = () -> Cli.run(
                "reconcile", "national-amt-free-muni", "--data", folder, "--against", "examples/official-levels.csv");
        reconcile.get().succeeded();

        desk.replace("prices.csv", "2024-05-14,M00156,99.909", "2024-05-14,M00156,98.909");

        assertThat(reconcile.get().out().replaceAll("\\s+", " "))
                .contains(blocks("docs/reconciling.md", "text").get(0).strip().replaceAll("\\s+", " "));
    }
}
