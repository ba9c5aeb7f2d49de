package dev.indexwright.table;

import dev.indexwright.problem.Location;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.file.DelimitedSheet;
import dev.indexwright.table.file.QuoteRows;
import dev.indexwright.table.file.QuoteScanner;
import dev.indexwright.table.file.QuoteShape;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Reads the bulk of a file of quotes quickly, once its first rows have shown how it is written. */
final class QuoteReader implements AutoCloseable {

    private final Quotes quotes;
    private final QuoteShapes shapes;
    private final QuoteScanner scanner = new QuoteScanner();

    QuoteReader(Quotes quotes) {
        this.quotes = quotes;
        this.shapes = new QuoteShapes(quotes);
    }

    /** Returns the line from which the general reader must go on; empty if nothing is left. */
    OptionalInt read(
            OpenPart part, Row row, RowFilter filter, int firstLine, LongConsumer plainRows, Consumer<Cells> oddRows) {
        Header header = part.header();
        Optional<QuoteShape> shape =
                QuoteScanner.follows(part.sheet()) ? shapes.of(header, row, filter) : Optional.empty();
        if (shape.isEmpty()) {
            return OptionalInt.of(firstLine);
        }
        String file = header.location().file();
        Binding ids = header.bindings().get(header.column("id"));
        return scanner.scan(part.sheet(), shape.get(), firstLine, (rows, line) -> {
            int done = 0;
            for (QuoteRows.Leftover leftover : rows.leftovers()) {
                plainRows.accept(pass(rows, done, leftover.rowsBefore()) + (leftover.unknownId() ? 1L : 0L));
                done = leftover.rowsBefore();
                if (leftover.unknownId()) {
                    quotes.unknown(ids.text(leftover.text()), Location.of(file, line + leftover.line()));
                } else {
                    oddRows.accept(((DelimitedSheet) part.sheet()).cells(line + leftover.line(), leftover.text()));
                }
            }
            plainRows.accept(pass(rows, done, rows.count()));
        });
    }

    private int pass(QuoteRows rows, int from, int to) {
        for (int row = from; row < to; row++) {
            if (!Double.isNaN(rows.value(row))) {
                quotes.accept(rows.day(row), rows.key(row), rows.value(row));
            }
        }
        return to - from;
    }

    @Override
    public void close() {
        scanner.close();
    }
}
