package dev.indexwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.result.Comparison;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.Statistics;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataCacheTest {

    @TempDir
    Path folder;

    @Test
    void aWarmRunReadsNothingAgainAndWritesTheSameBytes() {
        Methodology africa = Indexwright.load("africa-sovereign");
        RunRequest request = RunRequest.on(Path.of("examples/africa-sovereign"));
        Set<String> stages = new HashSet<>();
        RunListener listener = new RunListener() {
            @Override
            public void progressed(String stage, long done, long total) {
                stages.add(stage);
            }
        };
        Indexwright.run(africa, request.writingTo(folder.resolve("cold")).listening(listener));
        assertThat(stages).contains("Reading prices");
        stages.clear();

        try (DataCache cache = new DataCache()) {
            Indexwright.run(africa, request.using(cache).to(LocalDate.of(2024, 4, 15)));
            Indexwright.run(
                    africa,
                    request.using(cache).writingTo(folder.resolve("warm")).listening(listener));
        }

        assertThat(stages).doesNotContain("Reading prices", "Reading bonds");
        assertThat(folder.resolve("cold").toFile().list())
                .contains("manifest.json", "warnings.csv")
                .allSatisfy(name -> assertThat(folder.resolve("warm").resolve(name))
                        .hasSameBinaryContentAs(folder.resolve("cold").resolve(name)));
    }

    @Test
    void aNewTableOrAnotherWayToReadTheDataIsNoticed() {
        Workspace workspace = Workspace.standard(folder)
                .replace("data/bonds.csv", "30/360", "")
                .append("m.yaml", "defaults: {USD: {day_count: 30/360}}\n");
        try (DataCache cache = new DataCache()) {
            Supplier<Constituent> first = () -> Indexwright.rebalance(
                            workspace.methodology(), workspace.request().using(cache), LocalDate.of(2024, 1, 31))
                    .compositions()
                    .get(0)
                    .constituents()
                    .get(0);

            // From 15 December to 31 January is 46 days by 30/360, and really 47.
            assertThat(first.get().accrued()).isCloseTo(3.6 * 46 / 360, within(1e-12));
            workspace.replace("m.yaml", "30/360", "ACT/360");
            assertThat(first.get().accrued()).isCloseTo(3.6 * 47 / 360, within(1e-12));
            workspace.write("data/coupons.csv", "id,from,coupon\nA,2023-12-15,7.2\n");
            assertThat(first.get().accrued()).isCloseTo(7.2 * 47 / 360, within(1e-12));
        }
    }

    @Test
    void aFileThatKeepsItsSizeAndItsTimeIsStillSeenToChange() throws IOException {
        Workspace workspace = Workspace.standard(folder);
        Path bonds = workspace.path("data/bonds.csv");
        FileTime saved = Files.getLastModifiedTime(bonds);
        try (DataCache cache = DataCache.keepingRuns()) {
            Supplier<Constituent> first = () -> Indexwright.run(
                            workspace.methodology(), workspace.request().using(cache))
                    .compositions()
                    .get(0)
                    .constituents()
                    .get(0);
            double accrued = first.get().accrued();

            workspace.replace("data/bonds.csv", "3.6", "7.2");
            Files.setLastModifiedTime(bonds, saved);

            assertThat(accrued).isPositive();
            assertThat(first.get().accrued()).isCloseTo(2 * accrued, within(1e-12));
        }
    }

    @Test
    void aComparisonCalculatesOnlyTheSideThatIsNew() {
        Path file = Path.of("methodologies/national-amt-free-muni.yaml");
        Methodology saved = Indexwright.load(file);
        Methodology edited = Indexwright.load(
                file, Map.of(file, Workspace.read(file).replace("face_held >= 25 million", "face_held >= 40 million")));
        List<Composition> heard = new ArrayList<>();
        RunRequest request = RunRequest.on(Path.of("examples/national-amt-free-muni"))
                .listening(new RunListener() {
                    @Override
                    public void rebalanced(Composition composition) {
                        heard.add(composition);
                    }
                });
        Comparison cold = Indexwright.compare(saved, edited, request);
        int ofBoth = heard.size();

        try (DataCache cache = DataCache.keepingRuns()) {
            Indexwright.run(saved, request.using(cache));
            heard.clear();
            Comparison warm = Indexwright.compare(saved, edited, request.using(cache));

            assertThat(heard).hasSize(ofBoth / 2);
            assertThat(warm.moves()).isNotEmpty().isEqualTo(cold.moves());
            assertThat(warm.rebalancings()).isEqualTo(cold.rebalancings());
            assertThat(warm.before().series()).isEqualTo(cold.before().series());
            assertThat(warm.after().series()).isEqualTo(cold.after().series());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"settlement: {lag: 2 business days}", "short_yield: money-market", "accrual: month-end"})
    void yieldsThatWereKeptAreNotGivenForOtherSettings(String setting) throws IOException {
        Path overlay = Files.writeString(
                folder.resolve("overlay.yaml"), "format: 1\nextends: national-amt-free-muni\n" + setting);
        RunRequest request = RunRequest.on(Path.of("examples/national-amt-free-muni"));
        try (DataCache cache = new DataCache()) {
            List<Statistics> first = Indexwright.run(Indexwright.load("national-amt-free-muni"), request.using(cache))
                    .statistics();

            assertThat(Indexwright.run(Indexwright.load(overlay), request.using(cache))
                            .statistics())
                    .isEqualTo(
                            Indexwright.run(Indexwright.load(overlay), request).statistics())
                    .isNotEqualTo(first);
        }
    }
}
