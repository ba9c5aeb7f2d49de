package dev.indexwright.table.mapping;

import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.YamlNode;
import java.util.Optional;

/**
 * One entry of {@code data.yaml}: where some of a table's rows are, and how to read them.
 *
 * @param key the series or currency under which it is listed; empty if it is listed under its table
 * @param file empty if the entry is about the file that is named after the table
 * @param where a condition, or the values to keep by column. It is read once the file's columns are known
 */
public record Source(
        String table,
        String key,
        Optional<Scalar> file,
        FileFormat format,
        ColumnMap columns,
        Optional<YamlNode> where) {

    /** For a file that {@code data.yaml} does not mention. */
    public static Source plain(String table) {
        return new Source(table, "", Optional.empty(), FileFormat.DETECTED, ColumnMap.NONE, Optional.empty());
    }

    public Source keyed(String other) {
        return new Source(table, other, file, format, columns, where);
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
                : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
