package dev.indexwright.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers that are written with a fraction: {@code 99 1/2}, {@code 4¼}, and a bond's price in 32nds. */
public final class Fractions {

    private static final String VULGAR = "[¼½¾⅛⅜⅝⅞]";
    private static final String PART =
            "(?: ?(?<vulgar>" + VULGAR + ")|[ -](?<above>\\d{1,3})[/⁄](?<below>2|4|8|16|32|64|128|256))";
    private static final Pattern MIXED = Pattern.compile("(?<whole>\\d{1,9}|(?=" + VULGAR + "))" + PART);
    private static final Pattern TICKS = Pattern.compile(
            "(?<whole>\\d{1,3})[-–'’:](?<ticks>[0-2]\\d|3[01])(?:(?<half>\\+)|(?<eighths>[0-7])|(?<decimals>\\.\\d{1,4})|"
                    + PART + ")?");
    private static final String FIGURE = "(?<![\\p{L}\\d.,/-])(?:\\d{1,9}(?: ?" + VULGAR
            + "|[ -]\\d{1,3}/\\d{1,3}|[.,]\\d{1,9})?|\\.\\d{1,9}|" + VULGAR + ")";
    private static final Pattern PERCENTAGE = Pattern.compile("(" + FIGURE + ") ?%");
    private static final Pattern ALONE =
            Pattern.compile("(?!(?:19|20|21)\\d\\d(?![\\d.,]))(" + FIGURE + ")(?![\\p{L}\\d/-]|[.,]\\d)");
    private static final double TICKS_IN_A_POINT = 32;

    private Fractions() {}

    /** A whole number and a half, a quarter and so on. NaN for any other text. */
    public static double mixed(String text) {
        Matcher number = MIXED.matcher(text);
        return number.matches() ? Numbers.decimal("0" + number.group("whole")) + part(number) : Double.NaN;
    }

    /** {@code 99-16} is 99 16/32. A plus adds half a 32nd, and a third digit counts eighths of one. NaN for any other text. */
    public static double thirtySeconds(String text) {
        Matcher price = TICKS.matcher(text);
        // 1'050 is how the Swiss write a thousand and fifty.
        if (!price.matches() || text.matches("\\d['’]\\d{3}.*")) {
            return Double.NaN;
        }
        double part = price.group("half") != null
                ? 0.5
                : price.group("eighths") != null
                        ? Integer.parseInt(price.group("eighths")) / 8.0
                        : price.group("decimals") != null
                                ? Numbers.decimal("0" + price.group("decimals"))
                                : part(price);
        return Integer.parseInt(price.group("whole"))
                + (Integer.parseInt(price.group("ticks")) + part) / TICKS_IN_A_POINT;
    }

    private static double part(Matcher number) {
        if (number.group("vulgar") != null) {
            String plain = Normalizer.normalize(number.group("vulgar"), Normalizer.Form.NFKC);
            return (double) (plain.charAt(0) - '0') / (plain.charAt(2) - '0');
        }
        double part = number.group("above") == null
                ? 0
                : Numbers.decimal(number.group("above")) / Numbers.decimal(number.group("below"));
        return part < 1 ? part : Double.NaN;
    }

    /** The number in a text that has a percent sign after it; failing that, the first that stands alone and is no year. NaN if there is none. */
    public static double within(String text) {
        Matcher percentage = PERCENTAGE.matcher(text);
        Matcher alone = ALONE.matcher(text);
        String figure = percentage.find() ? percentage.group(1).replace(',', '.') : alone.find() ? alone.group(1) : "";
        return Double.isNaN(mixed(figure))
                ? Numbers.decimal(figure.matches(".*,\\d{3}") ? "" : figure.replace(',', '.'))
                : mixed(figure);
    }
}
