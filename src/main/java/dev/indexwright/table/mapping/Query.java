package dev.indexwright.table.mapping;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.source.SourceText;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where in a database some of a table's rows are.
 *
 * @param database a JDBC address
 * @param sql one statement that only reads
 * @param passwordVariable the environment variable that holds the password
 * @param seconds after which it is given up
 */
public record Query(
        Scalar database, String sql, Optional<String> user, Optional<String> passwordVariable, int seconds) {
    static final List<String> KEYS = List.of("database", "query", "user", "password_env", "timeout");

    private static final int USUAL_SECONDS = 600;
    private static final int MOST_SECONDS = 86_400;

    /** In a setting, before the host, or as Oracle has it. */
    private static final Pattern PASSWORD = Pattern.compile(
            "(?i)(?:(?:^|[{,])\\s*['\"]?(?:password|pwd)['\"]?\\s*:(?:\\s|$)|jdbc:.*(?:(?:password|pwd|secret|token)\\w*=|//[^/\\s@]*:[^/\\s]*@|:\\w+/[^\\s/]+@))");

    private static final Pattern READS =
            Pattern.compile("(?is)(?:\\s|\\(|--[^\\n]*+|/\\*.*?\\*/)*+(?:select|with|values|table)\\b.*");

    /** Messages quote the lines of a file, so this comes before the file is parsed, and quotes none. */
    static void refusePasswords(SourceText file) {
        List<String> lines = file.text().toLowerCase(Locale.ROOT).contains("database")
                ? file.text().lines().toList()
                : List.of();
        IntStream.range(0, lines.size())
                .filter(line -> PASSWORD.matcher(lines.get(line)).find())
                .findFirst()
                .ifPresent(line -> {
                    throw new InputException(
                            Location.of(file.name(), line + 1),
                            "a password must not stand in this file",
                            "put it in an environment variable, and name that variable in password_env");
                });
    }

    /** Empty for an entry that has no database. */
    static Optional<Query> read(Section entry) {
        if (KEYS.stream().noneMatch(entry::has)) {
            return Optional.empty();
        }
        Stream.of("file", "sheet", "header_row", "encoding", "delimiter")
                .filter(entry::has)
                .forEach(key -> entry.errorAt(key, "'" + key + "' is for a file, and this entry has a database"));
        Optional<String> sql = entry.requiredValue("query", Query::statement);
        return entry.requiredValue("database", address -> address)
                .flatMap(address -> sql.map(text -> new Query(
                        address,
                        text,
                        entry.optionalValue("user", Scalar::text),
                        entry.optionalValue("password_env", Scalar::text),
                        entry.optionalValue("timeout", value -> value.wholeNumber(1, MOST_SECONDS))
                                .orElse(USUAL_SECONDS))));
    }

    /** A second statement could end the read-only transaction. Databases quote in many ways, so a semicolon passes only in the plainest of texts. */
    private static String statement(Scalar query) {
        String sql = query.text().replaceFirst("[\\s;]+$", "");
        String outside = Stream.of("\\", "$", "\"", "--", "/*", "`", "[").anyMatch(sql::contains)
                ? sql
                : sql.replaceAll("'[^']*'", "");
        if (!READS.matcher(sql).matches() || outside.contains(";")) {
            throw query.error(
                    "a query is one statement that only reads", "it starts with select or with, and has no semicolon");
        }
        return sql;
    }

    /** At its line, which is not quoted, in case a secret stands there by mistake. */
    public InputException error(String message, String hint) {
        return new InputException(
                Location.of(database.location().file(), database.location().line()), message, hint);
    }
}
