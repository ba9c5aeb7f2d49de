package dev.indexwright.table;

import dev.indexwright.problem.Problems;
import dev.indexwright.table.file.Cells;
import dev.indexwright.text.Names;
import java.util.Locale;
import java.util.regex.Pattern;

/** A row of units below the header may change what a column's numbers mean. */
final class Units {

    private static final Pattern MULTIPLE = Pattern.compile(
            "(?i).*(?:(?<![\\d.])000s?\\b|thousand|million|billion|\\b(?:k|m|mm|mn|bn|bps?)\\b|basis point|cents).*");

    private Units() {}

    /** Such as {@code ($000)}, which would otherwise pass for a number. */
    static boolean isThousands(String text) {
        return text.matches("\\([$€£']?000\\)|[$€£']000");
    }

    static void check(Header header, Problems problems) {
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
                            header.advice("say what to multiply it by", "scale: {" + column.name() + ": 1000}"));
                } else if (unit.toLowerCase(Locale.ROOT).contains("dirty")) {
                    problems.error(header.at(row), column.title() + " is dirty, and prices must be clean");
                }
            }
        }
    }
}
