package dev.indexwright.kind.bond.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick reader of prices must agree with the general one, which a {@code where} that compares two cells brings into use. */
class QuickPricesTest {

    private static final int BONDS = 400;
    private static final int DAYS = 150;

    @TempDir
    Path folder;

    /** Over a megabyte, so that it takes several blocks. */
    private static List<String> rows(String datePattern) {
        Random random = new Random(3);
        List<String> rows = new ArrayList<>();
        for (LocalDate day : LocalDate.of(2024, 1, 1)
                .datesUntil(LocalDate.of(2024, 1, 1).plusDays(DAYS))
                .toList()) {
            for (int bond = 0; bond < BONDS; bond++) {
                String price = switch (random.nextInt(40)) {
                    case 0 -> "";
                    case 1 -> "N/A";
                    case 2 -> "$99.5";
                    case 3 -> "\"101\"";
                    case 4 -> String.valueOf(90 + 20 * random.nextDouble());
                    default ->
                        BigDecimal.valueOf(90_000 + random.nextInt(20_000), 3).toPlainString();
                };
                rows.add(day.format(DateTimeFormatter.ofPattern(datePattern)) + "," + id(bond) + "," + price);
            }
        }
        return rows;
    }

    private static String id(int bond) {
        return (bond % 7 == 0 ? "A rather long id é " : "B") + bond;
    }

    private Workspace withBonds() {
        return Workspace.standard(folder)
                .write(
                        "data/bonds.csv",
                        IntStream.range(0, BONDS)
                                .mapToObj(
                                        bond -> id(bond) + ",X,USD,4,fixed,2,30/360,2020-06-15,2030-06-15,100000000\n")
                                .collect(Collectors.joining("", Workspace.HEADER + "\n", "")));
    }

    private String outcome(Workspace workspace) {
        Cli result = workspace.run("--write", "levels,constituents,warnings");
        return result.exit() != 0
                ? result.err()
                : Stream.of("levels", "constituents", "warnings")
                        .map(name -> Workspace.read(workspace.path("out/" + name + ".csv")))
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            uuuu-MM-dd | 0 | 2024-03-05,STRANGER,1    | bond 'STRANGER' is not in the bonds table
            M/d/uuuu   | 1 | market closed            | prices.csv:50002: this row is not data
            uuuu-MM-dd | 1 | 2024-03-05,B1,-1         | prices.csv:50002: price '-1' is negative
            M/d/uuuu   | 0 | 25/3/2024,B1,1           | prices.csv:50002: date '25/3/2024' is not written month first
            uuuu-MM-dd | 2 | "A note~of two lines"    | prices.csv:50002: this row is not data
            uuuu-MM-dd | 2 | 2024-03-05,B1,1,2        | prices.csv:50002: this row has 4 cells
            uuuu-MM-dd | 0 | 2024-01-02,B1,1          | the price of B1 on 2024-01-02 is 1 here
            """)
    void onAnyNumberOfThreadsAndInAnyOrder(String dates, int order, String oddLine, String expected) {
        List<String> rows = rows(dates);
        if (order == 1) {
            Collections.shuffle(rows, new Random(1));
        } else if (order == 2) {
            rows.sort(Comparator.comparing(row -> row.split(",", -1)[1]));
        }
        rows.add(50_000, oddLine.replace('~', '\n'));
        Workspace workspace = withBonds()
                .write("data/prices.csv", "date,id,price\r\n" + String.join(order == 0 ? "\n" : "\r\n", rows))
                .write("data/data.yaml", "prices: {where: id = id}");
        String general = outcome(workspace);
        workspace.write("data/data.yaml", "");

        assertThat(general).contains(expected);
        assertOnAnyThreads(workspace, general);
    }

    private void assertOnAnyThreads(Workspace workspace, String expected) {
        try {
            for (String threads : List.of("1", "5")) {
                System.setProperty("indexwright.threads", threads);
                assertThat(outcome(workspace)).isEqualTo(expected);
            }
        } finally {
            System.clearProperty("indexwright.threads");
        }
    }

    /** Each price is a fraction of par, beside a bid that must be filtered out. B1 goes by another name. */
    private static List<String> export() {
        Random random = new Random(4);
        List<String> rows = new ArrayList<>(List.of("Day,Code,Mark,Side,Volume"));
        LocalDate.of(2024, 1, 1).datesUntil(LocalDate.of(2024, 3, 15)).forEach(day -> {
            for (int bond = 0; bond < BONDS; bond++) {
                String id = bond == 1 ? "OLD1" : id(bond);
                int chance = day.getMonthValue() == 1 ? 9 : random.nextInt(40);
                String price = chance < 2
                        ? List.of("", "0").get(chance)
                        : BigDecimal.valueOf(980_000_000 + random.nextInt(20_000_000), 9)
                                .toPlainString();
                rows.add(String.join(",", day.toString(), id, price, "mid", chance == 2 ? "0" : "25"));
                if (bond % 5 == 0) {
                    rows.add(String.join(",", day.toString(), id, "-1", "bid", ""));
                }
            }
        });
        return rows;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            csv     |                | 2024-03-05,STRANGER,1,mid,25 | bond 'STRANGER' is not in the bonds table
            csv     |                | 2024-03-05,B2,-1,mid,25      | marks.csv:33001: Mark '-1' is negative
            csv     |                | 2024-03-05,B2,1,mid,some     | marks.csv:33001: Volume 'some' is not a number
            parquet | DOUBLE         | 2024-03-05,STRANGER,1,mid,25 | bond 'STRANGER' is not in the bonds table
            parquet | DECIMAL(12, 9) | 2024-03-05,B2,-1,mid,25      | marks.parquet:33001: Mark '-1' is negative
            parquet | DECIMAL(12, 9) | 2024-03-05,STRANGER,1,mid,25 | bond 'STRANGER' is not in the bonds table
            parquet | DECIMAL(30, 9) | 2024-03-05,STRANGER,1,mid,25 | bond 'STRANGER' is not in the bonds table
            parquet | FLOAT          | 2024-03-05,STRANGER,1,mid,25 | bond 'STRANGER' is not in the bonds table
            parquet | VARCHAR        | 2024-03-05,,1,mid,25         | marks.parquet:33001: Code is empty
            """)
    void whenRenamedFilteredScaledAndTranslated(String format, String type, String oddLine, String expected)
            throws IOException, SQLException {
        List<String> rows = export();
        rows.add(33_000, oddLine);
        Workspace workspace = withBonds().write("data/marks.csv", String.join("\n", rows));
        Files.delete(workspace.path("data/prices.csv"));
        if (format.equals("parquet")) {
            try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                    Statement statement = database.createStatement()) {
                statement.execute(
                        "COPY (FROM read_csv('%s', types = {Mark: '%s'})) TO '%s' (FORMAT parquet, ROW_GROUP_SIZE 8000)"
                                .formatted(
                                        workspace.path("data/marks.csv"), type, workspace.path("data/marks.parquet")));
            }
        }
        String mapping = """
                prices:
                  file: marks.%s
                  columns: {date: Day, id: Code, price: Mark}
                  scale: {price: 100}
                  values: {id: {OLD1: B1}, price: {'0': ''}}
                  where: Side = 'mid' and not (Volume < 1 or Day > 2024-03-12)%s
                """;
        String general = outcome(workspace.write("data/data.yaml", mapping.formatted(format, " and Side = Side")));

        assertThat(general).contains(expected);
        assertOnAnyThreads(workspace.write("data/data.yaml", mapping.formatted(format, "")), general);
    }
}
