package dev.indexwright.benchmark;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** The yardstick: DuckDB reads every cell of a price file. Prints the seconds that the query alone took. */
public final class DuckDbScan {

    private DuckDbScan() {}

    public static void main(String[] args) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:")) {
            long start = System.nanoTime();
            try (PreparedStatement scan =
                    database.prepareStatement("SELECT max(date), count(id), sum(price) FROM read_csv(?)")) {
                scan.setString(1, args[0]);
                try (ResultSet totals = scan.executeQuery()) {
                    totals.next();
                }
            }
            System.out.println((System.nanoTime() - start) / 1e9);
        }
    }
}
