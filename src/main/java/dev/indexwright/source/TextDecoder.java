package dev.indexwright.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Reads text in the encodings that Windows and spreadsheets save. A byte-order mark or the look of UTF-16 decides; without
 * either it is UTF-8, in which any byte that is not UTF-8 is taken as Windows-1252.
 */
public final class TextDecoder extends Reader {

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final boolean fallsBack;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;
    private boolean started;
    private boolean fellBack;

    public TextDecoder(InputStream stream, Optional<Charset> declared) throws IOException {
        PushbackInputStream peeking = new PushbackInputStream(stream, 4);
        byte[] start = peeking.readNBytes(4);
        peeking.unread(start);
        Optional<Charset> known = marked(HexFormat.of().formatHex(start)).or(() -> declared);
        this.in = peeking;
        this.decoder = known.orElse(StandardCharsets.UTF_8).newDecoder();
        this.fallsBack = declared.isEmpty() && decoder.charset().equals(StandardCharsets.UTF_8);
    }

    private static Optional<Charset> marked(String hex) {
        if (hex.equals("fffe0000")) {
            return Optional.of(UTF_32LE);
        }
        if (hex.matches("fffe.*|(?!00)..00..00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (hex.matches("feff.*|00(?!00)..00..")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return hex.startsWith("efbbbf") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** Of what has been read so far. */
    public Charset charset() {
        return fellBack ? WINDOWS : decoder.charset();
    }

    /** Whether any byte so far was taken as Windows-1252 without a mark or a declaration to say so. */
    public boolean fellBack() {
        return fellBack;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
        chars.clear();
        for (CoderResult result = decoder.decode(bytes, chars, ended);
                result.isError();
                result = decoder.decode(bytes, chars, ended)) {
            if (!fallsBack) {
                throw new IOException("it is not " + decoder.charset() + " text");
            }
            fellBack = true;
            chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
        }
        chars.flip();
        if (!started && chars.hasRemaining() && chars.get(0) == '\uFEFF') {
            chars.get();
        }
        started = true;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
