package dev.indexwright.text;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A number as someone wrote it, such as {@code ($1,234.50)} or {@code 0,86 %}, which may be open to two readings. */
public record NumberText(boolean negative, String digits, boolean percent) {

    private static final int LONGEST = 100;
    private static final String MONEY = "(?:US\\$|[$€£¥])";
    private static final Pattern FORM = Pattern.compile("(?<open>\\()?(?<sign>[-+−–])? ?(?:" + MONEY
            + " ?(?<late>[-−–])?)?(?<digits>[\\d.,](?:[\\d.,' ’]*[\\d.,])?(?:[eE][-+]?\\d+)?)"
            + " ?(?:(?<percent>%)|" + MONEY + ")?(?<last>-)?(?<close>\\))?");

    /** Empty if the text is no number, whatever the decimal mark. */
    public static Optional<NumberText> parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher matcher = FORM.matcher(text);
        if (!matcher.matches() || (matcher.group("open") == null) != (matcher.group("close") == null)) {
            return Optional.empty();
        }
        List<String> signs = Stream.of("open", "sign", "late", "last")
                .map(matcher::group)
                .filter(Objects::nonNull)
                .toList();
        NumberText number = new NumberText(
                !signs.isEmpty() && !signs.contains("+"), matcher.group("digits"), matcher.group("percent") != null);
        return signs.size() > 1 || number.readings().isEmpty() ? Optional.empty() : Optional.of(number);
    }

    /** The marks with which it is a number. */
    public Set<DecimalMark> readings() {
        Set<DecimalMark> readings = EnumSet.allOf(DecimalMark.class);
        readings.removeIf(mark -> Double.isNaN(with(mark)));
        return readings;
    }

    /** Without regard to any percent sign; NaN if it is no number with this mark. */
    public double with(DecimalMark mark) {
        double size = mark.plain(digits).map(Numbers::decimal).orElse(Double.NaN);
        return negative ? 0 - size : size;
    }
}
