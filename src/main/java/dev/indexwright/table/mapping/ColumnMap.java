package dev.indexwright.table.mapping;

import dev.indexwright.yaml.Scalar;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What {@code data.yaml} says of a table's columns, each under our name for it.
 *
 * @param from the file's column, or several whose cells are joined
 * @param values replacements, by the cell's text in lower case
 * @param ignored the file's columns that are not to be recognised by name
 * @param mentions every place at which one of our columns is named
 */
public record ColumnMap(
        Map<String, List<Scalar>> from,
        Map<String, Map<String, String>> values,
        Map<String, Scalar> defaults,
        Map<String, Double> scales,
        Set<String> inverted,
        List<Scalar> ignored,
        List<Scalar> mentions) {

    static final ColumnMap NONE = new ColumnMap(Map.of(), Map.of(), Map.of(), Map.of(), Set.of(), List.of(), List.of());
}
