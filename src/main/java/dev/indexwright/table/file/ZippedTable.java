package dev.indexwright.table.file;

import dev.indexwright.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The one table that a zip archive holds, unpacked to a temporary file for as long as it is open. */
final class ZippedTable implements TableFile {
    private static final Pattern NO_TABLE = Pattern.compile(
            "(?i)(?:.*/)?(?:__MACOSX/.*|\\.[^/]*|(?:readme|licen[cs]e|notes?\\b)[^/]*|[^/]*\\.(?:pdf|md|html?|docx?))");
    private static final int MOST_NAMED = 5;

    private final Path unpacked;
    private final TableFile table;

    private ZippedTable(Path unpacked, TableFile table) {
        this.unpacked = unpacked;
        this.table = table;
    }

    static TableFile open(NamedFile file, Function<Path, TableFile> opener) throws IOException {
        Path unpacked = Files.createTempFile("indexwright", ".table");
        try {
            unpack(file.path(), unpacked);
            return new ZippedTable(unpacked, opener.apply(unpacked));
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(unpacked);
            throw e;
        }
    }

    private static void unpack(Path file, Path target) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> tables = archive.stream()
                    .filter(entry -> !entry.isDirectory()
                            && !NO_TABLE.matcher(entry.getName()).matches())
                    .limit(MOST_NAMED)
                    .toList();
            if (archive.getEntry("mimetype") != null || archive.getEntry("[Content_Types].xml") != null) {
                throw new IOException("it is an office document but not an xlsx workbook; save it as xlsx or CSV");
            }
            if (tables.size() != 1) {
                throw new IOException(
                        "it is an archive but not an xlsx workbook, and must then hold exactly one table; it has "
                                + (tables.isEmpty()
                                        ? "none"
                                        : tables.stream()
                                                .map(entry -> Names.abridge(entry.getName()))
                                                .collect(Collectors.joining(", "))));
            }
            long packed = Files.size(file);
            CRC32 checksum = new CRC32();
            try (InputStream in = archive.getInputStream(tables.get(0));
                    OutputStream out = Files.newOutputStream(target)) {
                byte[] buffer = new byte[1 << 16];
                long total = 0;
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    total += count;
                    Limits.checkExpansion(packed, total);
                    checksum.update(buffer, 0, count);
                    out.write(buffer, 0, count);
                }
            }
            if (checksum.getValue() != tables.get(0).getCrc()) {
                throw new IOException("the archive is damaged; download it again");
            }
        }
        // Packing twice would get past the limit on unpacking.
        try (InputStream in = Files.newInputStream(target)) {
            String start = HexFormat.of().formatHex(in.readNBytes(4));
            if (start.startsWith("1f8b")
                    || (start.equals("504b0304") && !XlsxFile.isWorkbook(new NamedFile(target, "")))) {
                throw new IOException("it is an archive inside an archive; unpack it");
            }
        }
    }

    @Override
    public List<? extends Sheet> sheets() {
        return table.sheets();
    }

    @Override
    public void close() {
        table.close();
        unpacked.toFile().delete();
    }
}
