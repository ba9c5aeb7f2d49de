package dev.indexwright.securities;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.FileFaults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sorts prices into months as they arrive, in whatever order. Past a fixed budget they go to a temporary file, so memory
 * does not grow with the length of the history.
 */
final class PriceSpool implements AutoCloseable {

    private static final int RECORD_BYTES = Integer.BYTES + Double.BYTES;
    private static final int CHUNK_BYTES = 4096 * RECORD_BYTES;
    private static final int DAY_BITS = 5;
    private static final int DAYS_REMEMBERED = 1 << 14;

    /** Receives the prices of one month. */
    interface Sink {
        void accept(int dayOfMonth, int security, double price);
    }

    private static final class Partition {
        final List<ByteBuffer> inMemory = new ArrayList<>();
        final List<Long> onDisk = new ArrayList<>();
        ByteBuffer open = newChunk();
    }

    private final NavigableMap<YearMonth, Partition> months = new TreeMap<>();
    private long memoryLeft;
    private @Nullable FileChannel file;

    /** Where the prices of each recent day go, so that a row needs no date worked out. */
    private final @Nullable Day[] days = new Day[DAYS_REMEMBERED];

    private record Day(int number, int ofMonth, Partition month) {}

    PriceSpool(long memoryBudget) {
        this.memoryLeft = memoryBudget;
    }

    /** The day is counted from 1970. */
    void add(int epochDay, int security, double price) {
        Day day = days[epochDay & (DAYS_REMEMBERED - 1)];
        if (day == null || day.number() != epochDay) {
            LocalDate date = LocalDate.ofEpochDay(epochDay);
            day = new Day(
                    epochDay,
                    date.getDayOfMonth(),
                    months.computeIfAbsent(YearMonth.from(date), month -> new Partition()));
            days[epochDay & (DAYS_REMEMBERED - 1)] = day;
        }
        Partition month = day.month();
        month.open.putInt(security << DAY_BITS | day.ofMonth()).putDouble(price);
        if (!month.open.hasRemaining()) {
            store(month);
        }
    }

    private void store(Partition month) {
        if (memoryLeft >= CHUNK_BYTES) {
            memoryLeft -= CHUNK_BYTES;
            month.inMemory.add(month.open);
            month.open = newChunk();
            return;
        }
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("indexwright", ".prices"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            month.onDisk.add(file.position());
            month.open.flip();
            while (month.open.hasRemaining()) {
                file.write(month.open);
            }
            month.open.clear();
        } catch (IOException e) {
            throw FileFaults.writing(System.getProperty("java.io.tmpdir"), e);
        }
    }

    private static ByteBuffer newChunk() {
        return ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.nativeOrder());
    }

    NavigableSet<YearMonth> months() {
        return months.navigableKeySet();
    }

    void replay(YearMonth month, Sink sink) {
        Partition partition = requireNonNull(months.get(month));
        partition.inMemory.forEach(chunk -> replay(chunk, sink));
        ByteBuffer chunk = newChunk();
        for (long offset : partition.onDisk) {
            load(offset, chunk);
            replay(chunk, sink);
        }
        replay(partition.open, sink);
    }

    private static void replay(ByteBuffer chunk, Sink sink) {
        for (int at = 0; at < chunk.position(); at += RECORD_BYTES) {
            int key = chunk.getInt(at);
            sink.accept(key & ((1 << DAY_BITS) - 1), key >>> DAY_BITS, chunk.getDouble(at + Integer.BYTES));
        }
    }

    private void load(long offset, ByteBuffer chunk) {
        chunk.clear();
        try {
            while (chunk.hasRemaining()) {
                if (requireNonNull(file).read(chunk, offset + chunk.position()) < 0) {
                    throw new IOException("the temporary file of prices was cut short");
                }
            }
        } catch (IOException e) {
            throw FileFaults.reading(System.getProperty("java.io.tmpdir"), e);
        }
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
