package dev.indexwright.table.file;

import dev.indexwright.source.TextDecoder;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Text, plain or gzipped: JSON, XML, or rows with a delimiter. */
final class TextFile {
    private static final String DELIMITERS = "\t;|,";
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[\r\n]");
    private static final Pattern JSON =
            Pattern.compile("\\s*(?:\\{\\s*[\"}]|\\[\\s*(?:[\\[{\"\\]]|[-\\d.]+\\s*[,\\]]))");
    private static final Pattern XML =
            Pattern.compile("\\s*<(?:[?!]|([\\p{L}_][\\w.:-]*)(?:\\s+[\\w.:-]+\\s*=|\\s*/?>\\s*(?:<|$)))");
    private static final Pattern PAGE = Pattern.compile(
            "(?is)\\s*(?:<\\?.*?\\?>\\s*){0,3}<(?:!doctype html|html|table[ >]\\s*(?:[^<>]*>)?\\s*<t[rhb]|(?:ss:)?workbook\\b)");
    private static final int BUFFER = 1 << 16;

    private final NamedFile file;
    private final Optional<Charset> encoding;
    private final LongConsumer progress;
    private final boolean gzipped;

    TextFile(NamedFile file, Optional<Charset> encoding, LongConsumer progress) throws IOException {
        this.file = file;
        this.encoding = encoding;
        this.progress = progress;
        try (InputStream in = Files.newInputStream(file.path())) {
            this.gzipped = HexFormat.of().formatHex(in.readNBytes(2)).equals("1f8b");
        }
    }

    /** Delimited text has a sheet for each delimiter that it might use. */
    TableFile open(Optional<Character> delimiter) throws IOException {
        String start = start();
        if (PAGE.matcher(start).lookingAt()) {
            throw new IOException(
                    "it is a web page or XML that a spreadsheet saved; open it in a spreadsheet, and save it as xlsx or CSV");
        }
        if (start.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() > start.length() / 20 + 1) {
            throw new IOException("it is not text, a workbook or Parquet");
        }
        if (delimiter.isEmpty() && JSON.matcher(start).lookingAt()) {
            return new JsonFile(this);
        }
        if (delimiter.isEmpty() && XML.matcher(start).lookingAt()) {
            return new XmlFile(this);
        }
        Matcher declared = DECLARED.matcher(start);
        String possible = delimiter.map(String::valueOf).orElse(declared.lookingAt() ? declared.group(1) : DELIMITERS);
        List<DelimitedSheet> sheets = possible.chars()
                .filter(c -> start.indexOf(c) >= 0 || c == possible.charAt(possible.length() - 1))
                .mapToObj(c -> new DelimitedSheet(this, (char) c, hasSpacedQuotes(start, (char) c)))
                .toList();
        return () -> sheets;
    }

    private String start() throws IOException {
        try (TextDecoder text = text()) {
            char[] start = new char[BUFFER];
            return new String(start, 0, Math.max(0, text.read(start)));
        }
    }

    private static boolean hasSpacedQuotes(String start, char delimiter) {
        return Stream.of(delimiter + " \"", "\" " + delimiter, "\" \n", "\" \r").anyMatch(start::contains);
    }

    NamedFile file() {
        return file;
    }

    boolean isGzipped() {
        return gzipped;
    }

    TextDecoder text() throws IOException {
        InputStream bytes = bytes();
        try {
            return new TextDecoder(bytes, encoding);
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    InputStream bytes() throws IOException {
        FileChannel channel = FileChannel.open(file.path());
        try {
            InputStream bytes = Channels.newInputStream(channel);
            return watched(gzipped ? new GZIPInputStream(bytes, BUFFER) : bytes, channel);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    private InputStream watched(InputStream plain, FileChannel channel) {
        return new FilterInputStream(plain) {
            private long unpacked;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = in.read(into, offset, length);
                unpacked += Math.max(0, count);
                Limits.checkExpansion(channel.position(), unpacked);
                progress.accept(channel.position());
                return count;
            }
        };
    }
}
