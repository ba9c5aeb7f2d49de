package dev.indexwright.acceptance.suite;

import dev.indexwright.field.Rating;
import dev.indexwright.text.Dates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The small changes that can be made to a number, a day and a formula. */
final class Nudges {

    private static final Pattern PIECE = Pattern.compile(
            "'[^']*+(?:''[^']*+)*+'|\\d{4}-\\d\\d-\\d\\d|(?<![\\w.])\\d[\\d.]*(?:[eE][-+]?\\d+)?(?: ?%| (?:thousand|million|billion|trillion))?|[<>!]=|[<>=]"
                    // An operator between two values, but not the sign of a length of time; and the name of a function
                    // that has an opposite.
                    + "|(?<=[\\w)\\]%'] ?)[-+*/^](?! ?\\d+ (?:business|day|month|year))|\\b(?:min|max|lowest|highest|moving_min|moving_max)(?=\\()");

    /** What comes before a number that counts something, so that a hundredth more or less would mean nothing. */
    private static final Pattern COUNTING =
            Pattern.compile(".*(?:\\brebalancings_(?:in|out)|\\b(?:count|rank|year)\\([^<>=]*\\)) ?[<>!=]+ ?");

    private static final Pattern LAST_ARGUMENT = Pattern.compile(".*\\b(?:lag|change|moving_\\w+|ewma|round)\\(.*, ?");
    private static final List<String> PLACES = List.of("first", "second", "third", "fourth");
    private static final Pattern PLACE =
            Pattern.compile("(?i)\\b(?:(\\d+)(?:st|nd|rd|th)|first|second|third|fourth|last)\\b");
    private static final Pattern NUMBER =
            Pattern.compile("(T-|-?)(\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)( ?%| (?:thousand|million|billion|trillion))?");
    private static final Pattern JOINT = Pattern.compile(" (?:and|or|then|else) ");
    private static final Map<String, String> NEIGHBOURS =
            Map.of(">=", ">", ">", ">=", "<=", "<", "<", "<=", "=", "!=", "!=", "=");
    private static final Map<String, String> OPERATORS = Map.of("+", "-", "-", "+", "*", "/", "/", "*", "^", "*");
    private static final Map<String, String> OPPOSITES = Map.of(
            "min",
            "max",
            "max",
            "min",
            "lowest",
            "highest",
            "highest",
            "lowest",
            "moving_min",
            "moving_max",
            "moving_max",
            "moving_min");
    private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

    /** A changed text, and the change in words. */
    record Nudge(String text, String change) {}

    private Nudges() {}

    /** A count moves by one each way, and any other number by a hundredth of itself. None for what is no number. */
    static List<String> ofNumber(String text, boolean isCount) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return List.of();
        }
        BigDecimal value = new BigDecimal(number.group(2));
        String unit = Objects.toString(number.group(3), "");
        boolean byOne = value.signum() == 0 || (isCount && unit.isEmpty() && value.scale() == 0);
        BigDecimal step = byOne ? BigDecimal.ONE : value.multiply(HUNDREDTH);
        return Stream.of(value.subtract(step), value.add(step))
                .map(moved -> number.group(1) + moved.stripTrailingZeros().toPlainString() + unit)
                .toList();
    }

    /** The days that are one place earlier and later, such as the second and the fourth Friday. */
    static List<String> ofDay(String day) {
        Matcher place = PLACE.matcher(day);
        if (!place.find()) {
            return List.of();
        }
        int number = place.group(1) == null
                ? PLACES.indexOf(place.group().toLowerCase(Locale.ROOT)) + 1
                : Integer.parseInt(place.group(1));
        Stream<String> others = number == 0
                ? Stream.of("second last")
                : IntStream.of(number - 1, number + 1)
                        .filter(other -> other > 0)
                        .mapToObj(other -> other <= PLACES.size() ? PLACES.get(other - 1) : other + "th");
        return others.map(other -> day.substring(0, place.start()) + other + day.substring(place.end()))
                .toList();
    }

    /** A table of futures months, with each entry in turn a year later. */
    static List<Nudge> ofMonthLetters(String table) {
        return Pattern.compile("\\b[A-Z]\\b(?!\\+)")
                .matcher(table)
                .results()
                .map(letter -> table.substring(0, letter.end()) + "+1" + table.substring(letter.end()))
                .map(changed -> new Nudge(changed, "contracts " + table + " -> " + changed))
                .toList();
    }

    static List<Nudge> ofFormula(String condition) {
        List<Nudge> nudges = new ArrayList<>();
        Matcher piece = PIECE.matcher(condition);
        while (piece.find()) {
            String before = condition.substring(0, piece.start());
            String after = condition.substring(piece.end());
            String lead = before.substring(JOINT.matcher(before)
                    .results()
                    .mapToInt(joint -> joint.end())
                    .max()
                    .orElse(0));
            String tail = JOINT.split(after, 2)[0];
            if (lead.matches(".*\\bin \\[[^\\]]*") && !OPERATORS.containsKey(piece.group())) {
                String without = after.strip().startsWith(",")
                        ? before + after.replaceFirst("^ *, *", "")
                        : before.replaceFirst(", *$", "") + after;
                nudges.add(new Nudge(without, lead.replaceFirst(" *\\[.*", "") + " without " + piece.group()));
            } else {
                for (String other : neighbours(piece.group(), lead, tail)) {
                    nudges.add(new Nudge(
                            before + other + after, lead + piece.group() + tail + " -> " + lead + other + tail));
                }
            }
        }
        return nudges;
    }

    private static List<String> neighbours(String piece, String lead, String tail) {
        Optional<String> swapped = Stream.of(NEIGHBOURS, OPERATORS, OPPOSITES)
                .flatMap(swaps -> Stream.ofNullable(swaps.get(piece)))
                .findFirst();
        if (swapped.isPresent()) {
            return List.of(swapped.get());
        }
        Optional<LocalDate> date = Dates.iso(piece.replace("'", ""));
        if (date.isPresent()) {
            return List.of(
                    date.get().minusDays(1).toString(), date.get().plusDays(1).toString());
        }
        if (piece.startsWith("'")) {
            // Text that only looks like a rating, such as the state CA, is never compared by order.
            return Rating.parse(piece.replace("'", "")).filter(rating -> (lead + tail).matches(".*[<>].*")).stream()
                    .flatMap(rating -> rating.neighbours().stream())
                    .map(rating -> "'" + rating + "'")
                    .toList();
        }
        return ofNumber(
                piece,
                tail.matches(" (business )?(day|month|year).*")
                        || COUNTING.matcher(lead).matches()
                        || (tail.startsWith(")") && LAST_ARGUMENT.matcher(lead).matches()));
    }
}
