package dev.indexwright.field;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A long-term credit rating, on one scale for S&amp;P, Moody's and Fitch.
 *
 * @param quality from 1 for default to 22 for AAA
 */
public record Rating(int quality) implements Comparable<Rating> {

    private static final List<String> STANDARD =
            List.of("D C CC CCC- CCC CCC+ B- B B+ BB- BB BB+ BBB- BBB BBB+ A- A A+ AA- AA AA+ AAA".split(" ", -1));
    private static final List<String> MOODYS = List.of(
            "D C CA CAA3 CAA2 CAA1 B3 B2 B1 BA3 BA2 BA1 BAA3 BAA2 BAA1 A3 A2 A1 AA3 AA2 AA1 AAA".split(" ", -1));
    private static final Set<String> PARTIAL_DEFAULTS = Set.of("SD", "RD", "DD", "DDD");
    private static final Pattern NONE = Pattern.compile(
            "N[./]?R\\.?|WR|WD|NP|SG|NOT RATED|UNRATED|WITHDRAWN|A-1\\+?|A-[23]|P-[123]|F-?1\\+?|F-?[23]|SP-1\\+?|SP-[23]|V?MIG[ -]?[1-4]?");

    /** Provisional, unsolicited, on watch, structured: marks that leave the grade as it is. */
    private static final Pattern MARKS =
            Pattern.compile("^\\(P\\) ?|(?: ?\\((?:SF|EXP|P)\\)|(?<=[-+ABC123])U| ?/?\\*[-+]?){1,3}$");

    /** Either agency's spelling, in any case. */
    public static Optional<Rating> parse(String text) {
        String grade = grade(text);
        int index = PARTIAL_DEFAULTS.contains(grade) ? 0 : Math.max(STANDARD.indexOf(grade), MOODYS.indexOf(grade));
        return index < 0 ? Optional.empty() : Optional.of(new Rating(index + 1));
    }

    /** Not rated, withdrawn, or a short-term grade: all count as no rating. */
    public static boolean meansNone(String text) {
        return NONE.matcher(grade(text)).matches();
    }

    private static String grade(String text) {
        return MARKS.matcher(text.toUpperCase(Locale.ROOT).replace('−', '-').replace('–', '-'))
                .replaceAll("");
    }

    /** The grades one notch away. */
    public List<Rating> neighbours() {
        return IntStream.of(quality - 1, quality + 1)
                .filter(other -> other >= 1 && other <= STANDARD.size())
                .mapToObj(Rating::new)
                .toList();
    }

    /** D, or a partial default. */
    public boolean isDefault() {
        return quality == 1;
    }

    /** The better rating is the greater. */
    @Override
    public int compareTo(Rating other) {
        return Integer.compare(quality, other.quality);
    }

    public boolean isWorseThan(Rating other) {
        return quality < other.quality;
    }

    /** In S&amp;P's and Fitch's spelling. */
    @Override
    public String toString() {
        return STANDARD.get(quality - 1);
    }
}
