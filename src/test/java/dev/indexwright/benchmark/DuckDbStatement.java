package dev.indexwright.benchmark;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** Runs one statement, with which the benchmark saves its prices in another form. */
public final class DuckDbStatement {

    private DuckDbStatement() {}

    public static void main(String[] args) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = database.createStatement()) {
            statement.execute(args[0]);
        }
    }
}
