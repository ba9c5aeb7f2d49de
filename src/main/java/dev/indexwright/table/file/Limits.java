package dev.indexwright.table.file;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.text.Numbers;
import java.io.IOException;

/** What no real table comes near. Past a limit, a file is refused before it can fill the memory. */
public final class Limits {

    /** As in Excel. */
    static final int COLUMNS = 16_384;

    public static final int LINE_LENGTH = 1_000_000;

    static final String LONG_ROW = "this row is longer than the limit of " + Numbers.count(LINE_LENGTH, "character");

    /** Of JSON and XML. */
    static final int DEPTH = 50;

    /** Of what must be in memory at once: an xls file, the texts that an xlsx file shares between cells, or a Parquet file's current pages. */
    static final long HELD_BYTES = 64L << 20;

    private static final int EXPANSION = 200;
    private static final long ALWAYS_UNPACKED = 16L << 20;

    private Limits() {}

    static void checkExpansion(long packed, long unpacked) throws IOException {
        if (unpacked > ALWAYS_UNPACKED && unpacked > EXPANSION * packed) {
            throw new IOException("it unpacks to more than " + EXPANSION
                    + " times its size, which is the limit; if it is sound, save it as plain CSV");
        }
    }

    static void checkHeld(long bytes, String what) throws IOException {
        if (bytes > HELD_BYTES) {
            throw new IOException(what + " over the limit of " + (HELD_BYTES >> 20) + " MB; save it as CSV");
        }
    }

    public static void checkLength(long characters, Location location) {
        if (characters > LINE_LENGTH) {
            throw new InputException(location, LONG_ROW);
        }
    }

    public static void checkColumns(int count, Location location) {
        if (count > COLUMNS) {
            throw new InputException(
                    location, "this row has more than the limit of " + Numbers.count(COLUMNS, "column"));
        }
    }
}
