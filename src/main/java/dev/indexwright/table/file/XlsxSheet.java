package dev.indexwright.table.file;

import dev.indexwright.problem.Location;
import dev.indexwright.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;

/** One sheet of an xlsx workbook. A formula gives the value that was saved with it, and is never run. */
record XlsxSheet(XlsxFile workbook, ZipEntry part, String name, boolean isHidden, boolean hasMergedCells)
        implements Sheet {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");
    private static final int MOST_MERGED = 500_000;
    private static final int LETTERS = 26;

    @Override
    public String format() {
        return "xlsx workbook, sheet '" + name + "'";
    }

    @Override
    public int serialOffset() {
        return workbook.countsFrom1904() ? WorkbookRow.DAYS_1900_TO_1904 : 0;
    }

    @Override
    public void scan(Predicate<Cells> visitor) {
        try (XmlEvents xml = workbook.open(part)) {
            MergedCells merged = new MergedCells(hasMergedCells ? mergedRanges() : List.of());
            int line = 0;
            boolean more = true;
            while (more && xml.nextInside(0)) {
                if (xml.name().equals("row") && xml.depth() == 3) {
                    line = Math.max(
                            line + 1, xml.attribute("r").isEmpty() ? 0 : (int) Numbers.decimal(xml.attribute("r")));
                    more = visitor.test(merged.fill(row(xml, line)));
                }
            }
        } catch (IOException e) {
            throw workbook.file()
                    .fault(
                            e.getCause() instanceof XMLStreamException || e instanceof ZipException
                                    ? XlsxFile.damaged()
                                    : e);
        }
    }

    /** They are listed after the rows. */
    private List<MergedCells.Range> mergedRanges() throws IOException {
        List<MergedCells.Range> ranges = new ArrayList<>();
        try (XmlEvents xml = workbook.open(part)) {
            while (xml.nextInside(0)) {
                Matcher range = RANGE.matcher(xml.name().equals("mergeCell") ? xml.attribute("ref") : "");
                if (range.matches() && !range.group(2).equals(range.group(3))) {
                    ranges.add(new MergedCells.Range(
                            Integer.parseInt(range.group(2)),
                            Integer.parseInt(range.group(3)),
                            column(range.group(1))));
                }
                if (ranges.size() > MOST_MERGED) {
                    throw new IOException("it has more than the limit of " + Numbers.count(MOST_MERGED, "merged cell")
                            + "; save it as CSV");
                }
            }
        }
        return ranges;
    }

    /** From 0, for a reference such as {@code AB12}. */
    private static int column(String reference) {
        int column = 0;
        for (int at = 0;
                at < reference.length() && Character.isLetter(reference.charAt(at)) && column <= Limits.COLUMNS;
                at++) {
            column = LETTERS * column + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        return column - 1;
    }

    private Cells row(XmlEvents xml, int line) throws IOException {
        WorkbookRow row = new WorkbookRow(workbook.countsFrom1904());
        Location place = workbook.file().line(line);
        int column = -1;
        long length = 0;
        for (int open = xml.depth(); xml.nextInside(open); ) {
            if (xml.name().equals("c")) {
                column = column(xml.attribute("r")) < 0 ? column + 1 : column(xml.attribute("r"));
                Limits.checkColumns(column + 1, place);
                length += cell(xml, column, row);
                Limits.checkLength(length, place);
            }
        }
        return row.cells(line);
    }

    /** Returns the length of its text. */
    private int cell(XmlEvents xml, int column, WorkbookRow row) throws IOException {
        String type = xml.attribute("t");
        CellFormat format = workbook.format(xml.attribute("s"));
        String value = null;
        String formula = "";
        for (int open = xml.depth(); xml.nextInside(open); ) {
            switch (xml.name()) {
                case "v" -> value = XlsxFile.unescaped(xml.text());
                case "is" -> value = XlsxFile.richText(xml);
                case "f" -> formula = "=" + xml.text();
                default -> {}
            }
        }
        // A formula that was saved without its value must not pass for an empty cell.
        if (value == null || isUnsaved(value, type, formula)) {
            row.text(column, formula);
            return formula.length();
        }
        double number = type.isEmpty() || type.equals("n") ? Numbers.decimal(value.strip()) : Double.NaN;
        String text = switch (type) {
            case "s" -> workbook.sharedText(value.strip());
            case "b" -> String.valueOf(value.strip().matches("1|true"));
            case "d" -> value.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "");
            default -> value;
        };
        if (Double.isNaN(number)) {
            row.text(column, text);
        } else {
            row.number(column, number, format);
        }
        return text.length();
    }

    private boolean isUnsaved(String value, String type, String formula) {
        return (value.isBlank() && !type.equals("str"))
                || (value.equals("0") && !formula.isEmpty() && workbook.isUncalculated());
    }
}
