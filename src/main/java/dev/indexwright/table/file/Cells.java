package dev.indexwright.table.file;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.indexwright.text.Numbers;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One row of a file, with its cells trimmed.
 *
 * @param line counted from 1, as an editor or a spreadsheet shows it
 * @param typed the cells that the file stores as numbers, whose decimal mark is therefore a point
 */
public record Cells(int line, List<String> texts, BitSet typed) {

    private static final BitSet NONE = new BitSet();
    private static final Pattern INVISIBLE = Pattern.compile("[\\x00\\u00AD\\u200B-\\u200F\\u2060\\uFEFF]");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\u00A0\\u2000-\\u200A\\u202F\\u3000]");

    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF01-\\uFF5E]+");

    Cells(int line, List<String> texts) {
        this(line, texts, NONE);
    }

    /** Empty past the end of the row. */
    public String text(int column) {
        return column < texts.size() ? texts.get(column) : "";
    }

    /** How many cells there are, up to the last that is filled. */
    public int width() {
        int width = texts.size();
        while (width > 0 && texts.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public List<String> filled() {
        return texts.stream().filter(text -> !text.isEmpty()).toList();
    }

    /** Without what cannot be seen, or the wrapping that keeps a spreadsheet from changing a text. */
    static String tidy(String cell) {
        String text = isPlain(cell) ? cell.strip() : visible(cell).strip();
        if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1).strip();
        }
        boolean guarded = text.length() > 1 && text.charAt(0) == '\'' && "=+-@0123456789".indexOf(text.charAt(1)) >= 0;
        return guarded && !text.endsWith("'") ? text.substring(1) : text;
    }

    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) == 0 || cell.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static String visible(String cell) {
        String spaced =
                ODD_SPACE.matcher(INVISIBLE.matcher(cell).replaceAll("")).replaceAll(" ");
        String narrow = FULL_WIDTH
                .matcher(spaced)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
        return Normalizer.normalize(narrow, Normalizer.Form.NFC);
    }

    /** A number that a file or a database stores as one: its shortest digits, in its own precision. NaN is empty. */
    public static String ofNumber(Number number) {
        if (number instanceof BigDecimal decimal) {
            return decimal.stripTrailingZeros().toPlainString();
        }
        if (number instanceof Double || number instanceof Float) {
            return Double.isInfinite(number.doubleValue())
                    ? number.toString()
                    : Numbers.exact(
                            number instanceof Float single
                                    ? Numbers.decimal(NumberOutput.toString(single, true))
                                    : number.doubleValue());
        }
        return number.toString();
    }

    /** A stored time, on the clock of UTC or on none. */
    public static String ofTime(LocalDateTime time, boolean utc) {
        return !utc && time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time + (utc ? "Z" : "");
    }

    /** As UTF-8. Bytes that are no such text are given in hexadecimal, so that they cannot pass for some other text. */
    public static String ofBytes(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? tidy(text) : "0x" + HexFormat.of().formatHex(bytes);
    }
}
