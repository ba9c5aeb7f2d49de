package dev.indexwright.table;

import dev.indexwright.text.Dates;
import dev.indexwright.text.DecimalMark;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads, on any thread, those cells of a column that are like the ones so far. It gives nothing for a cell that might
 * need a word said, or might change how the column is read.
 */
final class SettledColumn {

    private final Binding binding;
    private final Function<String, Optional<LocalDate>> dates;
    private final NumberColumn numbers;
    private final Optional<DecimalMark> mark;
    private final boolean hasPercents;

    /** The numbers for which {@code data.yaml} may give another value, in order. */
    private final double[] translated;

    private SettledColumn(Binding binding, Row row, int column) {
        this.binding = binding;
        this.dates = row.dateColumn(column).settled();
        this.numbers = row.numberColumn(column);
        this.mark = binding.type().isDate() || binding.type() == ColumnType.ID ? Optional.empty() : numbers.settled();
        this.hasPercents = numbers.hasPercents();
        this.translated = binding.values().keySet().stream()
                .mapToDouble(text -> Numbers.decimal(text.replace(',', '.')))
                .sorted()
                .toArray();
    }

    /** Empty for a column that is computed, joined, or made of several. */
    static Optional<SettledColumn> of(Header header, Row row, int column) {
        Binding binding = header.bindings().get(column);
        return binding.positions().size() > 1 || header.isSupplied(binding.name())
                ? Optional.empty()
                : Optional.of(new SettledColumn(binding, row, column));
    }

    Binding binding() {
        return binding;
    }

    /** Among the file's cells; negative if every row takes the default. */
    int position() {
        return binding.positions().stream().findFirst().orElse(-1);
    }

    /** Empty unless its numbers can be expected to be plain. */
    Optional<DecimalMark> mark() {
        return mark.filter(any -> !hasPercents);
    }

    Optional<LocalDate> date(String written) {
        String text = binding.text(written);
        return position() < 0 ? Dates.iso(text).or(() -> dates.apply(text)) : dates.apply(text);
    }

    /** NaN if it is not a plain number. */
    double number(String written) {
        if (hasPercents
                || !binding.text(written).equals(written)
                || (mark.isEmpty() && !NumberColumn.hasNoMark(written))) {
            return Double.NaN;
        }
        // Swapped, so that a point among decimal commas makes it no number.
        return restated(Numbers.decimal(
                mark.orElse(DecimalMark.POINT) == DecimalMark.POINT
                        ? written
                        : written.replace('.', '?').replace(',', '.')));
    }

    /** Of a plain number as the file has it. NaN if it cannot be told from the number alone. */
    double restated(double number) {
        if (Double.isNaN(number) || (translated.length > 0 && Arrays.binarySearch(translated, number) >= 0)) {
            return Double.NaN;
        }
        double value = numbers.restated(number);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
