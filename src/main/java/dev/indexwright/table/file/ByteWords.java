package dev.indexwright.table.file;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Works on eight bytes of text at once, the first being the lowest. It spares a loop whose end no processor can predict. */
final class ByteWords {

    /** What a buffer needs to spare at its end. */
    static final int PADDING = 2 * Long.BYTES;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = ONES << 7;
    private static final double[] TENS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};

    private ByteWords() {}

    static long at(byte[] bytes, int from) {
        return (long) WORD.get(bytes, from);
    }

    /** Keeps that many bytes. */
    static long first(long word, int bytes) {
        return bytes >= Long.BYTES ? word : word & ((1L << (Byte.SIZE * Math.max(0, bytes))) - 1);
    }

    /** Has its lowest set bit in the first byte that is the wanted one; 0 if there is none. */
    static long find(long word, byte wanted) {
        long difference = word ^ (ONES * wanted);
        return (difference - ONES) & ~difference & HIGH_BITS;
    }

    /** The position of the byte that {@link #find} found; 8 if none. */
    static int position(long found) {
        return Long.numberOfTrailingZeros(found) >>> 3;
    }

    /** The value of two to eight bytes that are digits with at most one decimal mark; else NaN. */
    static double decimal(long word, int length, byte mark) {
        int point = Math.min(length, position(find(word, mark)));
        int count = point < length ? length - 1 : length;
        long before = first(-1L, point);
        long joined = (word & before) | ((word >>> Byte.SIZE) & ~before);
        // Moved to the top, so that the bytes below are leading zeros.
        long digits = (joined ^ (ONES * '0')) << (Byte.SIZE * (Long.BYTES - count));
        if (((digits | (digits + ONES * (0x80 - 10))) & HIGH_BITS) != 0) {
            return Double.NaN;
        }
        long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        int whole = (int) (fours * 10_000 + (fours >>> 32));
        // Both are exact, so one division gives the nearest double.
        return whole / TENS[count - point];
    }
}
