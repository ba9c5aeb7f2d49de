package dev.indexwright.output.workbook;

import dev.indexwright.text.Numbers;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes sheets as an xlsx workbook. The small libraries cannot save a formula with its value, and the one that can is
 * 10 MB. Text is written as text, so it can never be taken for a formula.
 */
public final class XlsxWriter {

    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");
    private static final int MOST_LINES = 1_048_576;
    private static final int LONGEST_TEXT = 32_000;
    private static final int FIRST_FORMAT = 164;
    private static final List<CellStyle> STYLES = List.of(CellStyle.values());

    // The styles, by number. Those of given numbers follow, and then those of formulas.
    private static final int TEXT = 0;
    private static final int TITLE = 1;
    private static final int HEADING = 2;
    private static final int COLUMN = 3;
    private static final int NUMBER_COLUMN = 4;
    private static final int GIVEN = 5;

    private final ZipOutputStream zip;
    private final Writer out;
    private int line;

    private XlsxWriter(OutputStream file) {
        this.zip = new ZipOutputStream(file);
        this.out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
    }

    /** The workbook opens at its last sheet. */
    public static void write(List<Worksheet> sheets, OutputStream file) throws IOException {
        for (Worksheet sheet : sheets) {
            if (sheet.layOut() > MOST_LINES) {
                throw new IOException("the day needs more rows than a sheet can have");
            }
        }
        XlsxWriter writer = new XlsxWriter(file);
        writer.frame(sheets);
        for (int at = 0; at < sheets.size(); at++) {
            writer.sheet(sheets.get(at), at + 1, at == sheets.size() - 1);
        }
        writer.out.flush();
        writer.zip.finish();
    }

    private void part(String name, String xml) throws IOException {
        out.flush();
        ZipEntry entry = new ZipEntry(name);
        // So that the same day gives the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + xml.replace('\'', '"'));
    }

    private static String each(int count, IntFunction<String> xml) {
        return IntStream.rangeClosed(1, count).mapToObj(xml).collect(Collectors.joining());
    }

    private void frame(List<Worksheet> sheets) throws IOException {
        int count = sheets.size();
        part(
                "[Content_Types].xml",
                "<Types xmlns='" + PACKAGE + "content-types'>"
                        + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                        + "<Override PartName='/xl/workbook.xml' ContentType='" + TYPES + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPES + "styles+xml'/>"
                        + each(
                                count,
                                n -> "<Override PartName='/xl/worksheets/sheet" + n + ".xml' ContentType='" + TYPES
                                        + "worksheet+xml'/>")
                        + "</Types>");
        part(
                "_rels/.rels",
                "<Relationships xmlns='" + PACKAGE + "relationships'><Relationship Id='rId1' Type='" + LINKS
                        + "/officeDocument' Target='xl/workbook.xml'/></Relationships>");
        part(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='" + PACKAGE + "relationships'>"
                        + each(
                                count,
                                n -> "<Relationship Id='rId" + n + "' Type='" + LINKS
                                        + "/worksheet' Target='worksheets/sheet" + n + ".xml'/>")
                        + "<Relationship Id='styles' Type='" + LINKS
                        + "/styles' Target='styles.xml'/></Relationships>");
        part(
                "xl/workbook.xml",
                "<workbook xmlns='" + MAIN + "' xmlns:r='" + LINKS + "'><bookViews><workbookView activeTab='"
                        + (count - 1) + "'/></bookViews><sheets>"
                        + each(
                                count,
                                n -> "<sheet name='" + sheets.get(n - 1).name() + "' sheetId='" + n + "' r:id='rId" + n
                                        + "'/>")
                        + "</sheets><calcPr fullCalcOnLoad='1'/></workbook>");
        part("xl/styles.xml", styles());
    }

