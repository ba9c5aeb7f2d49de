package dev.indexwright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.Methodology;
import dev.indexwright.RunRequest;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.RunResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder with a small methodology and its data, which a test then changes. */
public record Workspace(Path root) {

    public static final String HEADER =
            "id,issuer,currency,coupon,coupon_type,frequency,day_count,issue_date,maturity,par";

    public static final String METHODOLOGY = """
            format: 1
            name: Test family
            kind: bond
            calendar: weekdays
            schedule: {frequency: monthly, reference: T-2}
            rules:
              - id: minimum-par
                says: At least 100 million is outstanding.
                require: par >= 100 million
            indices:
              - id: all
                name: All bonds
                base: {date: 2024-01-31, value: 100}
                publish:
                  - {ticker: ALL, currency: USD, return: total}
            """;

    /** Three bonds, of which C is too small, at 100 on every day of the first four months of 2024. */
    public static Workspace standard(Path root) {
        Workspace workspace = new Workspace(root);
        workspace.write("m.yaml", METHODOLOGY);
        workspace.write("data/bonds.csv", HEADER + "\n" + """
                A,Alpha,USD,3.6,fixed,2,30/360,2020-06-15,2030-06-15,300000000
                B,Beta,USD,3.6,fixed,2,30/360,2020-06-15,2040-06-15,100000000
                C,Gamma,USD,3.6,fixed,2,30/360,2020-06-15,2035-06-15,50000000
                """);
        return workspace.priceAtPar(List.of("A", "B", "C"), LocalDate.of(2024, 4, 30));
    }

    public Workspace priceAtPar(List<String> ids, LocalDate last) {
        return write(
                "data/prices.csv",
                "date,id,price\n"
                        + LocalDate.of(2024, 1, 1)
                                .datesUntil(last.plusDays(1))
                                .flatMap(day -> ids.stream().map(id -> day + "," + id + ",100\n"))
                                .collect(Collectors.joining()));
    }

    public Path path(String name) {
        return root.resolve(name);
    }

    public Workspace write(String name, String text) {
        try {
            Files.createDirectories(path(name).getParent());
            Files.writeString(path(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Workspace append(String name, String text) {
        return write(name, read(path(name)) + text);
    }

    public Workspace replace(String name, String old, String replacement) {
        assertThat(read(path(name))).contains(old);
        return write(name, read(path(name)).replace(old, replacement));
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Methodology methodology() {
        return Indexwright.load(path("m.yaml"));
    }

    public RunRequest request() {
        return RunRequest.on(path("data"));
    }

    public RunResult result() {
        return Indexwright.run(methodology(), request());
    }

    /** The first index after the rebalancing of that day's month. */
    public Composition composition(String day) {
        return Indexwright.rebalance(methodology(), request(), LocalDate.parse(day))
                .compositions()
                .get(0);
    }

    public List<String> members(String day) {
        return composition(day).constituents().stream().map(Constituent::id).toList();
    }

    /** A command on the methodology and the data. */
    public Cli command(String name, Object... more) {
        return Cli.run(Stream.concat(Stream.of(name, path("m.yaml"), "--data", path("data")), Arrays.stream(more))
                .toArray());
    }

    public Cli run(Object... more) {
        return command(
                "run",
                Stream.concat(Stream.of("--out", path("out")), Arrays.stream(more))
                        .toArray());
    }

    /** Publishes or restates, in the workspace's own ledger. */
    public Cli post(String name, String to, Object... more) {
        return command(
                name,
                Stream.concat(Stream.of("--ledger", path("ledger"), "--to", to), Arrays.stream(more))
                        .toArray());
    }

    /** A command that reads that ledger. */
    public Cli ledger(String name, Object... more) {
        return Cli.run(Stream.concat(Stream.of(name, "--ledger", path("ledger")), Arrays.stream(more))
                .toArray());
    }

    public List<CsvRows.Line> output(String name) {
        return CsvRows.read(path("out/" + name));
    }
}
