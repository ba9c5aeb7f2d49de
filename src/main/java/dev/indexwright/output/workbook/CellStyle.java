package dev.indexwright.output.workbook;

/** How a number is shown. */
public enum CellStyle {
    PLAIN("General"),
    AMOUNT("#,##0.00"),
    DECIMAL("0.000000"),
    LEVEL("#,##0.0000000000"),
    PERCENT("0.000000%"),
    DATE("yyyy\\-mm\\-dd"),
    TINY("0.0E+00");

    final String code;

    CellStyle(String code) {
        this.code = code;
    }
}
