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
import java.util.stream.IntStream;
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
        final List<Chunk> full = new ArrayList<>();
        ByteBuffer open = newChunk();

        /** By day of the month, one more than the last security that had a price; 0 if none has. */
        final int[] reached = new int[1 << DAY_BITS];

        boolean mayRepeat;
        int openDays;
    }

    /** In memory, or else at an offset in the file. It has a bit for each day of the month that is in it. */
    private record Chunk(int days, @Nullable ByteBuffer records, long offset) {}

    private final NavigableMap<YearMonth, Partition> months = new TreeMap<>();
    private final ByteBuffer loaded = newChunk();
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
        month.mayRepeat |= security < month.reached[day.ofMonth()];
        month.reached[day.ofMonth()] = security + 1;
        month.openDays |= 1 << day.ofMonth();
        month.open.putInt(security << DAY_BITS | day.ofMonth()).putDouble(price);
        if (!month.open.hasRemaining()) {
            store(month);
            month.openDays = 0;
        }
    }

    private void store(Partition month) {
        if (memoryLeft >= CHUNK_BYTES) {
            memoryLeft -= CHUNK_BYTES;
            month.full.add(new Chunk(month.openDays, month.open, 0));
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
            month.full.add(new Chunk(month.openDays, null, file.position()));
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

    /** The days of the month that have any price. */
    IntStream days(YearMonth month) {
        int[] reached = requireNonNull(months.get(month)).reached;
        return IntStream.range(1, reached.length).filter(day -> reached[day] > 0);
    }

    /** False where each day's securities came in order, so that none can have come twice. */
    boolean mayRepeat(YearMonth month) {
        return requireNonNull(months.get(month)).mayRepeat;
    }

    /** Whether the month's prices came day by day, so that one day's can be had without going through the rest. */
    boolean isByDay(YearMonth month) {
        List<Chunk> chunks = requireNonNull(months.get(month)).full;
        return !chunks.isEmpty()
                && chunks.stream()
                                .mapToInt(chunk -> Integer.bitCount(chunk.days()))
                                .sum()
                        <= 2 * chunks.size();
    }

    /** The prices of the days whose bits are set, in the order in which they came. */
    void replay(YearMonth month, int wanted, Sink sink) {
        Partition partition = requireNonNull(months.get(month));
        for (Chunk chunk : partition.full) {
            if ((chunk.days() & wanted) != 0) {
                replay(chunk.records() == null ? load(chunk.offset()) : chunk.records(), wanted, sink);
            }
        }
        replay(partition.open, wanted, sink);
    }

    private static void replay(ByteBuffer chunk, int wanted, Sink sink) {
        for (int at = 0; at < chunk.position(); at += RECORD_BYTES) {
            int key = chunk.getInt(at);
            int day = key & ((1 << DAY_BITS) - 1);
            if ((wanted & (1 << day)) != 0) {
                sink.accept(day, key >>> DAY_BITS, chunk.getDouble(at + Integer.BYTES));
            }
        }
    }

    private ByteBuffer load(long offset) {
        ByteBuffer chunk = loaded.clear();
        try {
            while (chunk.hasRemaining()) {
                if (requireNonNull(file).read(chunk, offset + chunk.position()) < 0) {
                    throw new IOException("the temporary file of prices was cut short");
                }
            }
            return chunk;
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
