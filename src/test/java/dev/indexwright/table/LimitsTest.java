package dev.indexwright.table;

import dev.indexwright.testing.Cli;
import dev.indexwright.testing.SavedForm;
import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each stated limit gives a clear refusal. */
class LimitsTest {

    @TempDir
    Path folder;

    static Stream<Arguments> excesses() {
        String laughs = IntStream.range(1, 9)
                .mapToObj(level -> "a%d: &a%d [%s]\n".formatted(level, level, ("*a" + (level - 1) + ",").repeat(9)))
                .collect(Collectors.joining("", "par > 1\na0: &a0 [x, x, x]\n", "#"));
        return Stream.of(
                Arguments.of("limit of 1,000,000 characters", "x".repeat(1_000_001)),
                Arguments.of("nested 50 deep", "[".repeat(10_000)),
                Arguments.of("too large once its aliases are expanded", laughs),
                Arguments.of("nested more than 40 deep", "(".repeat(5000) + "insured" + ")".repeat(5000)),
                Arguments.of("nested more than 40 deep", "priced_between(".repeat(5000)),
                Arguments.of("too many digits", "par > " + "9".repeat(400)),
                Arguments.of("moved more than 10 times", "maturity > month_end" + " + 1 day".repeat(11)),
                Arguments.of("more than 20000 words", "insured" + " or insured".repeat(10_000)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("excesses")
    void inAMethodology(String message, String condition) {
        Workspace.standard(folder)
                .replace("m.yaml", "par >= 100 million", condition)
                .run()
                .refused(message);
    }

    @Test
    void lineLengthAndColumns() {
        Workspace.standard(folder)
                .append("data/bonds.csv", "x".repeat(3_000_000))
                .append("data/prices.csv", ",".repeat(20_000))
                .run()
                .refused(
                        "bonds.csv:5: this row is longer than the limit of 1,000,000 characters",
                        "prices.csv:365: this row has more than the limit of 16,384 columns");
    }

    @Test
    void archiveExpansion() throws IOException {
        SavedForm.gzip(folder.resolve("prices.csv.gz"), "date,id,price\n" + (" ".repeat(999) + "\n").repeat(20_000));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("bonds.xlsx")))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write("<a/>".repeat(5_000_000).getBytes(StandardCharsets.UTF_8));
        }

        Cli.run("inspect", "--data", folder)
                .refused(
                        "prices.csv.gz: cannot be read: it unpacks to more than 200 times",
                        "bonds.xlsx: cannot be read: it unpacks to more than 200 times");
    }

    @ParameterizedTest
    @CsvSource({
        "504b0304, the workbook is damaged",
        "d0cf11e0, cannot be read",
        "50415231, cannot be read as Parquet",
        "1f8b0800, cannot be read",
        "01020304, it is not text"
    })
    void aDamagedFileOfAnyFormat(String start, String message) throws IOException {
        Files.write(folder.resolve("bonds.csv"), HexFormat.of().parseHex(start + "0102fe".repeat(300)));

        Cli.run("inspect", "--data", folder).refused("bonds.csv", message);
    }
}
