package dev.indexwright.table.mapping;

import dev.indexwright.yaml.Scalar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code data.yaml} says of a table's columns, each under our name for it.
 *
 * @param from the file's column, or several whose cells are joined
 * @param computed formulas over the file's columns, in the order written
 * @param values replacements, by the cell's text in lower case
 * @param ignored the file's columns that are not to be recognised by name
 * @param mentions every place at which one of our columns is named
 */
public record ColumnMap(
        Map<String, List<Scalar>> from,
        Map<String, Scalar> computed,
        Map<String, Map<String, String>> values,
        Map<String, Scalar> defaults,
        Map<String, Double> scales,
        Set<String> inverted,
        List<Scalar> ignored,
        List<Scalar> mentions) {

    static final ColumnMap NONE =
            new ColumnMap(Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Set.of(), List.of(), List.of());

    private static final Pattern POSITION = Pattern.compile("(?i)(?:column ?)?([1-9]\\d{0,4})|column ([a-z]{1,2})");

    /** From 0, for a column that is given as {@code 3}, {@code column 3} or {@code column C}. */
    public static OptionalInt position(String name) {
        Matcher position = POSITION.matcher(name);
        if (!position.matches()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(
                position.group(1) != null
                        ? Integer.parseInt(position.group(1)) - 1
                        : position.group(2)
                                        .toLowerCase(Locale.ROOT)
                                        .chars()
                                        .reduce(0, (before, letter) -> 26 * before + letter - 'a' + 1)
                                - 1);
    }

    public boolean hasPositions() {
        return from.values().stream()
                .flatMap(List::stream)
                .anyMatch(name -> position(name.text()).isPresent());
    }
}
