package dev.indexwright.table;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.DecimalMark;
import dev.indexwright.text.Decimals;
import dev.indexwright.text.Fractions;
import dev.indexwright.text.NumberText;
import dev.indexwright.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one column's numbers. The decimal mark is settled once, and every later cell must agree with it. */
final class NumberColumn {

    private static final Survey<DecimalMark> SURVEY = new Survey<>(
            text -> NumberText.parse(text).map(NumberText::readings).orElse(Set.of()));
    private static final Set<DecimalMark> EITHER = Set.of(DecimalMark.values());

    private final OpenPart part;
    private final int column;
    private final Binding binding;
    private final Siblings<DecimalMark> siblings;
    private final Neighbours neighbours;
    private final Problems problems;
    private final Optional<Decimals.Factor> scale;
    private final boolean inverted;
    private @Nullable DecimalMark mark;
    private String reason = "data.yaml says";
    private @Nullable InputException doubt;
    private boolean hasPercents;
    private boolean hasOthers;
    private boolean hasFractions;
    private boolean askedAboutTicks;

    NumberColumn(OpenPart part, int column, Siblings<DecimalMark> siblings, Neighbours neighbours, Problems problems) {
        this.neighbours = neighbours;
        Source source = part.header().source();
        this.part = part;
        this.column = column;
        this.binding = part.header().bindings().get(column);
        this.siblings = siblings;
        this.problems = problems;
        this.scale = Optional.ofNullable(source.columns().scales().get(binding.name()))
                .map(Decimals.Factor::of);
        this.inverted = source.columns().inverted().contains(binding.name());
        this.mark = source.format().decimal().orElse(null);
        if (binding.positions().stream().anyMatch(part.header().part().numberColumns()::contains)) {
            mark = DecimalMark.POINT;
            reason = "the database holds numbers in it";
        }
    }

    double read(Row row) {
        String text = row.requiredText(column);
        if (row.takesDefault(column)) {
            return text.endsWith("%")
                    ? written(text, true, row)
                    : Numbers.quantity(text).orElseGet(() -> written(text, true, row));
        }
        boolean literal = binding.isLiteral(row.cells());
        double plain = literal || mark == DecimalMark.POINT || hasNoMark(text) ? Numbers.decimal(text) : Double.NaN;
        double number = Double.isNaN(plain) ? written(text, literal, row) : plain;
        if (number != 0) {
            notePercent(text.endsWith("%"), row);
        }
        double value = restated(number);
        if (!Double.isFinite(value)) {
            throw row.error(column, inverted ? "cannot be inverted" : "is too large", "");
        }
        return value;
    }

    /** Scaled and inverted as {@code data.yaml} says. Any thread may ask. */
    double restated(double number) {
        double scaled = scale.isPresent() ? scale.get().times(number) : number;
        return inverted ? 1 / scaled : scaled;
    }

    /** 5.31% beside 0.0532 is one rate on two scales. */
    private void notePercent(boolean percent, Row row) {
        boolean wasMixed = hasPercents && hasOthers;
        hasPercents |= percent;
        hasOthers |= !percent;
        if (hasPercents && hasOthers && !wasMixed) {
            problems.warning(
                    row.location(),
                    binding.title() + " has a % sign in some rows and not in others",
                    "check that they are all on one scale");
        }
    }

    static boolean hasNoMark(String text) {
        return text.indexOf('.') < 0 && text.indexOf(',') < 0;
    }

    /** The mark, if the file's format, its first rows or the rows so far show it. */
    Optional<DecimalMark> settled() {
        if (binding.positions().size() == 1
                && part.sheet().storesNumbers(binding.positions().get(0))) {
            return Optional.of(DecimalMark.POINT);
        }
        if (mark == null) {
            SURVEY.ofSample(part, binding, EITHER).ifPresent(this::adopt);
        }
        return Optional.ofNullable(mark);
    }

    /** Whether a number with no % sign would now need a warning. */
    boolean hasPercents() {
        return hasPercents;
    }

    private double written(String cell, boolean literal, Row row) {
        double fraction = Fractions.mixed(
                cell.endsWith("%") && binding.type().isPerHundred()
                        ? cell.substring(0, cell.length() - 1).strip()
                        : cell);
        if (Double.isNaN(fraction) && (binding.type() == ColumnType.BOND_PRICE || mayBeInTicks(cell))) {
            fraction = Fractions.thirtySeconds(cell);
        }
        hasFractions |= !Double.isNaN(fraction);
        return Double.isNaN(fraction) ? decimal(cell, literal, row) : fraction;
    }

    /** A formula may read a bond's price from any of the file's columns. {@code 110'165} is also how the Swiss write thousands. */
    private boolean mayBeInTicks(String cell) {
        boolean ofAFormula = column < part.header().heading().titles().size();
        if (!cell.matches("\\d{2,3}['’]\\d{3}")) {
            return ofAFormula
                    && part.header().layout().columns().stream().anyMatch(each -> each.type() == ColumnType.BOND_PRICE);
        }
        if (!askedAboutTicks
                && !cell.endsWith("000")
                && (ofAFormula || binding.name().matches("price|value"))) {
            askedAboutTicks = true;
            if (part.sample().stream()
                    .map(binding::written)
                    .allMatch(text -> text.isEmpty() || !Double.isNaN(Fractions.thirtySeconds(text)))) {
                problems.warning(
                        part.header().location(),
                        binding.title() + " '" + cell + "' is read as thousands, though it could be in 32nds",
                        "if it is, write it as a plain decimal; only a bond's own price is read in 32nds when it has three digits after the mark");
            }
        }
        return false;
    }

