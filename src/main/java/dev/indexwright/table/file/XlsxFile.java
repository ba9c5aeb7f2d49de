package dev.indexwright.table.file;

import static java.util.Objects.requireNonNull;

import dev.indexwright.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An Excel workbook, in the transitional or the strict form. Its sheets are streamed. */
final class XlsxFile implements TableFile {
    private static final Pattern WORKBOOK = Pattern.compile("(?i)(?:.*/)?workbook\\d*\\.xml");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int MOST_PARTS = 100_000;

    private final NamedFile file;
    private final ZipFile archive;

    /** By name in lower case, without a slash in front. */
    private final Map<String, ZipEntry> entries = new HashMap<>();

    private final Set<ZipEntry> withMergedCells = new HashSet<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private final List<XlsxSheet> sheets = new ArrayList<>();

    /** The shared texts, end to end: millions of short ones would not fit as objects. */
    private final StringBuilder texts = new StringBuilder();

    private int[] textEnds = {};
    private boolean from1904;
    private boolean uncalculated;

    /** A link from the workbook to one of its parts. */
    private record Link(String type, ZipEntry part) {}

    static boolean isWorkbook(NamedFile file) throws IOException {
        try (ZipFile archive = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
            return archive.stream()
                    .anyMatch(entry ->
                            WORKBOOK.matcher(entry.getName().replace('\\', '/')).matches());
        } catch (ZipException e) {
            throw damaged();
        }
    }

    static IOException damaged() {
        return new IOException("the workbook is damaged; open it in a spreadsheet and save it again");
    }

    XlsxFile(NamedFile file) throws IOException {
        this.file = file;
        this.archive = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
        try {
            checkArchive();
            readWorkbook();
        } catch (IOException e) {
            archive.close();
            throw e instanceof ZipException ? damaged() : e;
        }
    }

