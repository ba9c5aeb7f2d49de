package dev.indexwright.table;

import dev.indexwright.table.file.QuoteShape;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Describes each file of quotes to the quick reader, with whatever {@code data.yaml} says of it. */
final class QuoteShapes {

    /** The filter's verdict is worked out beforehand for every set of outcomes. */
    private static final int MOST_TESTS = 12;

    private final Quotes quotes;

    /** Files that write their ids alike share one function, so that what it has said of an id is remembered. */
    private final Map<Binding, ToIntFunction<String>> keys = new HashMap<>();

    QuoteShapes(Quotes quotes) {
        this.quotes = quotes;
    }

    /** Empty if the file is wide, or a cell that matters is worked out from others. */
    Optional<QuoteShape> of(Header header, Row row, RowFilter filter) {
        if (header.isWide() || !header.has(quotes.column()) || filter.tests().size() > MOST_TESTS) {
            return Optional.empty();
        }
        Optional<QuoteShape.Cell> date =
                SettledColumn.of(header, row, header.column("date")).map(QuoteShapes::date);
        Optional<QuoteShape.Cell> id =
                SettledColumn.of(header, row, header.column("id")).map(this::id);
        Optional<QuoteShape.Figure> value =
                SettledColumn.of(header, row, header.column(quotes.column())).flatMap(QuoteShapes::figure);
        List<QuoteShape.Cell> tests = new ArrayList<>();
        for (RowFilter.Test test : filter.tests()) {
            if (test instanceof RowFilter.OfCell ofCell) {
                SettledColumn.of(header, row, ofCell.column()).ifPresent(column -> tests.add(test(column, ofCell)));
            }
        }
        if (date.isEmpty()
                || id.isEmpty()
                || value.isEmpty()
                || tests.size() < filter.tests().size()) {
            return Optional.empty();
        }
        return Optional.of(new QuoteShape(
                header.heading().titles().size(), date.get(), id.get(), value.get(), tests, verdicts(filter)));
    }

    private static QuoteShape.Cell date(SettledColumn column) {
        return new QuoteShape.Cell(
                column.position(),
                written ->
                        column.date(written).map(day -> (int) day.toEpochDay()).orElse(QuoteShape.ODD));
    }

    private QuoteShape.Cell id(SettledColumn column) {
        return new QuoteShape.Cell(column.position(), keys.computeIfAbsent(column.binding(), binding -> written -> {
            String id = binding.text(written);
            return id.isEmpty() ? QuoteShape.ODD : quotes.key(id);
        }));
    }

    private static Optional<QuoteShape.Figure> figure(SettledColumn column) {
        return column.mark()
                .filter(any -> column.position() >= 0)
                .map(mark -> new QuoteShape.Figure(
                        column.position(),
                        mark,
                        number -> plain(column.restated(number)),
                        written ->
                                column.binding().text(written).isEmpty() ? Double.NaN : plain(column.number(written))));
    }

    private static double plain(double figure) {
        return figure >= 0 ? figure : QuoteShape.ODD_FIGURE;
    }

    private static QuoteShape.Cell test(SettledColumn column, RowFilter.OfCell test) {
        return new QuoteShape.Cell(column.position(), written -> {
            TestedCell cell = new TestedCell(column, written);
            boolean holds = test.holds().test(cell);
            return cell.isOdd ? QuoteShape.ODD : holds ? 1 : 0;
        });
    }

    private static IntPredicate verdicts(RowFilter filter) {
        BitSet kept = new BitSet();
        IntStream.range(0, 1 << filter.tests().size())
                .filter(holding -> filter.keeps(test -> (holding >> test & 1) == 1))
                .forEach(kept::set);
        return kept::get;
    }

    /** It notes when a test asks for something that only the general reader can give. The test's outcome is then void. */
    private static final class TestedCell implements RowFilter.Cell {
        private final SettledColumn column;
        private final String written;
        private boolean isOdd;

        TestedCell(SettledColumn column, String written) {
            this.column = column;
            this.written = written;
        }

        @Override
        public String text() {
            return column.binding().text(written);
        }

        @Override
        public double number() {
            double number = column.number(written);
            isOdd |= Double.isNaN(number);
            return number;
        }

        @Override
        public LocalDate date() {
            Optional<LocalDate> date = column.date(written);
            isOdd |= date.isEmpty();
            return date.orElse(LocalDate.EPOCH);
        }
    }
}
