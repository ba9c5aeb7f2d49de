package dev.indexwright.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads and writes numbers, the same way in every locale. */
public final class Numbers {

    private static final Pattern QUANTITY = Pattern.compile(
            "([-+]?(?:\\d{1,100}(?:\\.\\d{0,100})?|\\.\\d{1,100})(?:[eE][-+]?\\d{1,2})?)\\s*(%|thousand|million|billion|trillion)?");

    private static final double SMALLEST_WITHOUT_EXPONENT = 1e-3;

    private static final int DIGITS_KEPT = 12;

    /** Up to the largest that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private Numbers() {}

    /** To twelve significant digits, past which arithmetic leaves only noise. A whole number stays as it is. */
    public static double trimmed(double value) {
        return trimmed(value, DIGITS_KEPT);
    }

    /** To so many significant digits, but with no digit before the point changed. */
    public static double trimmed(double value, int digits) {
        if (value == Math.rint(value) || Double.isNaN(value)) {
            return value + 0.0;
        }
        int decimals = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
        double scale = POWERS_OF_TEN[Math.min(decimals, POWERS_OF_TEN.length - 1)];
        return Math.rint(value * scale) / scale + 0.0;
    }

    /** With halves away from zero. It is done in decimal, so that 1.005 is a half, as it reads. */
    public static double rounded(double value, int places) {
        return Double.isNaN(value)
                ? value
                : BigDecimal.valueOf(value)
                        .round(new MathContext(15))
                        .setScale(places, RoundingMode.HALF_UP)
                        .doubleValue();
    }

    /** A plain decimal such as {@code 99.5} or {@code 2.5E7}; NaN for anything else, Java's {@code 1d} included. */
    public static double decimal(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            double value = NumberInput.parseDouble(text, true);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** A number as a rule book writes it: {@code 25 million} or {@code 15%}. Scaled in decimal, so nothing is lost. */
    public static OptionalDouble quantity(String text) {
        Matcher matcher = QUANTITY.matcher(text.strip());
        if (!matcher.matches()) {
            return OptionalDouble.empty();
        }
        int power = switch (Objects.requireNonNullElse(matcher.group(2), "")) {
            case "%" -> -2;
            case "thousand" -> 3;
            case "million" -> 6;
            case "billion" -> 9;
            case "trillion" -> 12;
            default -> 0;
        };
        return OptionalDouble.of(
                new BigDecimal(matcher.group(1)).scaleByPowerOfTen(power).doubleValue());
    }

    /** The word that {@link #quantity} takes in place of a desk's short one, as {@code million} for {@code m}. */
    public static Optional<String> scaleInFull(String shortForm) {
        return Optional.ofNullable(
                switch (shortForm.toLowerCase(Locale.ROOT)) {
                    case "k", "thousands" -> "thousand";
                    case "m", "mm", "mn", "mil", "mln", "mio", "millions" -> "million";
                    case "b", "bn", "bln", "billions" -> "billion";
                    case "tn", "trn", "trillions" -> "trillion";
                    default -> null;
                });
    }

    /** The shortest digits that read back as the same number, without an exponent. Empty for NaN, which means none. */
    public static String exact(double value) {
        return new String(exactBytes(value), StandardCharsets.ISO_8859_1);
    }

    /** As {@link #exact}, in ASCII. */
    public static byte[] exactBytes(double value) {
        if (Double.isNaN(value)) {
            return new byte[0];
        }
        boolean whole = value == (double) (long) value && Math.abs(value) < 1e15;
        String digits = whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
        if (value > 0 && value < SMALLEST_WITHOUT_EXPONENT) {
            return smallFraction(digits.getBytes(StandardCharsets.ISO_8859_1));
        }
        String plain = digits.indexOf('E') < 0
                ? digits
                : new BigDecimal(digits).stripTrailingZeros().toPlainString();
        return plain.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Most weights are like 2.5E-5, and there are millions of them, so they are spelt out without BigDecimal. */
    private static byte[] smallFraction(byte[] digits) {
        int exponent = 0;
        int at = digits.length - 1;
        for (int place = 1; digits[at] != '-'; place *= 10) {
            exponent += place * (digits[at--] - '0');
        }
        int exponentAt = at - 1;
        int decimals = digits[exponentAt - 1] == '0' ? 0 : exponentAt - 2;
        byte[] plain = new byte[exponent + 2 + decimals];
        Arrays.fill(plain, 0, exponent + 1, (byte) '0');
        plain[1] = '.';
        plain[exponent + 1] = digits[0];
        System.arraycopy(digits, 2, plain, exponent + 2, decimals);
        return plain;
    }

    /** For people: thousands separated, and as many decimals as the number has. */
    public static String readable(double value) {
        return grouped(exact(value));
    }

    /** For people: thousands separated, and a fixed number of decimals. A dash for NaN. */
    public static String fixed(double value, int decimals) {
        if (Double.isNaN(value)) {
            return "-";
        }
        return grouped(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
    }

    /** String.format would do, at twenty times the cost for each of a long run's many reasons. */
    private static String grouped(String plain) {
        StringBuilder text = new StringBuilder(plain);
        int firstDigit = plain.startsWith("-") ? 1 : 0;
        for (int at = (plain.contains(".") ? plain.indexOf('.') : plain.length()) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    public static String percent(double fraction, int decimals) {
        return Double.isNaN(fraction) ? "-" : fixed(100 * fraction, decimals) + "%";
    }

    public static String basisPoints(double fraction) {
        return Double.isNaN(fraction) ? "-" : fixed(1e4 * fraction, 2) + " bp";
    }

    /** Basis points with their sign, and with enough decimals to show a small gap. */
    public static String gap(double basisPoints) {
        double size = Math.abs(basisPoints);
        return size < 1e-6
                ? "0.00 bp"
                : (basisPoints > 0 ? "+" : "")
                        + fixed(basisPoints, size >= 0.1 ? 2 : 1 - (int) Math.floor(Math.log10(size))) + " bp";
    }

    /** As {@link #gap}, without a sign. */
    public static String gapSize(double basisPoints) {
        return gap(Math.abs(basisPoints)).replace("+", "");
    }

    /** A limit as a methodology would state it: 0.045 is {@code 4.5%}. */
    public static String percent(double fraction) {
        return BigDecimal.valueOf(fraction)
                        .movePointRight(2)
                        .round(new MathContext(8))
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    /** {@code 1 bond}, {@code 1,200 bonds}. */
    public static String count(long count, String one, String many) {
        return fixed((double) count, 0) + " " + (count == 1 ? one : many);
    }

    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }
}
