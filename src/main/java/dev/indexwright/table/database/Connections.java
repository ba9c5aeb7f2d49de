package dev.indexwright.table.database;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.source.Fence;
import dev.indexwright.source.Shipped;
import dev.indexwright.table.file.Limits;
import dev.indexwright.table.mapping.Query;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;

/** Opens the read-only connection that a query needs. */
final class Connections {
    private static final String SQLITE = "jdbc:sqlite:";
    private static final String POSTGRESQL = "jdbc:postgresql:";
    private static final int LOGIN_SECONDS = 30;

    /** Settings of PostgreSQL's driver that would run a class of the address's choice, write a file, or undo the limits here. */
    private static final Pattern UNSAFE = Pattern.compile(
            "(?i)[?&](?:\\w*(?:factory|verifier|callback|classname)=(?!org\\.postgresql\\.)|(?:readonly|logger|maxresultbuffer|preferquerymode)\\w*=)");

    private static final Map<Path, List<Driver>> DRIVERS = new ConcurrentHashMap<>();

    private Connections() {}

    /** A file's path is relative to the folder. */
    static Connection open(Query query, Path folder, Optional<String> password) throws SQLException {
        String address = query.database().text();
        if (address.regionMatches(true, 0, SQLITE, 0, SQLITE.length())) {
            return sqlite(query, file(query, folder));
        }
        if (!Fence.allowsServers()) {
            throw query.error(
                    "this entry reaches a database server, which is not allowed here",
                    "start the workbench with --allow-databases, and without --untrusted");
        }
        Properties settings = new Properties();
        query.user().ifPresent(user -> settings.setProperty("user", user));
        password.ifPresent(secret -> settings.setProperty("password", secret));
        if (address.startsWith(POSTGRESQL)) {
            if (UNSAFE.matcher(address).find()) {
                throw query.error(
                        "this address sets something that only the engine may",
                        "leave out any setting that names a class, a log or read-only mode");
            }
            settings.putAll(Map.of(
                    "readOnlyMode",
                    "always",
                    "maxResultBuffer",
                    "32M",
                    "tcpKeepAlive",
                    "true",
                    "ApplicationName",
                    "Indexwright",
                    "loginTimeout",
                    String.valueOf(LOGIN_SECONDS),
                    "socketTimeout",
                    String.valueOf(query.seconds() + LOGIN_SECONDS)));
        }
        Connection connection = requireNonNull(driver(query).connect(address, settings));
        try {
            connection.setReadOnly(true);
            // Outside a transaction, a driver fetches every row before it gives the first.
            connection.setAutoCommit(false);
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    private static Path file(Query query, Path folder) {
        String name = query.database().text().substring(SQLITE.length());
        if (name.isEmpty() || name.matches("(?is)(?:file)?:.*|.*[?\\x00].*")) {
            throw query.error(
                    "after " + SQLITE + " comes the path of a file, and nothing else",
                    "write it like jdbc:sqlite:marks.db");
        }
        Path file = folder.resolve(name.replace('\\', '/')).normalize();
        if (!Fence.allows(file) || !Files.isRegularFile(file)) {
            throw query.error(
                    Fence.allows(file)
                            ? "there is no file '" + name + "' in " + folder
                            : "'" + name + "' " + Fence.OUTSIDE,
                    "");
        }
        return file;
    }

    private static Connection sqlite(Query query, Path file) throws SQLException {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setReadOnly(true);
        settings.setBusyTimeout(LOGIN_SECONDS * 1000);
        settings.setPragma(SQLiteConfig.Pragma.LIMIT_ATTACHED, "0");
        settings.setPragma(SQLiteConfig.Pragma.LIMIT_LENGTH, String.valueOf(4 * Limits.LINE_LENGTH));
        Connection connection =
                settings.createConnection(SQLITE + file.toAbsolutePath().toUri());
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(query.seconds());
        ProgressHandler.setHandler(connection, 1_000_000, new ProgressHandler() {
            @Override
            protected int progress() {
                return System.nanoTime() - deadline > 0 ? 1 : 0;
            }
        });
        return connection;
    }

    /** A driver is code, so it comes from a folder that whoever runs the engine names, and never from the data's. */
    private static Driver driver(Query query) throws SQLException {
        Path folder = Optional.ofNullable(
                        System.getProperty("indexwright.drivers", System.getenv("INDEXWRIGHT_DRIVERS")))
                .map(Path::of)
                .orElse(Shipped.folder("drivers"));
        String address = query.database().text();
        for (Driver driver : DRIVERS.computeIfAbsent(folder, Connections::load)) {
            if (driver.acceptsURL(address)) {
                return driver;
            }
        }
        throw query.error(
                "no driver takes this address",
                "it starts like jdbc:postgresql://host/name or jdbc:sqlite:; for any other database, put its driver's jar in "
                        + folder + ", or name another folder in INDEXWRIGHT_DRIVERS");
    }

    private static List<Driver> load(Path folder) {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            List<URL> jars = new ArrayList<>();
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                jars.add(jar.toUri().toURL());
            }
            return ServiceLoader.load(
                            Driver.class,
                            new URLClassLoader(jars.toArray(URL[]::new), Connections.class.getClassLoader()))
                    .stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (IOException e) {
            throw FileFaults.reading(folder, e);
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException(
                    Location.of(folder.toString()),
                    "a driver in this folder cannot be loaded",
                    String.valueOf(e.getMessage()));
        }
    }
}
