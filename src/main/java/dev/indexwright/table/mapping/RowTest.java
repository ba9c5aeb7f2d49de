package dev.indexwright.table.mapping;

import dev.indexwright.problem.Location;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.YamlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One part of a row filter.
 *
 * @param column the file's name for it, or ours
 * @param values any one of which will do; an empty text stands for an empty cell
 */
public record RowTest(String column, Comparison comparison, List<String> values, Location location) {

    private static final String TEXT = "'[^']*+(?:''[^']*+)*+'";
    private static final Pattern VALUE = Pattern.compile(TEXT + "|[-\\d.][-\\w.]*+(?: (?:thousand|million|billion))?");
    private static final Pattern TEST = Pattern.compile(
            "(?i)\\G(?<column>\"[^\"]++\"|[^=!<>\"]{1,200}?) *+(?:(?<symbol>[<>!]=|[=<>]) *+(?<value>" + VALUE
                    + ")|(?<= )(?<listing>in|not in) *+\\[(?<list>(?:" + TEXT
                    + "|[^'\\]])*+)]|(?<= )(?<emptiness>is|is not) empty)"
                    + "(?: and (?=.)|$)");
    private static final int LONGEST = 100_000;

    /** How a cell stands to the values. */
    public enum Comparison {
        AMONG("=", "in", "is"),
        NOT_AMONG("!=", "not in", "is not"),
        BELOW("<"),
        AT_MOST("<="),
        ABOVE(">"),
        AT_LEAST(">=");

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> words;

        Comparison(String... words) {
            this.words = List.of(words);
        }

        /** Given the sign of the cell less the value. */
        public boolean holds(int sign) {
            return switch (this) {
                case AMONG -> sign == 0;
                case NOT_AMONG -> sign != 0;
                case BELOW -> sign < 0;
                case AT_MOST -> sign <= 0;
                case ABOVE -> sign > 0;
                case AT_LEAST -> sign >= 0;
            };
        }
    }

    /** From {@code {State: [CA, NY]}}, or from {@code State in ['CA', 'NY'] and Coupon > 0}. */
    static List<RowTest> read(YamlNode node) {
        if (node instanceof Mapping pairs) {
            return pairs.entries().stream()
                    .map(pair -> new RowTest(
                            pair.name(),
                            Comparison.AMONG,
                            pair.value().asScalars().stream().map(Scalar::text).toList(),
                            pair.key().location()))
                    .toList();
        }
        String text = node.asScalar().text().replaceAll("\\s+", " ");
        List<RowTest> tests = new ArrayList<>();
        Matcher matcher = TEST.matcher(text);
        int end = 0;
        while (text.length() <= LONGEST && matcher.find()) {
            tests.add(of(matcher, node));
            end = matcher.end();
        }
        if (end < text.length()) {
            throw node.error(
                    "this filter cannot be read from '" + Names.abridge(text.substring(end)) + "'",
                    "join tests with 'and', as in: State in ['CA', 'NY'] and Coupon > 0 and Price is not empty");
        }
        return tests;
    }

    private static RowTest of(Matcher test, YamlNode node) {
        String word = Stream.of("symbol", "listing", "emptiness")
                .map(test::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .toLowerCase(Locale.ROOT);
        String written = Objects.requireNonNullElse(test.group("value"), Objects.toString(test.group("list"), "''"));
        if (!VALUE.matcher(written).replaceAll("").matches("[ ,]*")) {
            throw node.error("the list [" + Names.abridge(written) + "] cannot be read", "text goes in single quotes");
        }
        List<String> values = VALUE.matcher(written)
                .results()
                .map(value -> value.group().replaceFirst("^'(.*)'$", "$1").replace("''", "'"))
                .toList();
        Comparison comparison = Arrays.stream(Comparison.values())
                .filter(each -> each.words.contains(word))
                .findFirst()
                .orElseThrow();
        RowTest read = new RowTest(test.group("column").replace("\"", ""), comparison, values, node.location());
        if (read.needsOrder()
                && Dates.iso(values.get(0)).isEmpty()
                && Numbers.quantity(values.get(0)).isEmpty()) {
            throw node.error(word + " needs a number, or a date such as 2024-03-28");
        }
        return read;
    }

    public boolean needsOrder() {
        return comparison != Comparison.AMONG && comparison != Comparison.NOT_AMONG;
    }
}
