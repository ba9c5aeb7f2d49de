package dev.indexwright.acceptance;

import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row of an input table, from the words of a step. */
public final class Cells {

    private static final Pattern PHRASE = Pattern.compile("an? (.+?) of (.*)|no (.+)");
    private static final Pattern BETWEEN_PHRASES = Pattern.compile("(?:,| and|, and) (?=an? |no )");
    private static final Pattern AMOUNT =
            Pattern.compile("\\d{1,3}(,\\d{3})+(\\.\\d+)?|[\\d.]+ (thousand|million|billion|trillion)");
    private static final Map<String, String> SYNONYMS = Map.of(
            "par amount",
            "par",
            "share count",
            "shares",
            "s&p rating",
            "rating_sp",
            "moody's rating",
            "rating_moodys",
            "fitch rating",
            "rating_fitch",
            "for-profit obligor",
            "obligor_for_profit");

    private final Map<String, String> values = new LinkedHashMap<>();

    /** From headings as people write them, such as {@code deal size}. */
    public static Cells of(Map<String, String> cells) {
        Cells row = new Cells();
        cells.forEach(row::put);
        return row;
    }

    /** From words such as {@code a par amount of 25,000,000, a state of NY and no Fitch rating}. */
    public static Cells parse(String words) {
        Cells row = new Cells();
        BETWEEN_PHRASES.splitAsStream(words).forEach(phrase -> {
            Matcher matcher = PHRASE.matcher(phrase);
            Expect.that(
                    matcher.matches(), "expected 'a <column> of <value>' or 'no <column>', but found '" + phrase + "'");
            row.put(Objects.requireNonNullElse(matcher.group(1), matcher.group(3)), matcher.group(2));
        });
        return row;
    }

    public Cells put(String heading, @Nullable String written) {
        String name = heading.toLowerCase(Locale.ROOT).replaceFirst(" flag$", "");
        String value = written == null || written.equals("none") ? "" : written;
        if (AMOUNT.matcher(value).matches()) {
            value = Numbers.exact(Numbers.quantity(value.replace(",", "")).orElseThrow());
        }
        values.put(SYNONYMS.getOrDefault(name, name.replaceAll("[ -]", "_")), value);
        return this;
    }

    public Cells putAll(Cells other) {
        values.putAll(other.values);
        return this;
    }

    public Optional<String> get(String column) {
        return Optional.ofNullable(values.get(column)).filter(value -> !value.isEmpty());
    }

    /** Whether the column was named, even with an empty cell. */
    public boolean names(String column) {
        return values.containsKey(column);
    }

    public Cells copy() {
        return new Cells().putAll(this);
    }

    /** Removes a cell that is not a column of the table, and returns it. */
    public Optional<String> take(String column) {
        return Optional.ofNullable(values.remove(column)).filter(value -> !value.isEmpty());
    }

    public static void write(List<Cells> rows, OutputFolder out, String file) {
        List<String> columns = rows.stream()
                .flatMap(row -> row.values.keySet().stream())
                .distinct()
                .toList();
        CsvFile csv = out.csv(file, columns.toArray(String[]::new));
        for (Cells row : rows) {
            for (String column : columns) {
                String value = row.values.getOrDefault(column, "");
                if (value.startsWith("-") && !Double.isNaN(Numbers.decimal(value))) {
                    csv.number(Numbers.decimal(value));
                } else {
                    csv.text(value);
                }
            }
            csv.end();
        }
    }
}
