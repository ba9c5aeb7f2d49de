package dev.indexwright.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;

/** An Excel 97 to 2003 workbook. The format holds few rows, so it is read whole. */
final class XlsFile implements TableFile {

    private final List<Worksheet> sheets = new ArrayList<>();
    private final Map<Short, CellFormat> styles = new HashMap<>();

    private record Worksheet(String name, boolean isHidden, int serialOffset, List<Cells> rows) implements Sheet {
        @Override
        public String format() {
            return "xls workbook, sheet '" + name + "'";
        }

        @Override
        public void scan(Predicate<Cells> visitor) {
            int next = 0;
            while (next < rows.size() && visitor.test(rows.get(next))) {
                next++;
            }
        }
    }

    XlsFile(NamedFile named) throws IOException {
        Path file = named.path();
        Limits.checkHeld(Files.size(file), "the workbook is");
        try (InputStream in = Files.newInputStream(file);
                HSSFWorkbook workbook = new HSSFWorkbook(in)) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                List<Cells> rows = new ArrayList<>();
                MergedCells merged = new MergedCells(workbook.getSheetAt(i).getMergedRegions().stream()
                        .map(range -> new MergedCells.Range(
                                range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn()))
                        .toList());
                workbook.getSheetAt(i).forEach(row -> rows.add(merged.fill(cells(row, from1904))));
                sheets.add(new Worksheet(
                        workbook.getSheetName(i),
                        workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i),
                        from1904 ? WorkbookRow.DAYS_1900_TO_1904 : 0,
                        rows));
            }
        } catch (EncryptedDocumentException e) {
            throw new IOException("the workbook has a password; save a copy without one", e);
        } catch (RuntimeException e) {
            throw new IOException("the workbook is damaged, or older than Excel 97; save it again as xlsx", e);
        }
    }

    private Cells cells(Row row, boolean from1904) {
        WorkbookRow cells = new WorkbookRow(from1904);
        for (Cell cell : row) {
            int column = cell.getColumnIndex();
            switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
                case NUMERIC -> cells.number(column, cell.getNumericCellValue(), style(cell));
                case BOOLEAN -> cells.text(column, String.valueOf(cell.getBooleanCellValue()));
                case ERROR ->
                    cells.text(
                            column,
                            FormulaError.forInt(cell.getErrorCellValue()).getString());
                default -> cells.text(column, cell.getStringCellValue());
            }
        }
        return cells.cells(row.getRowNum() + 1);
    }

    private CellFormat style(Cell cell) {
        return styles.computeIfAbsent(cell.getCellStyle().getDataFormat(), id -> {
            String code = Objects.toString(cell.getCellStyle().getDataFormatString(), "");
            return new CellFormat(
                    id, code.equals(BuiltinFormats.getBuiltinFormat(id)) || code.startsWith("reserved-") ? "" : code);
        });
    }

    @Override
    public List<? extends Sheet> sheets() {
        return sheets;
    }
}
