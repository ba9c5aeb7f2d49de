package dev.indexwright.table.file;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A Parquet file, streamed through DuckDB. The names of its columns count as line 1. */
record ParquetFile(Path file) implements TableFile, Sheet {

    private static final Pattern NUMERIC = Pattern.compile("U?(TINY|SMALL|BIG|HUGE)?INT(EGER)?|FLOAT|DOUBLE|DECIMAL.*");

    @Override
    public List<Sheet> sheets() {
        return List.of(this);
    }

    @Override
    public String format() {
        return "Parquet";
    }

    @Override
    public void scan(Predicate<Cells> visitor) {
        try (Connection database = connect()) {
            List<String> names = new ArrayList<>();
            BitSet typed = new BitSet();
            try (PreparedStatement query = query(database, "SELECT * FROM read_parquet(?) LIMIT 0");
                    ResultSet none = query.executeQuery()) {
                ResultSetMetaData columns = none.getMetaData();
                Limits.checkColumns(columns.getColumnCount(), Location.of(file.toString(), 1));
                for (int i = 1; i <= columns.getColumnCount(); i++) {
                    names.add(Cells.tidy(columns.getColumnLabel(i)));
                    typed.set(
                            i - 1, NUMERIC.matcher(columns.getColumnTypeName(i)).matches());
                }
            }
            if (visitor.test(new Cells(1, names))) {
                scanRows(database, names.size(), typed, visitor);
            }
        } catch (SQLException e) {
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new InputException(Location.of(file.toString()), "cannot be read as Parquet", reason);
        }
    }

    private void scanRows(Connection database, int width, BitSet typed, Predicate<Cells> visitor) throws SQLException {
        try (PreparedStatement query = query(database, "SELECT COLUMNS(*)::VARCHAR FROM read_parquet(?)");
                ResultSet rows = query.executeQuery()) {
            boolean more = true;
            for (int line = 2; more && rows.next(); line++) {
                List<String> texts = new ArrayList<>(width);
                for (int i = 0; i < width; i++) {
                    String text = Objects.toString(rows.getString(i + 1), "");
                    // A column of whole numbers with a gap in it is often stored as doubles.
                    boolean whole = typed.get(i) && text.endsWith(".0");
                    texts.add(whole ? text.substring(0, text.length() - 2) : Cells.tidy(text));
                }
                more = visitor.test(new Cells(line, texts, typed));
            }
        }
    }

    private static Connection connect() throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("jdbc_stream_results", "true");
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty("memory_limit", "512MB");
        settings.setProperty("temp_directory", "");
        Connection database = DriverManager.getConnection("jdbc:duckdb:", settings);
        try (Statement statement = database.createStatement()) {
            statement.execute("SET TimeZone = 'UTC'");
        }
        return database;
    }

    /** DuckDB would take a bracket or a star in the path for a wildcard. */
    private PreparedStatement query(Connection database, String sql) throws SQLException {
        PreparedStatement query = database.prepareStatement(sql);
        query.setString(1, file.toAbsolutePath().toString().replaceAll("[\\[*?]", "[$0]"));
        return query;
    }
}
