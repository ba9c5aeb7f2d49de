package dev.indexwright.table;

import dev.indexwright.problem.Location;
import dev.indexwright.table.file.Cells;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Where a file keeps one column.
 *
 * @param name ours; for a column that the table does not know, the file's
 * @param title what messages call it
 * @param positions one as a rule; several if their cells are joined; none if every row takes the default
 * @param values what {@code data.yaml} puts in place of some texts, by the text in lower case
 */
record Binding(
        String name,
        String title,
        ColumnType type,
        List<Integer> positions,
        Map<String, String> values,
        Optional<Default> otherwise) {

    /** What stands in for an empty cell, and where that is said. */
    record Default(String text, Location location) {}

    Binding titled(String other) {
        return new Binding(name, other, type, positions, values, otherwise);
    }

    /** As the file has it. */
    String written(Cells row) {
        return positions.size() == 1
                ? row.text(positions.get(0))
                : positions.stream()
                        .map(row::text)
                        .filter(text -> !type.meansEmpty(text))
                        .collect(Collectors.joining(" "));
    }

    /** Without the default. */
    String own(Cells row) {
        return own(written(row));
    }

    private String own(String written) {
        String text = values.isEmpty() ? written : values.getOrDefault(written.toLowerCase(Locale.ROOT), written);
        return type.meansEmpty(text) ? "" : text;
    }

    String text(Cells row) {
        return text(written(row));
    }

    /** Of a cell that the file has written so. */
    String text(String written) {
        String own = own(written);
        return own.isEmpty() && otherwise.isPresent() ? otherwise.get().text() : own;
    }

    boolean takesDefault(Cells row) {
        return otherwise.isPresent() && own(row).isEmpty();
    }

    /** Whether the cell is a number that no locale has touched: the file stores it as one, or {@code data.yaml} gives it. */
    boolean isLiteral(Cells row) {
        return (positions.size() == 1 && row.typed().get(positions.get(0)))
                || (!values.isEmpty() && values.containsKey(written(row).toLowerCase(Locale.ROOT)));
    }
}
