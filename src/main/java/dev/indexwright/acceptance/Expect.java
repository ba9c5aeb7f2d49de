package dev.indexwright.acceptance;

import dev.indexwright.text.Numbers;
import io.cucumber.datatable.DataTable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Fails a step in words that an analyst can act on. */
public final class Expect {

    private Expect() {}

    public static void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    public static void same(String what, Object expected, Object actual) {
        that(expected.equals(actual), what + "\n  expected: " + expected + "\n  got:      " + actual);
    }

    /** Every text contains the empty one, so a step that looks for it would check nothing. */
    public static boolean says(String text, String words) {
        that(!words.isBlank(), "the step looks for no words");
        return text.contains(words);
    }

    /** The rows below a table's headings, of which there must be some. */
    public static List<Map<String, String>> rows(DataTable table) {
        that(table.height() > 1, "the table has no rows; its first row names its columns");
        return table.asMaps();
    }

    /** As {@link #rows}, by position, for a table of that many columns whose headings may be anything but values. */
    public static List<List<String>> cells(DataTable table, int columns) {
        rows(table);
        that(table.width() >= columns, "this step reads " + columns + " columns, and the table has " + table.width());
        that(
                table.row(1).stream().skip(columns).noneMatch(cell -> cell != null && cell.matches("[-\\d.,% ]+")),
                "this step reads " + columns + " columns, so the figures in the rest would go unchecked");
        that(
                table.row(0).stream().noneMatch(heading -> heading != null && heading.matches("[-\\d.,% ]+")),
                "the table's first row must name its columns, or that row would go unread");
        return table.asLists().subList(1, table.height());
    }

    /** To as many decimals as the scenario writes. A percent sign means that the actual value is a fraction. */
    public static void number(String what, String expected, double actual) {
        boolean percent = expected.endsWith("%");
        BigDecimal written = new BigDecimal(expected.replaceAll("[%,]", ""));
        double value = percent ? 100 * actual : actual;
        // A round figure such as 25% is meant exactly, not as anything from 24.5 to 25.5.
        double tolerance = 0.5 * Math.pow(10, -Math.max(4, written.scale()));
        that(
                Math.abs(value - written.doubleValue()) <= tolerance,
                what + "\n  expected: " + expected + "\n  got:      " + Numbers.exact(value) + (percent ? "%" : ""));
    }
}
