package dev.indexwright.table.file;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An Excel workbook, streamed. A formula gives the value that was saved with it, and is never run. */
final class XlsxFile implements TableFile {

    private final Path file;
    private final ReadableWorkbook workbook;
    private final Map<Integer, WorkbookRow.Style> styles = new HashMap<>();

    XlsxFile(Path file) throws IOException {
        this.file = file;
        try {
            checkArchive(file);
            this.workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        } catch (ZipException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /** An archive's own account of its sizes may be false, so it is unpacked once to see. */
    private static void checkArchive(Path file) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (archive.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw new IOException(
                        "it is an archive but not an xlsx workbook; unpack it, or save it as xlsx or CSV");
            }
            long packed = Files.size(file);
            long total = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : Collections.list(archive.entries())) {
                long before = total;
                int sinceTag = 0;
                boolean xml = entry.getName().matches("(?i).*\\.(xml|rels)");
                boolean held = entry.getName().matches("(?i).*(sharedStrings|styles|workbook)\\d*\\.xml");
                try (InputStream in = archive.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        Limits.checkExpansion(packed, total);
                        Limits.checkHeld(held ? total - before : 0, "its texts are");
                        sinceTag = xml ? sinceTag(buffer, count, sinceTag) : 0;
                    }
                }
            }
        }
    }

    private static int sinceTag(byte[] bytes, int count, int before) throws IOException {
        for (int i = count - 1; i >= 0; i--) {
            if (bytes[i] == '<') {
                return count - i;
            }
        }
        if (before + count > Limits.LINE_LENGTH) {
            throw new IOException(
                    "a cell is longer than the limit of " + Numbers.count(Limits.LINE_LENGTH, "character"));
        }
        return before + count;
    }

    private static IOException damaged(Exception cause) {
        return new IOException("the workbook is damaged; open it in a spreadsheet and save it again", cause);
    }

    @Override
    public List<Worksheet> sheets() {
        return workbook.getSheets().map(Worksheet::new).toList();
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }

    private final class Worksheet implements Sheet {

        private final org.dhatim.fastexcel.reader.Sheet sheet;

        Worksheet(org.dhatim.fastexcel.reader.Sheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public String name() {
            return sheet.getName();
        }

        @Override
        public String format() {
            return "xlsx workbook, sheet '" + name() + "'";
        }

        @Override
        public boolean isHidden() {
            return sheet.getVisibility() != SheetVisibility.VISIBLE;
        }

        @Override
        public void scan(Predicate<Cells> visitor) {
            try (Stream<Row> stream = sheet.openStream()) {
                Iterator<Row> rows = stream.iterator();
                Optional<Cells> next = next(rows);
                while (next.isPresent() && visitor.test(next.get())) {
                    next = next(rows);
                }
            } catch (IOException e) {
                throw FileFaults.reading(file, e);
            }
        }

        private Optional<Cells> next(Iterator<Row> rows) throws IOException {
            try {
                return rows.hasNext() ? Optional.of(cells(rows.next())) : Optional.empty();
            } catch (InputException e) {
                throw e;
            } catch (RuntimeException e) {
                throw damaged(e);
            }
        }

        private Cells cells(Row row) {
            Limits.checkColumns(row.getCellCount(), Location.of(file.toString(), row.getRowNum()));
            WorkbookRow cells = new WorkbookRow(workbook.isDate1904());
            for (Cell cell : row) {
                if (cell == null) {
                    continue;
                }
                if (cell.getValue() instanceof BigDecimal number) {
                    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
                    cells.number(
                            cell.getColumnIndex(),
                            number.doubleValue(),
                            styles.computeIfAbsent(id, key -> WorkbookRow.Style.of(id, cell.getDataFormatString())));
                } else {
                    cells.text(cell.getColumnIndex(), text(cell));
                }
            }
            return cells.cells(row.getRowNum());
        }

        /** A formula that was saved without its value must not pass for an empty cell. */
        private String text(Cell cell) {
            if (cell.getValue() != null) {
                return cell.getValue().toString();
            }
            String raw = Objects.toString(cell.getRawValue(), "");
            return raw.isEmpty() && cell.getFormula() != null ? "=" + cell.getFormula() : raw;
        }
    }
}
