package dev.indexwright.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/** An open file of any format. Its first bytes say which, for exports often have the wrong extension. */
public interface TableFile extends AutoCloseable {

    List<? extends Sheet> sheets();

    @Override
    default void close() {}

    /** The name is what messages call it. The last is told how many bytes have been read, if the format is read from first byte to last. */
    static TableFile open(
            Path path, String name, Optional<Charset> encoding, Optional<Character> delimiter, LongConsumer progress) {
        NamedFile file = new NamedFile(path, name);
        try (InputStream in = Files.newInputStream(path)) {
            return switch (HexFormat.of().formatHex(in.readNBytes(4))) {
                case "504b0304" ->
                    XlsxFile.isWorkbook(file)
                            ? new XlsxFile(file)
                            : ZippedTable.open(file, inner -> open(inner, name, encoding, delimiter, bytes -> {}));
                case "d0cf11e0" -> new XlsFile(file);
                case "50415231" -> new ParquetFile(file);
                default -> new TextFile(file, encoding, progress).open(delimiter);
            };
        } catch (IOException e) {
            throw file.fault(e);
        }
    }
}
