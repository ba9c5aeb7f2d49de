package dev.indexwright.kind.futures;

import dev.indexwright.kind.futures.data.Contract;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.text.Keyword;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a {@code roll}. */
public final class RollReader {
    private static final int MOST_MONTHS = 120;
    private static final int MOST_BUSINESS_DAYS = 23;
    private static final int MOST_DAYS_BEFORE = 250;
    private static final int MONTHS_IN_YEAR = 12;
    private static final Pattern ENTRY = Pattern.compile("([" + Contract.MONTH_CODES + "])(?:\\+(\\d))?");

    /** The types, each with the keys that it adds. */
    public enum Type implements Keyword {
        DAILY("first_month last_month months"),
        MONTHLY("contracts first_day last_day"),
        BEFORE_DATE("date days ends_before months");

        private final String keys;

        Type(String keys) {
            this.keys = keys;
        }

        public List<String> keys() {
            return List.of(("type " + keys).split(" ", -1));
        }
    }

    private RollReader() {}

    static Roll read(YamlNode node, Problems problems) {
        Type type = node.asMapping()
                .get("type")
                .orElseThrow(() -> node.error("a roll needs 'type'", Suggestions.hint("", Keyword.all(Type.class))))
                .asScalar()
                .keyword(Type.class);
        Section section = new Section(node, "a " + type.keyword() + " roll", type.keys(), problems);
        return switch (type) {
            case DAILY -> {
                int first = section.requiredValue("first_month", value -> value.wholeNumber(1, MOST_MONTHS - 1))
                        .orElse(1);
                yield new Roll.Daily(
                        first,
                        section.requiredValue("last_month", value -> value.wholeNumber(first + 1, MOST_MONTHS))
                                .orElse(first + 1),
                        months(section));
            }
            case MONTHLY -> {
                int first = section.requiredValue("first_day", value -> value.wholeNumber(1, MOST_BUSINESS_DAYS))
                        .orElse(1);
                yield new Roll.Monthly(
                        section.required("contracts", RollReader::table).orElse(List.of()),
                        first,
                        section.requiredValue("last_day", value -> value.wholeNumber(first, MOST_BUSINESS_DAYS))
                                .orElse(first));
            }
            case BEFORE_DATE ->
                new Roll.BeforeDate(
                        section.requiredValue("date", value -> value.keyword(Roll.Deadline.class))
                                .orElse(Roll.Deadline.EXPIRY),
                        section.requiredValue("days", value -> value.wholeNumber(1, MOST_BUSINESS_DAYS))
                                .orElse(1),
                        section.requiredValue("ends_before", value -> value.wholeNumber(0, MOST_DAYS_BEFORE))
                                .orElse(0),
                        months(section));
        };
    }

    private static Set<Month> months(Section section) {
        return section.optional(
                        "months",
                        node -> entries(node).stream()
                                .map(entry -> {
                                    if (entry.group(2) != null) {
                                        throw node.error(
                                                "'" + entry.group() + "' is not a delivery month",
                                                "write only its letter");
                                    }
                                    return Contract.monthOf(entry.group(1).charAt(0));
                                })
                                .collect(Collectors.toSet()))
                .orElse(Set.of());
    }

    /** A letter is the nearest such month that is not past, and {@code Z+1} the one a year later. */
    private static List<Integer> table(YamlNode node) {
        List<Matcher> entries = entries(node);
        if (entries.size() != MONTHS_IN_YEAR) {
            throw node.error(
                    "the table needs a contract for each month from January to December, and has " + entries.size());
        }
        return IntStream.range(0, MONTHS_IN_YEAR)
                .mapToObj(month -> Math.floorMod(
                                Contract.MONTH_CODES.indexOf(entries.get(month).group(1)) - month, MONTHS_IN_YEAR)
                        + MONTHS_IN_YEAR
                                * Integer.parseInt(
                                        Objects.toString(entries.get(month).group(2), "0")))
                .toList();
    }

    private static List<Matcher> entries(YamlNode node) {
        return node.asScalars().stream()
                .flatMap(value -> Pattern.compile("[\\s,]+")
                        .splitAsStream(value.text().strip())
                        .map(word -> {
                            Matcher entry = ENTRY.matcher(word.toUpperCase(Locale.ROOT));
                            if (!entry.matches()) {
                                throw value.error(
                                        "'" + word + "' is not the letter of a month",
                                        "January to December are "
                                                + String.join(
                                                        " ",
                                                        Contract.MONTH_CODES.split("", Contract.MONTH_CODES.length())));
                            }
                            return entry;
                        }))
                .toList();
    }
}
