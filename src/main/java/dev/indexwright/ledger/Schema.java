package dev.indexwright.ledger;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** The ledger's tables. A format's statements never change once released: a new format adds its own. */
final class Schema {

    /** "IXWR", in the file's header. */
    private static final int APPLICATION = 0x49585752;

    /** What brings a ledger from each format to the next, starting from an empty file. */
    private static final List<List<String>> MIGRATIONS =
            List.of(List.of("""
            CREATE TABLE runs (
              number INTEGER PRIMARY KEY, action TEXT NOT NULL, made_at TEXT NOT NULL, made_by TEXT NOT NULL,
              engine_version TEXT NOT NULL, from_date TEXT NOT NULL, through_date TEXT NOT NULL, scaled_by TEXT NOT NULL,
              reason TEXT NOT NULL, hash TEXT NOT NULL)""", """
            CREATE TABLE entries (
              run INTEGER NOT NULL REFERENCES runs, kind TEXT NOT NULL, part TEXT NOT NULL, document TEXT NOT NULL,
              PRIMARY KEY (run, kind, part))""", "CREATE TABLE documents (hash TEXT PRIMARY KEY, gzipped BLOB NOT NULL)"));

    static final int FORMAT = MIGRATIONS.size();

    private Schema() {}

    /** 0 for an empty file. Throws for a file that this engine cannot read. */
    static int format(Connection database, Location file) throws SQLException {
        int format = number(database, "PRAGMA user_version");
        if (number(database, "PRAGMA application_id") != APPLICATION
                && (format > 0 || number(database, "SELECT count(*) FROM sqlite_master") > 0)) {
            throw new InputException(file, "this is a database, but not a ledger");
        }
        if (format > FORMAT) {
            throw new InputException(
                    file,
                    "this ledger is in format " + format + ", and this engine reads up to " + FORMAT,
                    "use a newer Indexwright");
        }
        return format;
    }

    /** Within the caller's transaction, so that it happens wholly or not at all. */
    static void migrate(Connection database, int from) throws SQLException {
        try (Statement statement = database.createStatement()) {
            for (int format = from; format < FORMAT; format++) {
                for (String sql : MIGRATIONS.get(format)) {
                    statement.execute(sql);
                }
                statement.execute("PRAGMA application_id = " + APPLICATION);
                statement.execute("PRAGMA user_version = " + (format + 1));
            }
        }
    }

    private static int number(Connection database, String sql) throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            result.next();
            return result.getInt(1);
        }
    }
}
