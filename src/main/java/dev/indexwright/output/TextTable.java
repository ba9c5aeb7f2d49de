package dev.indexwright.output;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Columns lined up for a terminal. A heading that starts with {@code >} has its column set to the right. */
public final class TextTable {

    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... headings) {
        this.headings = List.of(headings);
        rows.add(this.headings.stream()
                .map(heading -> heading.replaceFirst("^>", ""))
                .toList());
    }

    public void add(String... cells) {
        rows.add(List.of(cells));
    }

    public String text() {
        StringWriter text = new StringWriter();
        print(new PrintWriter(text));
        return text.toString();
    }

    public void print(PrintWriter out) {
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append("  ")
                        .append(
                                headings.get(column).startsWith(">")
                                        ? padding + row.get(column)
                                        : row.get(column) + padding);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