    private double decimal(String cell, boolean literal, Row row) {
        NumberText text = NumberText.parse(cell)
                .orElseThrow(() -> cell.startsWith("=")
                        ? row.error(
                                column,
                                "is not a number",
                                "a formula needs its value saved with it: open the file in a spreadsheet, and save it")
                        : row.unknownValue(column, "is not a number", "write it like 1234.5"));
        double number = text.with(literal ? DecimalMark.POINT : mark(text, row));
        if (Double.isNaN(number)) {
            throw literal
                    ? row.error(column, "is not a number", "write it like 1234.5")
                    : row.error(
                            column,
                            "is not a number with a decimal "
                                    + requireNonNull(mark).keyword() + ", which the column has, as " + reason,
                            part.header()
                                    .advice(
                                            "write all its numbers in one way, or say otherwise",
                                            "decimal: "
                                                    + text.readings()
                                                            .iterator()
                                                            .next()
                                                            .keyword()));
        }
        return text.percent() ? ofPercent(number, row) : number;
    }

    private double ofPercent(double number, Row row) {
        if (binding.type() == ColumnType.AMOUNT && scale.isEmpty()) {
            throw row.error(
                    column,
                    "could mean " + Numbers.exact(number) + " or a hundredth of that",
                    part.header().advice("say which", "scale: {" + binding.name() + ": 1}") + ", or 0.01");
        }
        return binding.type() == ColumnType.FRACTION && scale.isEmpty()
                ? BigDecimal.valueOf(number).movePointLeft(2).doubleValue()
                : number;
    }

    private DecimalMark mark(NumberText text, Row row) {
        if (mark != null) {
            return mark;
        }
        Set<DecimalMark> readings = text.readings();
        if (readings.size() == 1) {
            return adopt(new Evidence<>(readings.iterator().next(), row.location(), binding.title(), row.text(column)));
        }
        if (text.with(DecimalMark.POINT) == text.with(DecimalMark.COMMA)) {
            return DecimalMark.POINT;
        }
        if (doubt != null) {
            throw doubt;
        }
        // Prices such as 99.125 fill whole files. Where nothing hints at a comma, a point is what it seems.
        boolean usual = text.digits().contains(".") && !part.isSeparatedBySemicolons();
        Optional<Evidence<DecimalMark>> found =
                usual ? SURVEY.ofSample(part, binding, EITHER) : SURVEY.ofColumn(part, binding, EITHER);
        Optional<DecimalMark> settled = found.or(() -> usual ? Optional.empty() : bySize(text, row))
                .or(() -> borrowed(usual))
                .map(this::adopt);
        if (settled.isEmpty() && !usual) {
            doubt = row.error(
                    column,
                    "could be " + Numbers.exact(text.with(DecimalMark.POINT)) + " or "
                            + Numbers.exact(text.with(DecimalMark.COMMA))
                            + ", and the file's other numbers do not settle which",
                    part.header().advice("name the decimal mark", "decimal: point") + " or "
                            + part.header().source().line("decimal: comma"));
            throw doubt;
        }
        return settled.orElseGet(
                () -> adopt(new Evidence<>(DecimalMark.POINT, row.location(), binding.title(), row.text(column))));
    }

    /** No bond's price is 89,106. */
    private Optional<Evidence<DecimalMark>> bySize(NumberText text, Row row) {
        List<DecimalMark> possible = Stream.of(DecimalMark.values())
                .filter(each -> Math.abs(text.with(each)) < binding.type().ceiling())
                .toList();
        if (possible.size() != 1 || scale.isPresent() || inverted) {
            return Optional.empty();
        }
        DecimalMark only = possible.get(0);
        problems.warning(
                row.location(),
                "numbers in %s are read with a decimal %s, because '%s' would otherwise be far too large"
                        .formatted(binding.title(), only.keyword(), row.text(column)),
                part.header().advice("to be sure, say so", "decimal: " + only.keyword()));
        return Optional.of(new Evidence<>(only, row.location(), binding.title(), row.text(column)));
    }

    private Optional<Evidence<DecimalMark>> fromFurther() {
        return siblings.ask(SURVEY, part.header(), column, EITHER)
                .or(() -> SURVEY.ofUnusedColumns(part, EITHER))
                .or(() -> SURVEY.unanimous(neighbours.marks(part)));
    }

    private Optional<Evidence<DecimalMark>> borrowed(boolean usual) {
        Optional<Evidence<DecimalMark>> found = SURVEY.ofOtherColumns(part, ColumnType::isNumber, EITHER)
                .or(() -> usual ? Optional.empty() : fromFurther());
        found.filter(other -> !usual || other.convention() == DecimalMark.COMMA)
                .ifPresent(other -> problems.warning(
                        other.location(),
                        "numbers in " + binding.title() + " that could be read either way are read with a decimal "
                                + other.convention().keyword() + ", like '" + other.text() + "' in " + other.title()
                                + " here",
                        part.header()
                                .advice(
                                        "to be sure, say so",
                                        "decimal: " + other.convention().keyword())));
        return found;
    }

    private DecimalMark adopt(Evidence<DecimalMark> evidence) {
        mark = evidence.convention();
        reason = evidence.shown();
        return mark;
    }

    /** How the numbers were read, if there is anything to say. */
    List<String> notes() {
        return Stream.of(
                        Optional.of("decimal comma").filter(note -> mark == DecimalMark.COMMA),
                        Optional.of("fractions").filter(note -> hasFractions),
                        scale.map(factor -> "times " + Numbers.readable(factor.times(1))),
                        Optional.of("inverted").filter(note -> inverted))
                .flatMap(Optional::stream)
                .toList();
    }
}
