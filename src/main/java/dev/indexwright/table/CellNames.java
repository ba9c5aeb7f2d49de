package dev.indexwright.table;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Namespace;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that a formula in {@code data.yaml} has: a file's columns, by the file's titles or by ours. */
record CellNames(Header header, Location place) implements Namespace {
    /** What a test is about: all from its start to its comparison, whatever marks that holds. */
    private static final Pattern SUBJECT =
            Pattern.compile("(?i)([^=!<>\"]{1,200}?)(?:\\s*+[=!<>]|\\s++(?:(?:not )?in\\s*+\\[|is (?:not )?empty))");

    private static final Pattern TEST_START = Pattern.compile("(?is)(?:.*\\s(?:and|or)\\s)?\\s*");
    private static final Pattern PLAIN_WORDS = Pattern.compile("(?i)(?!(?:not|if)\\s)\\p{L}[\\p{L}\\d_ ]*");

    /** A code that starts like a number needs no quotes, as in {@code Series = 144A}. */
    private static final Pattern CODE = Pattern.compile("(?i)[-\\d.][-\\w.]*+(?=\\s*(?:$|[,\\])])|\\s+(?:and|or)\\s)");

    private static final Pattern CODE_START = Pattern.compile("(?s).*(?:(?<![<>])=|\\[[^\\]()]*)\\s*");

    @Override
    public Optional<Formula> find(String written) {
        String name = written.replace("\"", "").replaceAll("\\s+", " ");
        if (!knows(name) && CODE.matcher(written).matches()) {
            return Optional.of(new Formula.Words(name, name));
        }
        return Optional.of(new Formula.Cell(name, header.named(name, place), FieldType.TEXT));
    }

    private boolean knows(String name) {
        return new Problems().attempt(() -> header.named(name, place)).isPresent();
    }

    @Override
    public List<String> names() {
        return header.heading().titles();
    }

    @Override
    public boolean hasSecurities() {
        return false;
    }

    @Override
    public int longNameAt(String formula, int offset) {
        String before = formula.substring(Math.max(0, offset - 200), offset);
        Matcher subject = SUBJECT.matcher(formula).region(offset, formula.length());
        if (TEST_START.matcher(before).matches() && subject.lookingAt()) {
            String name = subject.group(1);
            // Titles match whatever their marks, so a bracket or a minus in front must not be taken for part of one.
            boolean startsAsAName =
                    "(-".indexOf(name.charAt(0)) < 0 || names().stream().anyMatch(name::equalsIgnoreCase);
            if (PLAIN_WORDS.matcher(name).matches() || (startsAsAName && knows(name))) {
                return name.length();
            }
        }
        Matcher code = CODE.matcher(formula).region(offset, formula.length());
        if (code.lookingAt()
                && CODE_START.matcher(before).matches()
                && Numbers.quantity(code.group()).isEmpty()
                && Dates.iso(code.group()).isEmpty()) {
            return code.group().length();
        }
        return names().stream()
                .filter(title -> title.matches("\\p{L}.*[^\\p{L}\\d_].*")
                        && formula.regionMatches(true, offset, title, 0, title.length()))
                .mapToInt(String::length)
                .filter(length -> offset + length == formula.length()
                        || !Character.isLetterOrDigit(formula.charAt(offset + length)))
                .max()
                .orElse(0);
    }
}
