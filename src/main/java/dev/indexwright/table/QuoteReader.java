package dev.indexwright.table;

import dev.indexwright.problem.Location;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.file.DelimitedSheet;
import dev.indexwright.table.file.QuoteBlock;
import dev.indexwright.table.file.QuoteScanner;
import dev.indexwright.table.file.QuoteShape;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** Reads the bulk of a file of quotes quickly, once its first rows have shown how it is written. */
final class QuoteReader implements AutoCloseable {

    private final Quotes quotes;
    private final QuoteScanner scanner;

    QuoteReader(Quotes quotes) {
        this.quotes = quotes;
        this.scanner = new QuoteScanner(id -> ColumnType.ID.meansEmpty(id) ? QuoteShape.ODD : quotes.key(id));
    }

    /** Returns the line from which the general reader must go on; empty if nothing is left. */
    OptionalInt read(OpenPart part, Row row, int firstLine, LongConsumer plainRows, Consumer<Cells> oddRows) {
        if (!(part.sheet() instanceof DelimitedSheet sheet) || !sheet.canBeReadAsBytes()) {
            return OptionalInt.of(firstLine);
        }
        Optional<QuoteShape> shape = shape(part.header(), row, sheet.delimiter());
        if (shape.isEmpty()) {
            return OptionalInt.of(firstLine);
        }
        String file = part.header().location().file();
        return scanner.scan(sheet, shape.get(), firstLine, (block, line) -> {
            int done = 0;
            for (QuoteBlock.Leftover leftover : block.leftovers()) {
                plainRows.accept(pass(block, done, leftover.rowsBefore()) + (leftover.unknownId() ? 1L : 0L));
                done = leftover.rowsBefore();
                if (leftover.unknownId()) {
                    quotes.unknown(leftover.text(), Location.of(file, line + leftover.line()));
                } else {
                    oddRows.accept(sheet.cells(line + leftover.line(), leftover.text()));
                }
            }
            plainRows.accept(pass(block, done, block.rows()));
        });
    }

    private int pass(QuoteBlock block, int from, int to) {
        for (int row = from; row < to; row++) {
            if (!Double.isNaN(block.value(row))) {
                quotes.accept(block.day(row), block.key(row), block.value(row));
            }
        }
        return to - from;
    }

    /** Empty if {@code data.yaml} filters, translates or fills the cells. */
    private Optional<QuoteShape> shape(Header header, Row row, char delimiter) {
        if (!header.has(quotes.column())) {
            return Optional.empty();
        }
        Binding date = header.bindings().get(header.column("date"));
        Binding id = header.bindings().get(header.column("id"));
        Binding value = header.bindings().get(header.column(quotes.column()));
        if (!header.source().where().isEmpty()
                || header.isSupplied("date")
                || !id.isPlain()
                || !value.isPlain()
                || !(date.isPlain() || date.positions().isEmpty())) {
            return Optional.empty();
        }
        Function<String, Optional<LocalDate>> dates =
                row.dateColumn(header.column("date")).settled();
        String everyDay = date.otherwise().map(Binding.Default::text).orElse("");
        return row.numberColumn(header.column(quotes.column()))
                .settled()
                .map(mark -> new QuoteShape(
                        delimiter,
                        header.heading().titles().size(),
                        date.positions().stream().findFirst().orElse(-1),
                        id.positions().get(0),
                        value.positions().get(0),
                        mark,
                        text -> dates.apply(text + everyDay)
                                .map(day -> (int) day.toEpochDay())
                                .orElse(QuoteShape.ODD),
                        value.type()::meansEmpty));
    }

    @Override
    public void close() {
        scanner.close();
    }
}
