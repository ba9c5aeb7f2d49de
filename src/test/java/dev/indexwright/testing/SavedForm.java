package dev.indexwright.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A way in which people, Windows and spreadsheets save a clean CSV file again without changing what it says. */
public enum SavedForm {
    BYTE_ORDER_MARK,
    UTF_16_WITH_TABS,
    WINDOWS_1252,
    GZIP,
    GERMAN,
    AMERICAN,
    TIMESTAMPS,
    SERIAL_DATES,
    TITLES_AND_FOOTERS,
    NEWEST_FIRST,
    TWO_FILES,
    XLSX,
    XLS,
    PARQUET;

    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    /** Replaces the file. */
    public void save(Path clean) throws IOException, SQLException {
        List<List<String>> rows = CsvReader.builder().ofCsvRecord(Files.readString(clean)).stream()
                .map(CsvRecord::getFields)
                .toList();
        String text = csv(rows, ',');
        Function<String, Path> as = extension -> Path.of(clean.toString().replace(".csv", extension));
        Path old = Files.move(clean, as.apply(".old"));
        switch (this) {
            case BYTE_ORDER_MARK -> Files.writeString(clean, "\uFEFF" + text);
            case UTF_16_WITH_TABS ->
                Files.writeString(as.apply(".TSV"), "\uFEFF" + csv(rows, '\t'), StandardCharsets.UTF_16LE);
            case WINDOWS_1252 ->
                Files.writeString(clean, "Société Exemple\r\n" + text, Charset.forName("windows-1252"));
            case GZIP -> gzip(as.apply(".csv.gz"), text);
            case GERMAN -> Files.writeString(clean, csv(cells(rows, "dd.MMM.yyyy", Locale.GERMANY), ';'));
            case AMERICAN -> Files.writeString(clean, csv(cells(rows, "MMM d, yyyy", Locale.US), ','));
            case TIMESTAMPS ->
                Files.writeString(clean, text.replaceAll("(?m)(?<=^|,)(" + DAY + ")(?=[,\r])", "$1 00:00:00-05:00"));
            case SERIAL_DATES -> Files.writeString(clean, csv(map(rows, SavedForm::serial), ','));
            case TITLES_AND_FOOTERS -> Files.writeString(clean, dressed(rows));
            case NEWEST_FIRST -> Files.writeString(clean, csv(reversed(rows), ','));
            case TWO_FILES -> split(Files.createDirectory(as.apply("")), rows);
            case XLSX -> xlsx(as.apply(".xlsx"), rows);
            case XLS -> xls(as.apply(".xls"), rows);
            case PARQUET -> parquet(old, as.apply(".parquet"));
        }
    }

    private static String csv(List<List<String>> rows, char delimiter) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder().fieldSeparator(delimiter).build(text)) {
            rows.forEach(writer::writeRecord);
        }
        return text.toString();
    }

    private static List<List<String>> map(List<List<String>> rows, UnaryOperator<String> change) {
        return rows.stream().map(row -> row.stream().map(change).toList()).toList();
    }

    private static List<List<String>> cells(List<List<String>> rows, String dates, Locale locale) {
        return map(rows, cell -> {
            if (DAY.matcher(cell).matches()) {
                return LocalDate.parse(cell).format(DateTimeFormatter.ofPattern(dates, locale));
            }
            if (NUMBER.matcher(cell).matches()) {
                return String.format(locale, "%,." + new BigDecimal(cell).scale() + "f", new BigDecimal(cell));
            }
            return cell.isEmpty() ? "N/A" : cell.replace("true", "Y").replace("false", "no");
        });
    }

    private static String serial(String cell) {
        // 1 January 1970 is day 25,569 in a spreadsheet.
        return DAY.matcher(cell).matches()
                ? String.valueOf(LocalDate.parse(cell).toEpochDay() + 25_569)
                : cell;
    }

    private static String dressed(List<List<String>> rows) throws IOException {
        List<String> header = rows.get(0).stream()
                .map(name -> " " + name.toUpperCase(Locale.ROOT).replace('_', ' '))
                .toList();
        return "Invented export, for tests\nAs of:,\"Jun 28, 2024\"\n\n" + csv(List.of(header), ',')
                + csv(rows.subList(1, 2), ',') + ",,\n\n" + csv(rows.subList(2, rows.size()), ',')
                + "\n\"This data is invented, and is of no use for anything else.\"\nSource: nobody\n";
    }

    private static List<List<String>> reversed(List<List<String>> rows) {
        List<List<String>> reversed = new ArrayList<>(rows);
        Collections.reverse(reversed.subList(1, rows.size()));
        return reversed;
    }

    private static void split(Path folder, List<List<String>> rows) throws IOException {
        int half = rows.size() / 2;
        Files.writeString(folder.resolve("a.csv"), csv(rows.subList(0, half), ','));
        Files.writeString(
                folder.resolve("b.tsv"), csv(rows.subList(0, 1), '\t') + csv(rows.subList(half, rows.size()), '\t'));
    }

    public static void gzip(Path file, String text) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static void xlsx(Path file, List<List<String>> rows) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "tests", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "This data is invented.");
            Worksheet sheet = workbook.newWorksheet("Export");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    String cell = rows.get(row).get(column);
                    if (DAY.matcher(cell).matches()) {
                        sheet.value(row, column, LocalDate.parse(cell));
                        sheet.style(row, column).format("dd/mm/yy").set();
                    } else if (NUMBER.matcher(cell).matches()) {
                        sheet.value(row, column, Double.valueOf(cell));
                    } else {
                        sheet.value(row, column, cell);
                    }
                }
            }
        }
    }

    private static void xls(Path file, List<List<String>> rows) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFSheet sheet = workbook.createSheet();
            HSSFCellStyle date = workbook.createCellStyle();
            date.setDataFormat((short) 14);
            for (int row = 0; row < rows.size(); row++) {
                sheet.createRow(row);
                for (int column = 0; column < rows.get(row).size(); column++) {
                    String text = rows.get(row).get(column);
                    HSSFCell cell = sheet.getRow(row).createCell(column);
                    if (DAY.matcher(text).matches()) {
                        cell.setCellValue(LocalDate.parse(text));
                        cell.setCellStyle(date);
                    } else if (NUMBER.matcher(text).matches()) {
                        cell.setCellValue(Double.parseDouble(text));
                    } else {
                        cell.setCellValue(text);
                    }
                }
            }
            workbook.write(file.toFile());
        }
    }

    private static void parquet(Path csv, Path file) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = database.createStatement()) {
            statement.execute("COPY (FROM read_csv('%s', header = true, sample_size = -1)) TO '%s' (FORMAT parquet)"
                    .formatted(csv, file));
        }
    }
}
