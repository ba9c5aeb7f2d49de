package dev.indexwright.web.project;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.indexwright.Ledger;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.result.ReturnType;
import dev.indexwright.text.Keyword;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the project's ledgers hold. Nothing here can add to one. */
public final class Published {

    private static final String INDEX = "An id or a ticker. Default: all.";
    private static final String TIME = "As it stood then. Default: as it stands.";

    private final Project project;

    /** Names a ledger. */
    public record Name(String ledger) {}

    /** Asks for levels. */
    public record LevelQuery(
            String ledger,
            @JsonPropertyDescription(INDEX) @Nullable String index,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            @JsonPropertyDescription(TIME) @Nullable Instant asPublishedAt) {}

    /** Asks for constituents. */
    public record ConstituentQuery(
            String ledger,
            @JsonPropertyDescription(INDEX) @Nullable String index,

            @JsonPropertyDescription("Those in force after this day's close. Default: the latest.") @Nullable
            LocalDate date,

            @JsonPropertyDescription(TIME) @Nullable Instant asPublishedAt) {}

    /** Oldest first. */
    public record Runs(List<LedgerRun> runs) {}

    /** In order of index and id. */
    public record Constituents(List<Holding> constituents) {}

    /** A row of {@code constituents.csv}. */
    public record Holding(
            LocalDate rebalanceDate,
            String index,
            String id,
            double par,
            double awf,
            double referenceWeight,
            double weight,
            double uncappedWeight,
            String currency,
            double price,
            double accrued) {}

    /** In the order in which they were made. */
    public record Restatements(List<Restatement> restatements) {}

    /** A level that a later run changed. A side on which there was none has no value. */
    public record Restatement(
            int run,
            LocalDate date,
            String index,
            String currency,
            String returnType,
            double oldLevel,
            double newLevel,
            double differenceBp,
            String reason) {}

    public Published(Project project) {
        this.project = project;
    }

    public Runs runs(Name name) {
        return new Runs(ledger(name.ledger()).runs());
    }

    public Levels levels(LevelQuery query) {
        return new Levels(rows(ledger(query.ledger())
                        .levels(Stream.ofNullable(query.index()).toList(), at(query.asPublishedAt())))
                .map(row -> new Levels.Level(
                        LocalDate.parse(row.getField("date")),
                        row.getField("index"),
                        row.getField("ticker"),
                        row.getField("currency"),
                        Keyword.find(ReturnType.class, row.getField("return_type"))
                                .orElseThrow(),
                        number(row, "level")))
                .filter(level -> query.from() == null || !level.date().isBefore(query.from()))
                .filter(level -> query.to() == null || !level.date().isAfter(query.to()))
                .toList());
    }

    public Constituents constituents(ConstituentQuery query) {
        LocalDate day = Objects.requireNonNullElse(query.date(), LocalDate.of(9999, 12, 31));
        return new Constituents(rows(ledger(query.ledger())
                        .constituents(Stream.ofNullable(query.index()).toList(), day, at(query.asPublishedAt())))
                .map(row -> new Holding(
                        LocalDate.parse(row.getField("rebalance_date")),
                        row.getField("index"),
                        row.getField("id"),
                        number(row, "par"),
                        number(row, "awf"),
                        number(row, "reference_weight"),
                        number(row, "weight"),
                        number(row, "uncapped_weight"),
                        row.getField("currency"),
                        number(row, "price"),
                        number(row, "accrued")))
                .toList());
    }

    public Restatements restatements(Name name) {
        return new Restatements(rows(ledger(name.ledger()).restatements(Instant.MAX))
                .map(row -> new Restatement(
                        (int) number(row, "run"),
                        LocalDate.parse(row.getField("date")),
                        row.getField("index"),
                        row.getField("currency"),
                        row.getField("return_type"),
                        number(row, "old_level"),
                        number(row, "new_level"),
                        number(row, "difference_bp"),
                        row.getField("reason")))
                .toList());
    }

    private Ledger ledger(String path) {
        return Ledger.at(project.resolve(path));
    }

    private static Instant at(@Nullable Instant time) {
        return Objects.requireNonNullElse(time, Instant.MAX);
    }

    private static Stream<NamedCsvRecord> rows(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream();
    }

    private static double number(NamedCsvRecord row, String column) {
        return row.getField(column).isEmpty() ? Double.NaN : Double.parseDouble(row.getField(column));
    }
}
