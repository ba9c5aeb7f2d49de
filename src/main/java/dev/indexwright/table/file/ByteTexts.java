package dev.indexwright.table.file;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Remembers a number for each short run of bytes, so that a cell that has been seen before needs no {@code String}. */
final class ByteTexts {

    private static final int LONGEST_PACKED = 2 * Long.BYTES - 1;
    private static final int CROWD = 1 << 17;
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final ToIntFunction<String> meaning;
    private final Map<String, Integer> longOnes = new HashMap<>();
    private long[] words = new long[32];
    private int[] numbers = new int[16];
    private int[] followers = new int[16];
    private int[] table = new int[64];
    private int size = 1;
    private int last;

    /** The function is given each new text, a character for each byte. */
    ByteTexts(ToIntFunction<String> meaning) {
        this.meaning = meaning;
        // Entry 0 marks a free place in the table, and matches no text.
        words[1] = -1;
    }

    int number(byte[] bytes, int from, int to) {
        int length = to - from;
        if (length > LONGEST_PACKED) {
            return longOnes.computeIfAbsent(text(bytes, from, to), meaning::applyAsInt);
        }
        long low = ByteWords.first(ByteWords.at(bytes, from), length);
        long high =
                ByteWords.first(ByteWords.at(bytes, from + Long.BYTES), length - Long.BYTES) | ((long) length << 56);
        // Most files list their texts in the same order again and again, and a good guess saves a slow search.
        int entry = followers[last];
        if (words[2 * entry] != low || words[2 * entry + 1] != high) {
            entry = table[place(low, high)];
            if (entry == 0) {
                entry = add(low, high, meaning.applyAsInt(text(bytes, from, to)));
            }
            followers[last] = entry;
        }
        last = entry;
        return numbers[entry];
    }

    /** Whether it has seen so many texts that they seem not to recur. */
    boolean isCrowded() {
        return size + longOnes.size() > CROWD;
    }

    static String text(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    /** Where the text is in the table, or where it would go. */
    private int place(long low, long high) {
        long mixed = low * SCATTER + high;
        int place = (int) (((mixed ^ (mixed >>> 32)) * SCATTER) >>> 32) & (table.length - 1);
        while (table[place] != 0 && (words[2 * table[place]] != low || words[2 * table[place] + 1] != high)) {
            place = (place + 1) & (table.length - 1);
        }
        return place;
    }

    private int add(long low, long high, int number) {
        if (size == numbers.length) {
            words = Arrays.copyOf(words, 4 * size);
            numbers = Arrays.copyOf(numbers, 2 * size);
            followers = Arrays.copyOf(followers, 2 * size);
            table = new int[4 * numbers.length];
            for (int entry = 1; entry < size; entry++) {
                table[place(words[2 * entry], words[2 * entry + 1])] = entry;
            }
        }
        words[2 * size] = low;
        words[2 * size + 1] = high;
        numbers[size] = number;
        table[place(low, high)] = size;
        return size++;
    }
}
