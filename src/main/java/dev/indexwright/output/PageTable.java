package dev.indexwright.output;

import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A table for a page, built column by column. A column that has nothing in any row is left out. */
public final class PageTable<T> {

    /** The style is of both the heading and the cells. */
    public record Column(String heading, String style, List<Cell> cells) {}

    /** The link is to an index's part of the page, or empty. */
    public record Cell(String text, String style, String link) {}

    private final List<T> rows;
    private final List<Column> columns = new ArrayList<>();

    private PageTable(List<T> rows) {
        this.rows = rows;
    }

    public static <T> PageTable<T> of(List<T> rows) {
        return new PageTable<>(rows);
    }

    public PageTable<T> text(String heading, Function<T, String> text) {
        return text(heading, "", text);
    }

    /** The style is classes of {@code page.css}, such as {@code id} or {@code name}. */
    public PageTable<T> text(String heading, String style, Function<T, String> text) {
        return add(heading, style.contains("number") ? "number" : "", row -> new Cell(text.apply(row), style, ""));
    }

    /** Each cell leads to an index. */
    public PageTable<T> index(Function<T, String> id) {
        return add("Index", "", row -> new Cell(id.apply(row), "", "#index-" + id.apply(row)));
    }

    public PageTable<T> number(String heading, ToDoubleFunction<T> value, int decimals) {
        return text(heading, "number", row -> Numbers.fixed(value.applyAsDouble(row), decimals));
    }

    /** Of fractions. Losses are coloured. */
    public PageTable<T> percent(String heading, ToDoubleFunction<T> value, int decimals) {
        return signed(heading, value, fraction -> Numbers.percent(fraction, decimals));
    }

    public PageTable<T> signed(String heading, ToDoubleFunction<T> value, DoubleFunction<String> text) {
        return add(
                heading,
                "number",
                row -> new Cell(text.apply(value.applyAsDouble(row)), Page.sign(value.applyAsDouble(row)), ""));
    }

    private PageTable<T> add(String heading, String style, Function<T, Cell> cell) {
        List<Cell> cells = rows.stream().map(cell).toList();
        if (cells.stream().anyMatch(one -> !one.text().matches("[-→ ]*"))) {
            columns.add(new Column(heading, style, cells));
        }
        return this;
    }

    public List<Column> columns() {
        return columns;
    }

    public int size() {
        return rows.size();
    }
}
