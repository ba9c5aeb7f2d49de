package dev.indexwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.result.Constituent;
import dev.indexwright.result.RunListener;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
