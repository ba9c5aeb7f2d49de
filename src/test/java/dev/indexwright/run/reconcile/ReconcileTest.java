package dev.indexwright.run.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.ReconcileRequest;
import dev.indexwright.RunRequest;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.Reconciliation.Cause.Type;
import dev.indexwright.run.RunSeries;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Reference;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The official side is the same index on other data, or under other rules. */
class ReconcileTest {

    @TempDir
    Path folder;

    private Workspace ours;
    private Workspace theirs;

    @BeforeEach
    void makeBothSides() {
        ours = Workspace.standard(folder.resolve("ours"));
        theirs = Workspace.standard(folder.resolve("theirs"));
    }

    private Cli reconcile(Path levels, Object... more) {
        return ours.command(
                "reconcile",
                Stream.concat(Stream.of("--against", levels, "--out", ours.path("out")), Arrays.stream(more))
                        .toArray());
    }

    private Path theirLevels() {
        theirs.run().succeeded();
        return theirs.path("out/levels.csv");
    }

    private Path official(String header, Function<Map.Entry<LocalDate, Double>, String> line) {
        return theirs.write(
                        "official.csv",
                        header + "\n"
                                + theirs.result().series("ALL").levels().entrySet().stream()
                                        .map(line)
                                        .collect(Collectors.joining("\n")))
                .path("official.csv");
    }

    private static String rounded(Map.Entry<LocalDate, Double> day, double factor) {
        return String.format(Locale.ROOT, "%s,%.2f", day.getKey(), factor * day.getValue());
    }

    private Reconciliation.Series series(ReconcileRequest request) {
        return Indexwright.reconcile(ours.methodology(), ours.request(), request)
                .series()
                .get(0);
    }

    @Test
    void anotherBaseAndTwoDecimalsAgreeUntilTheToleranceIsNarrowed() {
        Path levels = official("Date,ALL", day -> rounded(day, 12.5));

        assertThat(reconcile(levels).succeeded().out()).contains("Our levels agree");
        // Half a cent on each of two levels of 1,250.
        assertThat(ours.output("gaps.csv").get(0).number("tolerance_bp")).isCloseTo(0.08, within(1e-4));
        assertThat(reconcile(levels, "--tolerance", 0.001).exit()).isEqualTo(1);
    }

    @Test
    void aBreakIsNamedWithItsSizeAndItsReversal() {
        Stream.of(ours, theirs)
                .forEach(side -> side.replace("data/prices.csv", "2024-02-02,B,100", "2024-02-02,B,100.01"));
        theirs.replace("data/prices.csv", "2024-02-02,A,100", "2024-02-02,A,99");

        Cli result = reconcile(theirLevels());

        assertThat(result.exit()).isEqualTo(1);
        assertThat(ours.output("breaks.csv"))
                .extracting(row -> row.key("date", "reversed_on", "reverses", "cause"))
                .containsExactly("2024-02-02 2024-02-05  unknown", "2024-02-05  2024-02-02 unknown");
        // A point of price, on three quarters of an index whose dirty prices are 100.46.
        assertThat(ours.output("breaks.csv").get(0).number("gap_bp")).isCloseTo(1e4 * 0.75 / 100.46, within(1e-6));
        assertThat(result.out()).contains("levels alone cannot tell", "A wrong price on the official side");
        assertThat(Workspace.read(ours.path("out/report.html"))).contains("reversed by 2024-02-05");
    }

    @Test
    void aDriftThatNoSingleDayShowsIsFound() {
        Path levels = official(
                "Date,ALL", day -> rounded(day, 1 - 0.1e-4 * day.getKey().getDayOfYear() * 2));

        assertThat(series(ReconcileRequest.against(levels).within(1.2))).satisfies(series -> {
            assertThat(series.breaks()).isEmpty();
            assertThat(series.agrees()).isFalse();
            assertThat(series.causes().get(0).type()).isEqualTo(Type.DRIFT);
        });
    }

    @Test
    void aPriceReturnUnderTheTotalReturnsTickerIsToldSo() {
        assertThat(series(ReconcileRequest.against(official("Date,ALL", day -> day.getKey() + ",100.0000")))
                        .causes()
                        .get(0)
                        .evidence())
                .contains("follow our price return");
    }

