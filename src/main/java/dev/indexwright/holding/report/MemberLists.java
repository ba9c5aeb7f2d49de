package dev.indexwright.holding.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Every index's constituents, for {@code factsheet.js} to search and sort. A security's cells are given once, however many indices hold it.
 *
 * @param securities a row of cells for each, of which the first is its id
 * @param indices by id
 */
public record MemberLists(List<Column> columns, List<List<String>> securities, Map<String, Members> indices) {

    /** The style is a class of {@code page.css}. */
    public record Column(String heading, String style) {}

    /** Each member's place among the securities, and its weight in percent, largest first. */
    public record Members(List<Integer> securities, List<Double> weights) {}

    /** One column, and how a holding fills it. */
    public record Cells<T>(String heading, String style, Function<T, String> text) {}

    /** The map has each index's holdings. A column that no holding fills is left out. */
    public static <T> MemberLists of(Map<String, List<T>> holdings, List<Cells<T>> all, ToDoubleFunction<T> weight) {
        List<Cells<T>> columns = all.stream()
                .filter(column -> holdings.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(held -> !column.text().apply(held).matches("-?")))
                .toList();

        Map<List<String>, Integer> rows = new LinkedHashMap<>();
        Map<String, Members> indices = new LinkedHashMap<>();
        holdings.forEach((index, members) -> {
            List<T> ranked = members.stream()
                    .sorted(Comparator.comparingDouble(weight).reversed())
                    .toList();
            indices.put(
                    index,
                    new Members(
                            ranked.stream()
                                    .map(held -> rows.computeIfAbsent(
                                            columns.stream()
                                                    .map(column -> column.text().apply(held))
                                                    .toList(),
                                            row -> rows.size()))
                                    .toList(),
                            ranked.stream()
                                    .map(held -> Math.rint(1e6 * weight.applyAsDouble(held)) / 1e4)
                                    .toList()));
        });
        return new MemberLists(
                columns.stream()
                        .map(column -> new Column(column.heading(), column.style()))
                        .toList(),
                List.copyOf(rows.keySet()),
                indices);
    }
}
