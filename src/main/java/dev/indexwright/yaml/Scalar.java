package dev.indexwright.yaml;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.source.SourceText;
import dev.indexwright.text.AmountSlips;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Keyword;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * A single value, kept as the text that was written, so that {@code NO} and {@code 037833100} stay as they are.
 *
 * @param start the offset of its first character in the source
 * @param end the offset after its last
 */
public record Scalar(String text, boolean quoted, SourceText source, int start, int end) implements YamlNode {

    @Override
    public Location location() {
        return source.locate(start, end - start);
    }

    /** Where part of the text stands in the file, allowing for quotes and folded lines. */
    public Location locate(int offset, int length) {
        int at = start;
        for (int i = 0; i <= offset && i < text.length(); i++) {
            if (!Character.isWhitespace(text.charAt(i))) {
                int found = source.text().indexOf(text.charAt(i), at);
                if (found < 0 || found >= end) {
                    return location();
                }
                at = i == offset ? found : found + 1;
            }
        }
        return source.locate(at, length);
    }

    /** The file that this value names, relative to its own, if there is such a file. */
    public Optional<SourceText> file() {
        try {
            return source.sibling(text);
        } catch (InputException e) {
            throw error("'" + text + "': " + e.problems().get(0).message());
        }
    }

    /** Whether YAML ended it at a comma inside its brackets, as it does between <code>{}</code> or {@code []}. */
    public boolean isCutAtAComma() {
        return !quoted
                && text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0
                && source.text().substring(end).stripLeading().startsWith(",");
    }

    /** Other words, at the same place in the file. */
    Scalar saying(String other) {
        return new Scalar(other, false, source, start, end);
    }

    public boolean isBlank() {
        return text.isBlank();
    }

    public LocalDate date() {
        return Dates.iso(text).orElseThrow(() -> error(Dates.complaint(text)));
    }

    public double number() {
        return Numbers.quantity(text)
                .orElseThrow(() -> error(
                        "'" + text + "' is not a number",
                        AmountSlips.hint(text).orElse("write it like 100, 25 million or 15%")));
    }

    public int wholeNumber(int least, int most) {
        double number = number();
        if (number != Math.rint(number) || number < least || number > most) {
            throw error("expected a whole number from " + least + " to " + most + ", but found '" + text + "'");
        }
        return (int) number;
    }

    public boolean flag() {
        return oneOf(List.of("true", "false")).equals("true");
    }

    public <E extends Enum<E> & Keyword> E keyword(Class<E> type) {
        return Keyword.find(type, oneOf(Keyword.all(type))).orElseThrow();
    }

    /** The accepted spelling of this word, whatever its case. */
    public String oneOf(List<String> words) {
        return words.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> error("unknown value '" + text + "'", Suggestions.hint(text, words)));
    }
}
