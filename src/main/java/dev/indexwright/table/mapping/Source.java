package dev.indexwright.table.mapping;

import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.YamlNode;
import java.util.List;
import java.util.Optional;

/**
 * One entry of {@code data.yaml}: where some of a table's rows are, and how to read them.
 *
 * @param key the series or currency under which it is listed; empty if it is listed under its table
 * @param file empty if the entry has a query, or is about the file that is named after the table
 * @param base the currency that its rates are against, if not the US dollar
 * @param join the columns by which it adds to the rows of the table's other entries; none if it has rows of its own
 * @param where a condition, or the values to keep by column. It is read once the file's columns are known
 */
public record Source(
        String table,
        String key,
        Optional<Scalar> file,
        Optional<Query> query,
        FileFormat format,
        ColumnMap columns,
        Optional<YamlNode> where,
        Optional<String> base,
        List<Scalar> join) {

    /** For a file that {@code data.yaml} does not mention. */
    public static Source plain(String table) {
        return plain(table, Optional.empty());
    }

    static Source plain(String table, Optional<Scalar> file) {
        return new Source(
                table,
                "",
                file,
                Optional.empty(),
                FileFormat.DETECTED,
                ColumnMap.NONE,
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    /** Whether it says where its rows are. */
    public boolean isPlaced() {
        return file.isPresent() || query.isPresent();
    }

    public Source keyed(String other) {
        return new Source(table, other, file, query, format, columns, where, base, join);
    }

    /** A setting, with the keys that it goes under, as a line of {@code data.yaml}. */
    public String line(String setting) {
        String entry = "{" + setting + "}";
        return "`" + table + ": " + (key.isEmpty() ? entry : "{" + quoted(key) + ": " + entry + "}") + "`";
    }

    /** A name as YAML needs it written. */
    public static String quoted(String name) {
        return name.matches("\\p{L}[\\p{L}\\d_ ./-]*")
                ? name
                : '"'
                        + name.replace("\\", "\\\\")
                                .replace("\"", "\\\"")
                                .replace("\n", "\\n")
                                .replace("\r", "\\r")
                        + '"';
    }
}
