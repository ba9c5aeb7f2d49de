package dev.indexwright.table.file;

import dev.indexwright.problem.FileFaults;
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

    /** The last is told how many bytes have been read, if the format is read from first byte to last. */
    static TableFile open(Path file, Optional<Charset> encoding, Optional<Character> delimiter, LongConsumer progress) {
        try (InputStream in = Files.newInputStream(file)) {
            return switch (HexFormat.of().formatHex(in.readNBytes(4))) {
                case "504b0304" -> new XlsxFile(file);
                case "d0cf11e0" -> new XlsFile(file);
                case "50415231" -> new ParquetFile(file);
                default -> new TextFile(file, encoding, delimiter, progress);
            };
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }
}
