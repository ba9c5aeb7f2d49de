package dev.indexwright.ledger;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** A ledger's SQLite file, inside one transaction. Unless {@link #commit()} is called, the file stays as it was. */
final class Database implements AutoCloseable {

    /** A second publisher waits this long for the first. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private static final int BUSY = 5;
    private static final int DISK_ERROR = 10;
    private static final int FULL = 13;
    private static final int NOT_A_DATABASE = 26;

    /** Makes a value of the current row. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Location location;
    private final Connection connection;

    Database(Path file, boolean writing) {
        this.location = Location.of(file.toString());
        if (!writing && !Files.isRegularFile(file)) {
            throw new InputException(location, "there is no such ledger", "'publish' starts one");
        }
        SQLiteConfig settings = new SQLiteConfig();
        settings.setBusyTimeout((int) PATIENCE.toMillis());
        if (!writing) {
            // Not read-only: a reader must be able to undo what a killed publisher left.
            settings.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        try {
            if (writing && file.toAbsolutePath().getParent() != null) {
                Files.createDirectories(file.toAbsolutePath().getParent());
            }
            this.connection = settings.createConnection(
                    "jdbc:sqlite:" + file.toAbsolutePath().toUri());
        } catch (SQLException e) {
            throw fault(e);
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
        try {
            begin(writing);
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    private void begin(boolean writing) {
        execute("PRAGMA synchronous = EXTRA");
        // For tests: SQLite then fails as it does on a full disk.
        Optional.ofNullable(Integer.getInteger("indexwright.ledger.pages"))
                .ifPresent(pages -> execute("PRAGMA max_page_count = " + pages));
        execute(writing ? "BEGIN IMMEDIATE" : "BEGIN");
        try {
            // A reader's migration is never committed.
            Schema.migrate(connection, Schema.format(connection, location));
        } catch (SQLException e) {
            throw fault(e);
        }
    }

    Location location() {
        return location;
    }

    void execute(String sql, Object... values) {
        try (PreparedStatement statement = prepare(sql, values)) {
            statement.execute();
        } catch (SQLException e) {
            throw fault(e);
        }
    }

    <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
        try (PreparedStatement statement = prepare(sql, values);
                ResultSet rows = statement.executeQuery()) {
            List<T> all = new ArrayList<>();
            while (rows.next()) {
                all.add(reader.read(rows));
            }
            return all;
        } catch (SQLException e) {
            throw fault(e);
        }
    }

    private PreparedStatement prepare(String sql, Object... values) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    void commit() {
        execute("COMMIT");
    }

    private InputException fault(SQLException cause) {
        String reason = switch (cause.getErrorCode()) {
            case BUSY ->
                "another process has been writing to this ledger for over " + PATIENCE.toMinutes() + " minutes";
            case FULL -> "the disk is full";
            case DISK_ERROR -> "the disk failed, or is full";
            case NOT_A_DATABASE -> "this is not a ledger";
            default -> "the ledger cannot be used: " + cause.getMessage();
        };
        return new InputException(location, reason, "it is as it was");
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw fault(e);
        }
    }
}