    @Test
    void whatCannotBeComparedGivesBothSidesTickersAndDates() {
        Path levels = official("Date,OTHER,MORE", day -> rounded(day, 1) + ",5");

        reconcile(levels)
                .refused(
                        "no official series has one of our tickers",
                        "ours: ALL, from 2024-01-31 to 2024-04-30",
                        "official: OTHER, MORE, from 2024-01-31");
        assertThat(reconcile(levels, "--format", "json").out()).contains("\"status\": \"error\"");
        assertThat(ours.path("out")).doesNotExist();
        reconcile(levels, "--match", "OTHER=ALL").succeeded();
        reconcile(theirs.write("old.csv", "date,ALL\n2020-01-02,1\n2020-01-03,2\n")
                        .path("old.csv"))
                .refused("no two dates in common", "from 2020-01-02 to 2020-01-03");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Close", "All bonds", "All bonds (TR)", "all"})
    void aSeriesIsAlsoKnownByNameOrByBeingTheOnlyOne(String title) {
        assertThat(reconcile(official("Effective date," + title, day -> rounded(day, 1)), "--format", "json")
                        .succeeded()
                        .out())
                .contains("\"agrees\": true");
    }

    @Test
    void anSAndPExportIsRead() {
        reconcile(Reference.path("data/layouts/spdji_PerformanceGraphExport_a.xls"))
                .refused("official: S&P");
    }

    @Test
    void theConstituentsSplitTheGapAndOurRuleExplainsAMissingName() {
        // They hold C, of 50 million in 450. It gains two points on 15 February, and keeps them.
        theirs.replace("m.yaml", "100 million", "10 million");
        Stream.of(ours, theirs)
                .forEach(side -> side.write(
                        "data/prices.csv",
                        Workspace.read(side.path("data/prices.csv"))
                                .replaceAll("(?m)^(2024-02-(?:1[5-9]|2.)|2024-0[34]-..),C,100$", "$1,C,102")));
        Path levels = theirLevels();

        Reconciliation.Split split = series(
                        ReconcileRequest.against(levels).withConstituents(theirs.path("out/constituents.csv")))
                .split()
                .orElseThrow();

        assertThat(split.days())
                .filteredOn(day -> day.date().equals(LocalDate.of(2024, 2, 15)))
                .singleElement()
                .satisfies(day ->
                        assertThat(day.effects().membership()).isCloseTo(-1e4 * 50 / 450 * 2 / 100.59, within(1e-6)));
        assertThat(split.days())
                .hasSize(64)
                .allSatisfy(day ->
                        assertThat(day.effects().sum()).isCloseTo(day.effects().membership(), within(1e-7)));
        assertThat(split.oneSided())
                .hasSize(3)
                .allSatisfy(name -> assertThat(name.id() + " " + name.rule() + " " + name.detail())
                        .startsWith("C minimum-par")
                        .contains("50,000,000"));
    }

    @Test
    void aNameThatWeAloneHoldAndOneThatWeDoNotKnowAreExplained() {
        theirs.write("members.csv", "Date,ISIN,Weight (%)\n2024-02-29,A,90\n2024-02-29,Z,10\n");

        reconcile(theirLevels(), "--against-constituents", theirs.path("members.csv"))
                .succeeded();

        assertThat(ours.output("membership.csv"))
                .extracting(row -> row.key("id", "held_by", "rule", "detail"))
                .satisfiesExactly(
                        b -> assertThat(b).startsWith("B ours  it passes every rule (minimum-par"),
                        z -> assertThat(z).isEqualTo("Z official built-in:known it is not in our bonds table"));
    }

    /** The closing file of a ledger has one day's weights and returns. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prices.csv | 2024-02-02,B,100 | 2024-02-02,B,101 | price
            bonds.csv  | B,Beta,EUR,3.6   | B,Beta,EUR,7.2   | income
            fx.csv     | 2024-02-02,EUR,1 | 2024-02-02,EUR,0.98 | currency
            bonds.csv  | 2030-06-15,300   | 2030-06-15,600   | weight
            """)
    void eachKindOfDifferenceGoesToItsOwnPart(String file, String ourText, String theirText, String part) {
        Stream.of(ours, theirs)
                .forEach(side -> side.replace("data/bonds.csv", "Beta,USD", "Beta,EUR")
                        .replace("data/prices.csv", "2024-02-02,A,100", "2024-02-02,A,100.001")
                        .write("data/fx.csv", "date,currency,rate\n2024-01-01,EUR,1\n2024-02-02,EUR,1\n"));
        theirs.replace("data/" + file, ourText, theirText)
                .post("publish", "2024-02-02", "--out", theirs.path("day"))
                .succeeded();

        Cli result = reconcile(
                theirLevels(),
                "--against-constituents",
                theirs.path("day/constituents-close.csv"),
                "--to",
                "2024-02-02");

        assertThat(result.exit()).as(result.err()).isEqualTo(1);
        assertThat(ours.output("split.csv")).singleElement().satisfies(day -> {
            assertThat(day.number(part + "_bp")).isCloseTo(day.number("gap_bp"), withinPercentage(1));
            assertThat(day.number("other_bp")).isCloseTo(0, within(1e-8));
        });
    }

    @Test
    void dailyClosesNameTheSecurityWhoseOfficialPriceDiffers() {
        theirs.replace("data/prices.csv", "2024-02-02,B,100", "2024-02-02,B,99")
                .write(
                        "members.csv",
                        "date,id,par,price\n"
                                + Stream.of("01", "02", "05")
                                        .map(day -> "2024-02-%s,A,300,100\n2024-02-%1$s,B,100,%s\n"
                                                .formatted(day, day.equals("02") ? 99 : 100))
                                        .collect(Collectors.joining()));

        Reconciliation.Series series =
                series(ReconcileRequest.against(theirLevels()).withConstituents(theirs.path("members.csv")));

        assertThat(series.causes().get(0))
                .extracting(Reconciliation.Cause::type, Reconciliation.Cause::id)
                .containsExactly(Type.PRICE, "B");
        assertThat(series.split().orElseThrow().days())
                .allSatisfy(day -> assertThat(day.effects().other()).isCloseTo(0, within(1e-8)));
    }

    @ParameterizedTest
    @CsvSource({
        "largest-companies, constituents.csv",
        "world-government, constituents.csv",
        "fixed-mix, exposures.csv",
        "treasury-note-futures, holdings.csv"
    })
    void anIndexAgainstItsOwnConstituentsHasNoPartAndNoNameOnOneSide(String template, String file) {
        Workspace project = new Workspace(folder.resolve("project"));
        Cli.run("init", template, project.root()).succeeded();
        Methodology methodology = Indexwright.load(project.path("methodology.yaml"));
        Indexwright.run(methodology, project.request().writingTo(project.path("out")));

        Reconciliation.Series series = Indexwright.reconcile(
                        methodology,
                        project.request(),
                        ReconcileRequest.against(project.path("out/levels.csv"))
                                .withConstituents(project.path("out/" + file)))
                .series()
                .get(0);

        assertThat(series.split().orElseThrow().days()).hasSameSizeAs(series.days());
        assertThat(series.split().orElseThrow().names()).isEmpty();
        assertThat(series.split().orElseThrow().oneSided()).isEmpty();
    }

    @Test
    void tryingTheAssumptionsRanksTheTrueOneFirst() {
        Stream.of(ours, theirs)
                .forEach(side -> side.replace("data/bonds.csv", "2030-06-15", "2030-02-15")
                        .replace("data/prices.csv", "2024-02-20,B,100", "2024-02-20,B,103"));
        theirs.append("m.yaml", "cash: hold\n");
        ours.append("m.yaml", """
                assumptions:
                  - id: size
                    says: The minimum is 100 million.
                    alternatives: [{rules: [{id: minimum-par, says: Any size., require: par > 0}]}, {calendar: none}]
                  - {id: cash, says: Cash is reinvested., setting: cash}
                  - {id: words, says: Nothing to try.}
                """);

        Cli result = reconcile(theirLevels(), "--try");

        assertThat(ours.output("trials.csv").get(0).key("assumption", "change", "closes", "breaks"))
                .isEqualTo("cash cash: hold 1 0");
        assertThat(ours.output("trials.csv"))
                .extracting(row -> row.text("change"))
                .contains("rules > minimum-par > require: par > 0", "calendar: none");
        assertThat(result.out()).contains("no other value to try", ": words.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"marc-5", "vix", "vix-futures", "magnificent-7-correlation", "africa-sovereign"})
    void everyKindAgreesWithItsOwnLevelsAndSeesABreak(String name) {
        Methodology methodology = Indexwright.load(name);
        RunRequest request = RunRequest.on(Path.of("examples", name))
                .indices(List.of(methodology.indices().get(0).id()));
        LevelSeries own =
                RunSeries.headlines(Indexwright.run(methodology, request)).get(0);
        LocalDate day = own.levels().lowerKey(own.levels().lastKey());
        theirs.write(
                "official.csv",
                "date,level\n"
                        + own.levels().entrySet().stream()
                                .map(each -> each.getKey() + ","
                                        + each.getValue() * (each.getKey().equals(day) ? 1.01 : 1) + "\n")
                                .collect(Collectors.joining()));

        Reconciliation result =
                Indexwright.reconcile(methodology, request, ReconcileRequest.against(theirs.path("official.csv")));

        assertThat(result.series().get(0).breaks())
                .extracting(Reconciliation.Break::date)
                .startsWith(day)
                .hasSizeBetween(1, 2);
    }
}
