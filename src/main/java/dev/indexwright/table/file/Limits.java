package dev.indexwright.table.file;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.text.Numbers;
import java.io.IOException;

/** What no real table comes near. Past a limit, a file is refused before it can fill the memory. */
final class Limits {

    /** As in Excel. */
    static final int COLUMNS = 16_384;

    static final int LINE_LENGTH = 1_000_000;

    /** Of an xls file, and of the texts that an xlsx file shares between cells: both are held in memory. */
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

    static void checkColumns(int count, Location location) {
        if (count > COLUMNS) {
            throw new InputException(
                    location, "this row has more than the limit of " + Numbers.count(COLUMNS, "column"));
        }
    }
}
