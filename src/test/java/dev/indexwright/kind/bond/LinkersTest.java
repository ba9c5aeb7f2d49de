package dev.indexwright.kind.bond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.indexwright.kind.bond.calc.Fixings;
import dev.indexwright.kind.bond.calc.Indexation;
import dev.indexwright.kind.bond.calc.SeriesLink;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.CsvRows;
import dev.indexwright.testing.Reference;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkersTest {
    @TempDir
    Path folder;

    /** Gives the values of a monthly series, and nothing else. */
    private record Monthly(Map<LocalDate, Double> values) implements Fixings {
        @Override
        public LocalDate day() {
            return LocalDate.MAX;
        }

        @Override
        public double latestRate(SeriesLink link) {
            return Double.NaN;
        }

        @Override
        public double rate(SeriesLink link, LocalDate fixedOn) {
            return Double.NaN;
        }

        @Override
        public boolean isMonthly(SeriesLink link) {
            return true;
        }

        @Override
        public double index(SeriesLink link, LocalDate date) {
            return values.get(date);
        }
    }

    @Test
    void theReferenceIndexIsTheTreasurys() {
        NavigableMap<LocalDate, Double> published = new TreeMap<>();
        CsvRows.read(Reference.path("data/tips/reference-cpi.csv"))
                .forEach(row -> published.put(LocalDate.parse(row.text("date")), row.number("refCpi")));
        NavigableMap<LocalDate, Double> months = new TreeMap<>();
        published.forEach((day, value) ->
                months.computeIfAbsent(day.minusMonths(3), month -> day.getDayOfMonth() == 1 ? value : null));
        Indexation index =
                new Indexation(new SeriesLink("bond", "CPI", CalendarReader.named("weekdays")), 100, 3, false);
        Map<LocalDate, Double> covered = published.subMap(
                months.firstKey().plusMonths(3), months.lastKey().plusMonths(3));

        assertThat(covered).hasSizeGreaterThan(10_000);
        assertThat(covered.keySet().stream()
                        .filter(day -> index.reference(day, new Monthly(months)) != covered.get(day)))
                .isEmpty();
    }

    /** The ratio of 912828B25 on 15 January 2024 was 1.31741. Its twin is not linked, and gives the real yield. */
    @Test
    void analyticsSettleAsTheMethodologySaysAndGiveRealYields() {
        Workspace workspace = Workspace.standard(folder)
                .append("m.yaml", "settlement: {lag: 1 business day}\n")
                .write("data/bonds.csv", Workspace.HEADER + """
                        ,inflation_index,base_index,index_lag
                        A,US,USD,3.6,inflation-linked,2,30/360,2020-06-15,2030-06-15,1e9,CPI,233.33058,3 months
                        B,US,USD,3.6,fixed,2,30/360,2020-06-15,2030-06-15,1e9,,,
                        """)
                .write("data/series.csv", "date,CPI\n2023-10-01,307.671\n2023-11-01,307.051\n");

        List<CsvRows.Line> rows = CsvRows.parse(Cli.run(
                        "analytics",
                        "--data",
                        workspace.path("data"),
                        "--date",
                        "2024-01-12",
                        "--methodology",
                        workspace.path("m.yaml"))
                .succeeded()
                .out());

        assertThat(rows.get(0).number("index_ratio")).isEqualTo(1.31741);
        assertThat(rows.get(0).number("dirty_price")).isCloseTo(100.3 * 1.31741, within(1e-10));
        assertThat(rows.get(0).number("yield")).isEqualTo(rows.get(1).number("yield"));
    }
}
