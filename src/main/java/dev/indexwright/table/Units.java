package dev.indexwright.table;

import dev.indexwright.problem.Problems;
import dev.indexwright.table.file.Cells;
import dev.indexwright.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A unit in the header, or in a row beside it, may change what a column's numbers mean. */
final class Units {

    private static final Pattern MULTIPLE = Pattern.compile(
            "(?i).*(?:(?<![\\d.])000s?\\b|thousand|million|billion|\\b(?:k|m|mm|mn|bn|bps?)\\b|basis point|cents).*");

    private static final Pattern IN_TITLE = Pattern.compile(
            "(?i).*(?:(?<![\\d.])000s?\\b|thousand|million|billion|\\blakh|\\bcrore|\\b(?:mm|mn|mln|mio|bn|mrd)\\b|[$€£ (][km]\\)|[$€£][km]\\b).*");
    private static final Pattern SMALL_UNIT =
            Pattern.compile("(?i).*(?:\\bbps?\\b|basis point|\\bcents\\b|\\bpence\\b).*");
    private static final Pattern IN_NOTE =
            Pattern.compile("(?is).*(?:\\bin |[$€£] ?|\\()(?:[A-Z]{3} )?(?:thousands|millions|billions)\\b.*");

    private static final List<Map.Entry<String, String>> FACTORS = List.of(
            Map.entry("billion|\\b(?:bn|mrd)\\b", "1 billion"),
            Map.entry("million|000,000|\\b(?:m|mm|mn|mln|mio)\\b", "1 million"),
            Map.entry("thousand|000|\\bk\\b", "1000"),
            Map.entry("\\blakh", "100000"),
            Map.entry("\\bcrore", "10 million"),
            Map.entry("\\bbps?\\b|basis point|cents|pence", "0.01"));

    private Units() {}

    /** Such as {@code ($000)}, which would otherwise pass for a number. */
    static boolean isThousands(String text) {
        return text.matches("\\([$€£']?000\\)|[$€£']000");
    }

    static void check(OpenPart part, Problems problems) {
        checkRowsBelow(part.header(), problems);
        Header header = part.header();
        Optional<String> note = part.notes().stream()
                .flatMap(row -> row.filled().stream())
                .filter(IN_NOTE.asMatchPredicate())
                .findFirst();
        for (Binding column : header.bound()) {
            if (column.type().isNumber()
                    && !column.positions().isEmpty()
                    && !header.source().columns().scales().containsKey(column.name())
                    && !Names.snake(column.title()).equals(column.name())) {
                boolean required = header.layout()
                        .find(column.name())
                        .filter(Column::required)
                        .isPresent();
                if (IN_TITLE.matcher(column.title()).matches()
                        || (required && SMALL_UNIT.matcher(column.title()).matches())) {
                    warn(
                            header,
                            column,
                            "its title '" + Names.abridge(column.title()) + "' names a unit",
                            factor(column.title()),
                            problems);
                }
            }
        }
        note.ifPresent(text -> header.bound().stream()
                .filter(column -> column.type() == ColumnType.AMOUNT
                        && column.name().matches("par|shares|deal_size")
                        && !column.positions().isEmpty()
                        && !header.source().columns().scales().containsKey(column.name()))
                .forEach(column -> warn(
                        header,
                        column,
                        "a note above the header says '" + Names.abridge(text) + "'",
                        factor(text),
                        problems)));
    }

    /** What the unit that a text names suggests. */
    private static String factor(String text) {
        return FACTORS.stream()
                .filter(unit ->
                        Pattern.compile("(?i)" + unit.getKey()).matcher(text).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("...");
    }

    private static void warn(Header header, Binding column, String doubt, String factor, Problems problems) {
        problems.warning(
                header.location(),
                column.name() + " is read as it stands, though " + doubt,
                header.advice("say what to multiply it by", "scale: {" + column.name() + ": " + factor + "}")
                        + ", or 1 if it is right");
    }

    private static void checkRowsBelow(Header header, Problems problems) {
        for (Cells row : header.heading().more()) {
            for (Binding column : header.bound()) {
                String unit = column.type().isNumber()
                                && row.line() > header.location().line()
                        ? column.written(row)
                        : "";
                if (MULTIPLE.matcher(unit).matches()
                        && !header.source().columns().scales().containsKey(column.name())) {
                    problems.error(
                            header.at(row),
                            column.title() + " is in '" + Names.abridge(unit) + "'",
                            header.advice(
                                    "say what to multiply it by",
                                    "scale: {" + column.name() + ": " + factor(unit) + "}"));
                } else if (unit.toLowerCase(Locale.ROOT).contains("dirty")) {
                    problems.error(header.at(row), column.title() + " is dirty, and prices must be clean");
                }
            }
        }
    }
}
