package dev.indexwright.table.file;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.brotli.dec.BrotliInputStream;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, read and unpacked one at a time. Apache Parquet's own file reader would need Hadoop. */
final class ParquetPages implements PageReader {
    private static final int HEADER_BUFFER = 512;
    private static final int LONGEST_HEADER = 1 << 24;

    private final FileChannel channel;
    private final ColumnMetaData chunk;

    /** The bytes that all the columns of the row group have in memory. */
    private final AtomicLong held;

    private long position;
    private int lastPage;

    ParquetPages(FileChannel channel, ColumnMetaData chunk, AtomicLong held) {
        this.channel = channel;
        this.chunk = chunk;
        this.held = held;
        long dictionary = chunk.getDictionary_page_offset();
        this.position =
                dictionary > 0 && dictionary < chunk.getData_page_offset() ? dictionary : chunk.getData_page_offset();
    }

    static byte[] read(FileChannel channel, long from, int length) throws IOException {
        if (from < 0 || length < 0 || from + length > channel.size()) {
            throw new IOException("it is cut short");
        }
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, from + bytes.position()) < 0) {
                throw new IOException("it is cut short");
            }
        }
        return bytes.array();
    }

    /** Moves on to the page's body. Other columns may be reading the channel on other threads. */
    private PageHeader header() throws IOException {
        synchronized (channel) {
            return headerAlone();
        }
    }

    private PageHeader headerAlone() throws IOException {
        BoundedInputStream in = BoundedInputStream.builder()
                .setInputStream(
                        new BufferedInputStream(Channels.newInputStream(channel.position(position)), HEADER_BUFFER))
                .setMaxCount(LONGEST_HEADER)
                .get();
        PageHeader header = Util.readPageHeader(in);
        position += in.getCount();
        return header;
    }

    /** Moves on past the page's body, which takes the place in memory of so many bytes. */
    private byte[] body(PageHeader header, int replaced) throws IOException {
        Limits.checkHeld(
                held.addAndGet((long) Math.max(header.getUncompressed_page_size(), header.getCompressed_page_size())
                        - replaced),
                "its pages are");
        byte[] body = read(channel, position, header.getCompressed_page_size());
        position += body.length;
        CRC32 checksum = new CRC32();
        checksum.update(body, 0, header.isSetCrc() ? body.length : 0);
        if (header.isSetCrc() && (int) checksum.getValue() != header.getCrc()) {
            throw new IOException("a page does not match its checksum");
        }
        return body;
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        try {
            long start = position;
            PageHeader header = header();
            if (header.getType() != PageType.DICTIONARY_PAGE) {
                position = start;
                return null;
            }
            int count = header.getDictionary_page_header().getNum_values();
            // Each entry becomes an object or two.
            Limits.checkHeld(held.addAndGet(32L * count), "its pages are");
            return new DictionaryPage(
                    unpacked(body(header, 0), 0, header.getUncompressed_page_size()), count, Encoding.PLAIN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public long getTotalValueCount() {
        return chunk.getNum_values();
    }

    @Override
    public DataPage readPage() {
        try {
            PageHeader header = header();
            byte[] body = body(header, lastPage);
            int size = header.getUncompressed_page_size();
            lastPage = Math.max(size, body.length);
            if (header.getType() == PageType.DATA_PAGE) {
                DataPageHeader page = header.getData_page_header();
                return new DataPageV1(
                        unpacked(body, 0, size),
                        page.getNum_values(),
                        size,
                        null,
                        encoding(page.getRepetition_level_encoding()),
                        encoding(page.getDefinition_level_encoding()),
                        encoding(page.getEncoding()));
            }
            DataPageHeaderV2 page = header.getData_page_header_v2();
            int repetitions = page.getRepetition_levels_byte_length();
            int levels = repetitions + page.getDefinition_levels_byte_length();
            return DataPageV2.uncompressed(
                    page.getNum_rows(),
                    page.getNum_nulls(),
                    page.getNum_values(),
                    BytesInput.from(body, 0, repetitions),
                    BytesInput.from(body, repetitions, levels - repetitions),
                    encoding(page.getEncoding()),
                    page.isIs_compressed() && levels < body.length
                            ? unpacked(body, levels, size - levels)
                            : BytesInput.from(body, levels, body.length - levels),
                    null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Encoding encoding(Enum<?> written) {
        return Encoding.valueOf(written.name());
    }

    private BytesInput unpacked(byte[] body, int from, int size) throws IOException {
        InputStream packed = new ByteArrayInputStream(body, from, body.length - from);
        byte[] plain = switch (chunk.getCodec()) {
            case UNCOMPRESSED -> packed.readAllBytes();
            case GZIP -> new GZIPInputStream(packed).readNBytes(size);
            case BROTLI -> new BrotliInputStream(packed).readNBytes(size);
            case SNAPPY -> unpacked(new SnappyDecompressor(), body, from, size);
            case ZSTD -> unpacked(new ZstdDecompressor(), body, from, size);
            case LZ4_RAW -> unpacked(new Lz4Decompressor(), body, from, size);
            default -> throw new IOException("it is packed with " + chunk.getCodec() + "; use Snappy, zstd or gzip");
        };
        if (plain.length != size) {
            throw new IOException("a page is not as long as it says");
        }
        return BytesInput.from(plain);
    }

    private static byte[] unpacked(Decompressor codec, byte[] body, int from, int size) {
        byte[] plain = new byte[size];
        int length = codec.decompress(body, from, body.length - from, plain, 0, size);
        return length == size ? plain : Arrays.copyOf(plain, length);
    }
}
