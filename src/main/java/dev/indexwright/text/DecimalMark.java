package dev.indexwright.text;

import java.util.Optional;
import java.util.regex.Pattern;

/** What stands between a number's units and its tenths. The other mark may separate thousands. */
public enum DecimalMark implements Keyword {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern form;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        String thousands = "[1-9]\\d{0,2}([ '’" + other + "])\\d{3}(?:\\1\\d{3})*";
        String lakhs = "[1-9]\\d?(?:[" + other + "]\\d\\d)+[" + other + "]\\d{3}";
        this.form = Pattern.compile("(?=[%3$s]?\\d)(?:%1$s|%2$s|\\d*)(?:[%3$s]\\d*)?(?:[eE][-+]?\\d{1,3})?"
                .formatted(thousands, lakhs, mark));
    }

    /** The digits as a plain decimal; empty if they are no number with this mark. */
    Optional<String> plain(String digits) {
        if (!form.matcher(digits).matches()) {
            return Optional.empty();
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == mark) {
                plain.append('.');
            } else if (" '’.,".indexOf(c) < 0) {
                plain.append(c);
            }
        }
        return Optional.of(plain.toString());
    }
}
