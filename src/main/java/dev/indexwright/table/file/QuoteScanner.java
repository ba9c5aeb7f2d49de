package dev.indexwright.table.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ObjIntConsumer;

/** Reads a file of quotes on every core. Blocks come back in the file's order, so threads cannot change a result. */
public final class QuoteScanner implements AutoCloseable {

    /** One thread feeds the others and stores what they read, and cannot keep up with more. */
    private static final int MOST_THREADS = 8;

    private final int threads = Math.min(
            MOST_THREADS,
            Math.max(
                    1,
                    Integer.getInteger(
                            "indexwright.threads", Runtime.getRuntime().availableProcessors())));
    private final ExecutorService pool = Executors.newFixedThreadPool(threads);
    private final Map<Thread, KnownCells> known = new ConcurrentHashMap<>();
    private final Deque<QuoteBlock> idle = new ArrayDeque<>();
    private final Deque<CompletableFuture<QuoteBlock>> busy = new ArrayDeque<>();

    /** Whether {@link #scan} can follow it. */
    public static boolean follows(Sheet sheet) {
        return sheet instanceof ParquetFile || (sheet instanceof DelimitedSheet text && text.canBeReadAsBytes());
    }

    /**
     * Gives the rows a block at a time, with the number of its first line, on the caller's thread.
     *
     * @return the line from which the general reader must go on; empty if the file has been read to its end
     */
    public OptionalInt scan(Sheet sheet, QuoteShape shape, int firstLine, ObjIntConsumer<QuoteRows> blocks) {
        return sheet instanceof ParquetFile parquet
                ? ParquetQuotes.scan(parquet, shape, firstLine, pool, blocks)
                : scanText((DelimitedSheet) sheet, shape, firstLine, blocks);
    }

    private OptionalInt scanText(
            DelimitedSheet sheet, QuoteShape shape, int firstLine, ObjIntConsumer<QuoteRows> blocks) {
        try (InputStream in = new BufferedInputStream(sheet.bytes())) {
            if (!skipLines(in, firstLine - 1)) {
                return OptionalInt.of(firstLine);
            }
            Feed feed = new Feed(in);
            int line = firstLine;
            while (true) {
                while (busy.size() <= threads + 1 && feed.hasMore) {
                    start(feed, shape, sheet.delimiter());
                }
                if (busy.isEmpty()) {
                    return feed.rest.length == 0 ? OptionalInt.empty() : OptionalInt.of(line);
                }
                QuoteBlock block = busy.remove().join();
                blocks.accept(block.rows(), line);
                line += block.lines();
                idle.push(block);
                if (block.isStuck()) {
                    return OptionalInt.of(line);
                }
            }
        } catch (IOException e) {
            throw sheet.file().fault(e);
        } finally {
            while (!busy.isEmpty()) {
                idle.push(busy.remove().join());
            }
        }
    }

    private void start(Feed feed, QuoteShape shape, char delimiter) throws IOException {
        QuoteBlock block = idle.isEmpty() ? new QuoteBlock() : idle.pop();
        int length = feed.fill(block.bytes);
        busy.add(CompletableFuture.supplyAsync(
                () -> {
                    block.read(
                            shape,
                            delimiter,
                            length,
                            known.computeIfAbsent(Thread.currentThread(), thread -> new KnownCells()));
                    return block;
                },
                pool));
    }

    /** False if any of them ends in a carriage return alone. */
    private static boolean skipLines(InputStream in, int count) throws IOException {
        int previous = 0;
        for (int skipped = 0; skipped < count; ) {
            int next = in.read();
            if (next < 0 || (previous == '\r' && next != '\n')) {
                return false;
            }
            skipped += next == '\n' ? 1 : 0;
            previous = next;
        }
        return true;
    }

    /** Cuts a stream into whole lines. It stops short, with a rest, at a line that is longer than a block. */
    private static final class Feed {

        private final InputStream in;
        private byte[] rest = new byte[0];
        private boolean hasMore = true;

        Feed(InputStream in) {
            this.in = in;
        }

        int fill(byte[] block) throws IOException {
            System.arraycopy(rest, 0, block, 0, rest.length);
            int filled = rest.length + in.readNBytes(block, rest.length, QuoteBlock.SIZE - rest.length);
            if (filled < QuoteBlock.SIZE) {
                hasMore = false;
                block[filled++] = '\n';
            }
            int length = filled;
            while (length > 0 && block[length - 1] != '\n') {
                length--;
            }
            rest = Arrays.copyOfRange(block, length, filled);
            hasMore &= length > 0;
            return length;
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
