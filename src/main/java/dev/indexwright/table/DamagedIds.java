package dev.indexwright.table;

import dev.indexwright.problem.Problems;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Warns of ids that a spreadsheet took for numbers. What it dropped cannot be worked out again. */
final class DamagedIds {

    private static final Pattern ROUNDED = Pattern.compile("\\d(?:[.,]\\d+)?[eE]\\+\\d+");
    private static final Pattern ROUNDED_IN_FULL = Pattern.compile("\\d{6,}0000");
    private static final int CUSIP_LENGTH = 9;
    private static final int MOST_NAMED = 20;

    private final Header header;
    private final Optional<Binding> column;
    private final boolean cusips;
    private final Problems problems;
    private final Set<String> named = new HashSet<>();

    DamagedIds(OpenPart part, Problems problems) {
        this.header = part.header();
        this.problems = problems;
        this.column = header.bound().stream()
                .filter(binding -> binding.type() == ColumnType.ID)
                .findFirst();
        this.cusips = column.filter(ids -> ids.title().equalsIgnoreCase("cusip") || areMostlyCusips(ids, part.sample()))
                .isPresent();
    }

    private static boolean areMostlyCusips(Binding ids, List<Cells> sample) {
        Predicate<String> cusip =
                Pattern.compile("(?=.*[A-Z])\\d{3}[A-Z\\d]{5}\\d").asMatchPredicate();
        return 2 * sample.stream().map(ids::own).filter(cusip).count() > sample.size();
    }

    void check(Cells row) {
        if (column.isEmpty() || named.size() >= MOST_NAMED) {
            return;
        }
        String id = column.get().own(row);
        String damage = damage(id, row);
        if (!damage.isEmpty() && named.add(id)) {
            problems.warning(
                    header.at(row),
                    "the id '" + Names.abridge(id) + "' " + damage
                            + (named.size() == MOST_NAMED ? "; later ones are not listed" : ""),
                    header.advice(
                            "export the column again as text, or give the true id",
                            "values: {id: {" + Source.quoted(Names.abridge(id)) + ": ...}}"));
        }
    }

    private String damage(String id, Cells row) {
        if ((id.indexOf('+') > 0 && ROUNDED.matcher(id).matches())
                || (column.orElseThrow().isLiteral(row)
                        && ROUNDED_IN_FULL.matcher(id).matches())) {
            return "looks like one that a spreadsheet has turned into a number";
        }
        return cusips
                        && !id.isEmpty()
                        && id.length() < CUSIP_LENGTH
                        && id.chars().allMatch(Character::isDigit)
                ? "looks like a CUSIP that has lost its leading zeros"
                : "";
    }
}
