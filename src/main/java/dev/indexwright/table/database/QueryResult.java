package dev.indexwright.table.database;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.file.Limits;
import dev.indexwright.table.mapping.Query;
import dev.indexwright.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Date;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a query, fetched once into a temporary CSV file. From there they are read, hashed and stored like any file's, and every reading
 * sees the same rows.
 */
public final class QueryResult implements AutoCloseable {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final int ROWS_PER_FETCH = 2000;

    private static final Pattern WITH_A_COMMA = Pattern.compile("[-+]?[\\d.]*,[\\d.,]+");

    private final Path file;
    private final BitSet numbers = new BitSet();
    private final BitSet commas = new BitSet();
    private final Cleaner.Cleanable removal;

    /** A database file's path is relative to the folder, and the name is what messages call the rows. */
    public QueryResult(Query query, Path folder, String name) {
        Optional<String> password = query.passwordVariable()
                .map(variable -> Optional.ofNullable(System.getenv(variable))
                        .orElseThrow(() -> query.error(
                                "the environment variable that password_env names is not set",
                                "password_env takes the variable's name, and not the password")));
        Path rows = temporaryFile();
        this.file = rows;
        this.removal = CLEANER.register(this, () -> rows.toFile().delete());
        boolean whole = false;
        try (Connection connection = Connections.open(query, folder, password);
                CsvWriter csv = CsvWriter.builder().build(rows)) {
            fetch(connection, query, name, csv);
            whole = true;
        } catch (SQLException e) {
            throw fault(query, e, password);
        } catch (IOException e) {
            throw FileFaults.writing(rows, e);
        } catch (UncheckedIOException e) {
            throw FileFaults.writing(rows, requireNonNull(e.getCause()));
        } finally {
            if (!whole) {
                removal.clean();
            }
        }
    }

    private static Path temporaryFile() {
        try {
            Path file = Files.createTempFile("indexwright", ".csv");
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw FileFaults.writing(System.getProperty("java.io.tmpdir"), e);
        }
    }

    private void fetch(Connection connection, Query query, String name, CsvWriter csv) throws SQLException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(query.seconds());
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(ROWS_PER_FETCH);
            statement.setQueryTimeout(query.seconds());
            try (ResultSet rows = statement.executeQuery(query.sql())) {
                ResultSetMetaData columns = rows.getMetaData();
                String[] cells = new String[columns.getColumnCount()];
                Limits.checkColumns(cells.length, Location.of(name, 1));
                boolean[] zoned = new boolean[cells.length];
                for (int column = 0; column < cells.length; column++) {
                    cells[column] = columns.getColumnLabel(column + 1);
                    zoned[column] = String.valueOf(columns.getColumnTypeName(column + 1))
                            .matches("(?i)timestamptz|.*with (local )?time zone|datetimeoffset");
                }
                csv.writeRecord(cells);
                for (int line = 2; rows.next(); line++) {
                    long length = 0;
                    for (int column = 0; column < cells.length; column++) {
                        Object value = rows.getObject(column + 1);
                        note(value, column, Location.of(name, line));
                        cells[column] = text(value, rows, column + 1, zoned[column]);
                        length += cells[column].length();
                    }
                    Limits.checkLength(length, Location.of(name, line));
                    if (System.nanoTime() - deadline > 0) {
                        throw new SQLException("it was interrupted");
                    }
                    csv.writeRecord(cells);
                }
            }
        }
        if (!connection.getAutoCommit()) {
            connection.rollback();
        }
    }

    /** SQLite lets one column hold both, and once they are all text, nothing could tell 18.125 from 18,125. */
    private void note(@Nullable Object value, int column, Location place) {
        if (value instanceof Number) {
            numbers.set(column);
        } else if (value instanceof String text
                && text.indexOf(',') >= 0
                && WITH_A_COMMA.matcher(text).matches()) {
            commas.set(column);
        }
        if (numbers.get(column) && commas.get(column)) {
            throw new InputException(
                    place,
                    "column " + (column + 1) + " holds both numbers, and text with a comma in its digits",
                    "make them all numbers in the query");
        }
    }

    /** From 0. */
    public Set<Integer> numberColumns() {
        return numbers.stream().boxed().collect(Collectors.toSet());
    }

    /** A date or a time never passes through this machine's time zone. */
    private static String text(@Nullable Object value, ResultSet rows, int column, boolean zoned) throws SQLException {
        if (value == null) {
            return "";
        } else if (value instanceof Number number) {
            return Cells.ofNumber(number);
        } else if (value instanceof byte[] bytes) {
            return Cells.ofBytes(bytes);
        } else if (value instanceof Date) {
            return rows.getObject(column, LocalDate.class).toString();
        } else if (zoned && !(value instanceof String)) {
            return Cells.ofTime(
                    rows.getObject(column, OffsetDateTime.class)
                            .withOffsetSameInstant(ZoneOffset.UTC)
                            .toLocalDateTime(),
                    true);
        }
        return value instanceof Timestamp
                ? Cells.ofTime(rows.getObject(column, LocalDateTime.class), false)
                : value instanceof Boolean ? value.toString() : rows.getString(column);
    }

    private static InputException fault(Query query, SQLException cause, Optional<String> password) {
        String said = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        String safe = password.filter(secret -> !secret.isEmpty())
                .map(secret -> said.replace(secret, "***"))
                .orElse(said);
        String state = Objects.toString(cause.getSQLState(), "");
        boolean late = state.equals("57014") || said.contains("interrupted");
        return query.error(
                late
                        ? "the query took longer than its timeout of " + Numbers.count(query.seconds(), "second")
                        : "the query failed, and none of its rows is used: " + safe,
                late
                        ? "narrow it, or raise 'timeout'"
                        : state.matches("08.*|57P0.")
                                ? "the connection could not be made, or was lost; try again"
                                : "");
    }

    public Path file() {
        return file;
    }

    @Override
    public void close() {
        removal.clean();
    }
}