    /** An archive's own account of its sizes may be false, so it is unpacked once to see. */
    private void checkArchive() throws IOException {
        long packed = Files.size(file.path());
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : Collections.list(archive.entries())) {
            entries.put(
                    entry.getName().replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT), entry);
            String tail = "";
            try (InputStream in = archive.getInputStream(entry)) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    total += count;
                    Limits.checkExpansion(packed, total);
                    String seen = tail + new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
                    if (seen.contains("mergeCell")) {
                        withMergedCells.add(entry);
                    }
                    tail = seen.substring(Math.max(0, seen.length() - "mergeCell".length()));
                }
            }
        }
    }

    private void readWorkbook() throws IOException {
        String name = entries.keySet().stream()
                .filter(WORKBOOK.asMatchPredicate())
                .min(Comparator.comparingInt(String::length))
                .orElseThrow(XlsxFile::damaged);
        Map<String, Link> links = links(name);
        for (Link link : new LinkedHashSet<>(links.values())) {
            if (link.type().equals("styles") && formats.isEmpty()) {
                readFormats(link.part());
            } else if (link.type().equals("sharedStrings") && textEnds.length == 0) {
                readTexts(link.part());
            }
        }
        try (XmlEvents xml = open(requireNonNull(entries.get(name)))) {
            while (xml.nextInside(0) && sheets.size() < MOST_PARTS) {
                from1904 |= xml.name().equals("workbookPr")
                        && xml.attribute("date1904").matches("1|true");
                uncalculated |= xml.name().equals("calcPr")
                        && xml.attribute("fullCalcOnLoad").matches("1|true");
                if (xml.name().equals("sheet")) {
                    Link link =
                            Optional.ofNullable(links.get(xml.attribute("id"))).orElseThrow(XlsxFile::damaged);
                    if (link.type().equals("worksheet")) {
                        sheets.add(new XlsxSheet(
                                this,
                                link.part(),
                                unescaped(xml.attribute("name")),
                                xml.attribute("state").matches("(?i).*hidden"),
                                withMergedCells.contains(link.part())));
                    }
                }
            }
        }
    }

    /** By id. A link to a part that is not there is left out. */
    private Map<String, Link> links(String workbook) throws IOException {
        String folder = workbook.substring(0, workbook.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        try (XmlEvents xml =
                open(Optional.ofNullable(entries.get(folder + "_rels/" + workbook.substring(folder.length()) + ".rels"))
                        .orElseThrow(XlsxFile::damaged))) {
            while (xml.nextInside(0) && links.size() < MOST_PARTS) {
                String target = xml.attribute("Target").replace('\\', '/').toLowerCase(Locale.ROOT);
                ZipEntry part = entries.get((target.startsWith("/") ? target.substring(1) : folder + target)
                        .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", ""));
                if (part != null) {
                    links.put(
                            xml.attribute("Id"), new Link(xml.attribute("Type").replaceFirst(".*/", ""), part));
                }
            }
        }
        return links;
    }

    /** A conditional format has number formats too, under the same ids, and they are not the cells'. */
    private void readFormats(ZipEntry part) throws IOException {
        Map<String, CellFormat> byId = new HashMap<>();
        try (XmlEvents xml = open(part)) {
            String list = "";
            while (xml.nextInside(0) && byId.size() < MOST_PARTS && formats.size() < MOST_PARTS) {
                list = xml.depth() == 2 ? xml.name() : list;
                if (list.equals("numFmts") && xml.name().equals("numFmt")) {
                    byId.put(xml.attribute("numFmtId"), new CellFormat(0, xml.attribute("formatCode")));
                } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
                    formats.add(byId.computeIfAbsent(
                            xml.attribute("numFmtId"), id -> new CellFormat((int) Numbers.decimal(id), "")));
                }
            }
        }
    }

    private void readTexts(ZipEntry part) throws IOException {
        IntStream.Builder ends = IntStream.builder();
        long count = 0;
        try (XmlEvents xml = open(part)) {
            while (xml.nextInside(0)) {
                if (xml.name().equals("si")) {
                    ends.add(texts.append(richText(xml)).length());
                    Limits.checkHeld(
                            Character.BYTES * (long) texts.length() + Integer.BYTES * ++count, "its texts are");
                }
            }
        }
        textEnds = ends.build().toArray();
    }

    /** Of the element that has just started, without any guide to its pronunciation. */
    static String richText(XmlEvents xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int open = xml.depth(); xml.nextInside(open); ) {
            if (xml.name().equals("rPh")) {
                xml.text();
            } else if (xml.name().equals("t") && text.append(xml.text()).length() > Limits.LINE_LENGTH) {
                throw new IOException(
                        "a cell is longer than the limit of " + Numbers.count(Limits.LINE_LENGTH, "character"));
            }
        }
        return unescaped(text.toString());
    }

    /** Excel writes a carriage return as {@code _x000D_}. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    XmlEvents open(ZipEntry part) throws IOException {
        return new XmlEvents(archive.getInputStream(part));
    }

    String sharedText(String number) throws IOException {
        double index = Numbers.decimal(number);
        if (!(index >= 0 && index < textEnds.length)) {
            throw damaged();
        }
        return texts.substring(index < 1 ? 0 : textEnds[(int) index - 1], textEnds[(int) index]);
    }

    /** A cell without a style has the first. */
    CellFormat format(String number) {
        int index = number.isEmpty() ? 0 : (int) Numbers.decimal(number);
        return index >= 0 && index < formats.size() ? formats.get(index) : CellFormat.GENERAL;
    }

    /** A program that cannot calculate saves 0 for each formula, and asks whoever opens the workbook to work them out. */
    boolean isUncalculated() {
        return uncalculated;
    }

    boolean countsFrom1904() {
        return from1904;
    }

    NamedFile file() {
        return file;
    }

    @Override
    public List<XlsxSheet> sheets() {
        return sheets;
    }

    @Override
    public void close() {
        try {
            archive.close();
        } catch (IOException e) {
            throw file.fault(e);
        }
    }
}