    /** Given numbers are blue and formulas black, as in a financial model. */
    private static String styles() {
        int formats = STYLES.size();
        String fonts = Stream.of(
                        "<sz val='10'/>",
                        "<b/><sz val='14'/>",
                        "<b/><sz val='11'/>",
                        "<b/><sz val='10'/><color rgb='FFFFFFFF'/>",
                        "<sz val='10'/><color rgb='FF0000FF'/>")
                .map(font -> "<font>" + font + "<name val='Arial'/></font>")
                .collect(Collectors.joining());
        String columns = Stream.of("left", "right")
                .map(side ->
                        "<xf fontId='3' fillId='2' applyFont='1' applyFill='1' applyAlignment='1'><alignment horizontal='"
                                + side + "' vertical='center' wrapText='1'/></xf>")
                .collect(Collectors.joining());
        return "<styleSheet xmlns='" + MAIN + "'><numFmts>"
                + each(
                        formats,
                        n -> "<numFmt numFmtId='" + (FIRST_FORMAT + n) + "' formatCode='" + STYLES.get(n - 1).code
                                + "'/>")
                + "</numFmts><fonts>" + fonts
                + "</fonts><fills><fill><patternFill patternType='none'/></fill><fill><patternFill patternType='gray125'/></fill>"
                + "<fill><patternFill patternType='solid'><fgColor rgb='FF12304A'/></patternFill></fill></fills><borders><border/></borders>"
                + "<cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf fontId='0'/><xf fontId='1' applyFont='1'/><xf fontId='2' applyFont='1'/>"
                + columns
                + each(
                        2 * formats,
                        n -> "<xf numFmtId='" + (FIRST_FORMAT + 1 + (n - 1) % formats) + "' fontId='"
                                + (n <= formats ? 4 : 0) + "' applyNumberFormat='1' applyFont='1'/>")
                + "</cellXfs><cellStyles><cellStyle name='Normal' xfId='0' builtinId='0'/></cellStyles></styleSheet>";
    }

    private void sheet(Worksheet sheet, int number, boolean shown) throws IOException {
        part(
                "xl/worksheets/sheet" + number + ".xml",
                "<worksheet xmlns='" + MAIN + "'><sheetViews><sheetView workbookViewId='0' showGridLines='0'"
                        + (shown ? " tabSelected='1'" : "")
                        + "/></sheetViews><cols><col min='1' max='1' width='36' customWidth='1'/><col min='2' max='2' width='30' customWidth='1'/><col min='3' max='200' width='21' customWidth='1'/></cols><sheetData>");
        line = 0;
        words(sheet.title(), TITLE);
        for (String note : sheet.notes()) {
            words(note, TEXT);
        }
        for (Block block : sheet.blocks()) {
            line++;
            words(block.heading(), HEADING);
            List<String> titles = block.titles();
            row(
                    titles.size(),
                    " ht=\"28\" customHeight=\"1\"",
                    column -> text(
                            titles.get(column),
                            block.lines().stream().anyMatch(each -> each.content(column) instanceof Block.Words)
                                    ? COLUMN
                                    : NUMBER_COLUMN));
            for (Block.Line each : block.lines()) {
                row(titles.size(), "", column -> cell(each.content(column), sheet));
            }
        }
        out.write("</sheetData></worksheet>");
    }

    private void words(String text, int style) throws IOException {
        row(1, "", column -> text(text, style));
    }

    /** The function gives all of a cell that comes after its address; nothing for one that is empty. */
    private void row(int width, String attributes, IntFunction<String> cells) throws IOException {
        out.write("<row r=\"" + ++line + "\"" + attributes + ">");
        for (int column = 0; column < width; column++) {
            String cell = cells.apply(column);
            out.write(cell.isEmpty() ? "" : "<c r=\"" + Block.letters(column) + line + "\" " + cell + "</c>");
        }
        out.write("</row>");
    }

    private static String cell(Block.@Nullable Content content, Worksheet sheet) {
        if (content instanceof Block.Given given) {
            return "s=\"" + (GIVEN + STYLES.indexOf(given.style())) + "\">" + value(given.value());
        } else if (content instanceof Block.Worked worked) {
            return "s=\"" + (GIVEN + STYLES.size() + STYLES.indexOf(worked.style())) + "\"><f>"
                    + escaped(worked.formula().text().replace(sheet.name() + "!", "")) + "</f>"
                    + value(worked.formula().value());
        }
        return content instanceof Block.Words words && !words.text().isEmpty() ? text(words.text(), TEXT) : "";
    }

    private static String value(double number) {
        return Double.isFinite(number) ? "<v>" + Numbers.exact(number) + "</v>" : "";
    }

    private static String text(String text, int style) {
        String safe = UNSAFE.matcher(text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
                .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
        return "s=\"" + style + "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" + escaped(safe) + "</t></is>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
