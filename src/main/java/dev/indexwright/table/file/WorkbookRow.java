package dev.indexwright.table.file;

import dev.indexwright.text.DateText;
import dev.indexwright.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Builds a row from a workbook's cells, as their formats show them: dates as dates, and 0.05 as 5% if it shows so. */
final class WorkbookRow {

    static final int DAYS_1900_TO_1904 = 1462;
    private static final int LAST_DATE = 2_958_465;

    private final List<String> texts = new ArrayList<>();
    private final BitSet typed = new BitSet();
    private final boolean from1904;

    WorkbookRow(boolean from1904) {
        this.from1904 = from1904;
    }

    void text(int column, String text) {
        while (texts.size() <= column) {
            texts.add("");
        }
        texts.set(column, Cells.tidy(text));
    }

    void number(int column, double value, CellFormat format) {
        CellFormat.Section style = format.of(value);
        if (!Double.isFinite(value)) {
            text(column, "#NUM!");
        } else if (style.date() && value >= 1 && value < LAST_DATE + 1) {
            text(column, DateText.ofSerial(value + (from1904 ? DAYS_1900_TO_1904 : 0)));
        } else {
            typed.set(column);
            String text = style.percent() ? percent(value) : Numbers.exact(value);
            text(column, "0".repeat(value < 0 ? 0 : Math.max(0, style.digits() - text.length())) + text);
        }
    }

    /** Excel keeps 15 digits, so any beyond them are what its own division by 100 left. */
    private static String percent(double value) {
        return BigDecimal.valueOf(value)
                        .round(new MathContext(15))
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    Cells cells(int line) {
        return new Cells(line, texts, typed);
    }
}
