package dev.indexwright.table.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.parquet.format.RowGroup;

/**
 * Reads a Parquet file of quotes with no object for any cell. Each column is decoded on a thread of its own, a block
 * ahead of the caller, so memory does not depend on the size of a row group.
 */
final class ParquetQuotes {

    private static final int BLOCK = 1 << 15;
    private static final int DATE = 0;
    private static final int ID = 1;
    private static final int FIRST_TEST = 2;

    private final ParquetFile file;
    private final QuoteShape shape;
    private final Executor pool;
    private final UnknownIds unknownIds = new UnknownIds();
    private final List<Recurring> recurring = new ArrayList<>();
    private final ParquetFile.Plain figureColumn;
    private final ParquetFigures figures;
    private final QuoteRows rows = new QuoteRows(BLOCK);
    private final Block block;

    /** The date, the id or a test, with its place among a block's meanings. */
    private record Recurring(int place, ParquetFile.Plain column, ParquetMeanings reader) {}

    private static final class Block {
        final int[][] meanings;
        final double[] figures = new double[BLOCK];

        Block(int cells) {
            this.meanings = new int[cells][BLOCK];
        }
    }

    private ParquetQuotes(ParquetFile file, QuoteShape shape, List<QuoteShape.Cell> cells, Executor pool) {
        this.file = file;
        this.shape = shape;
        this.pool = pool;
        this.figureColumn = file.column(shape.value().position()).orElseThrow();
        this.figures = new ParquetFigures(figureColumn.schema(), shape.value());
        this.block = new Block(cells.size());
        for (int place = 0; place < cells.size(); place++) {
            QuoteShape.Cell cell = cells.get(place);
            ToIntFunction<String> meaning = place == ID ? unknownIds.numbering(cell.meaning()) : cell.meaning();
            if (cell.position() < 0) {
                Arrays.fill(block.meanings[place], meaning.applyAsInt(""));
            } else {
                ParquetFile.Plain column = file.column(cell.position()).orElseThrow();
                recurring.add(new Recurring(place, column, new ParquetMeanings(column.schema(), meaning)));
            }
        }
    }

    /** As {@link QuoteScanner#scan}. It stops at the first row that is not plain, for it has not read that row's other cells. */
    static OptionalInt scan(
            ParquetFile file, QuoteShape shape, int firstLine, Executor pool, ObjIntConsumer<QuoteRows> blocks) {
        List<QuoteShape.Cell> cells = Stream.concat(Stream.of(shape.date(), shape.id()), shape.tests().stream())
                .toList();
        if (file.column(shape.value().position()).isEmpty()
                || cells.stream()
                        .anyMatch(cell -> cell.position() >= 0
                                && file.column(cell.position()).isEmpty())) {
            return OptionalInt.of(firstLine);
        }
        try (FileChannel channel = FileChannel.open(file.file().path())) {
            return new ParquetQuotes(file, shape, cells, pool).scan(channel, firstLine, blocks);
        } catch (IOException e) {
            throw file.file().fault(e);
        }
    }

    private OptionalInt scan(FileChannel channel, int firstLine, ObjIntConsumer<QuoteRows> blocks) {
        int line = 2;
        int waitingFrom = line;
        for (RowGroup group : file.groups()) {
            for (long done = 0; done < group.getNum_rows(); done += BLOCK) {
                int count = (int) Math.min(BLOCK, group.getNum_rows() - done);
                if (done == 0) {
                    open(group, channel);
                }
                CompletableFuture<Void> decoding = decode(count);
                try {
                    blocks.accept(rows, waitingFrom);
                } finally {
                    await(decoding);
                }
                waitingFrom = line;
                int taken = gather(Math.min(count, Math.max(0, firstLine - line)), count);
                if (taken < count) {
                    blocks.accept(rows, line);
                    return OptionalInt.of(line + taken);
                }
                line += count;
            }
        }
        blocks.accept(rows, waitingFrom);
        return OptionalInt.empty();
    }

    private void open(RowGroup group, FileChannel channel) {
        AtomicLong held = new AtomicLong();
        await(onEveryColumn(
                () -> file.open(figures, figureColumn, group, channel, held),
                cell -> file.open(cell.reader(), cell.column(), group, channel, held)));
    }

    private CompletableFuture<Void> decode(int count) {
        return onEveryColumn(() -> figures.read(block.figures, count), cell -> {
            if (cell.place() >= FIRST_TEST) {
                cell.reader().forgetIfCrowded();
            }
            cell.reader().read(block.meanings[cell.place()], count);
        });
    }

    private CompletableFuture<Void> onEveryColumn(Runnable ofFigures, Consumer<Recurring> ofOthers) {
        return CompletableFuture.allOf(Stream.concat(
                        recurring.stream().<Runnable>map(cell -> () -> ofOthers.accept(cell)), Stream.of(ofFigures))
                .map(work -> CompletableFuture.runAsync(work, pool))
                .toArray(CompletableFuture<?>[]::new));
    }

    private void await(CompletableFuture<Void> work) {
        try {
            work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw file.unreadable(e);
        }
    }

    /** Takes the block's rows out of its columns, and returns the first that is not plain, or else the count. */
    private int gather(int from, int count) {
        rows.clear();
        int[] days = block.meanings[DATE];
        int[] keys = block.meanings[ID];
        for (int row = from; row < count; row++) {
            int holding = holding(row);
            if (days[row] == QuoteShape.ODD || holding == QuoteShape.ODD) {
                return row;
            } else if (!shape.tests().isEmpty() && !shape.keeps().test(holding)) {
                rows.addFiltered();
            } else if (keys[row] == QuoteShape.ODD || block.figures[row] == QuoteShape.ODD_FIGURE) {
                return row;
            } else if (keys[row] < 0) {
                rows.addUnknown(row, unknownIds.text(keys[row]));
            } else {
                rows.add(days[row], keys[row], block.figures[row]);
            }
        }
        return count;
    }

    /** A bit for each test that holds, or {@link QuoteShape#ODD}. */
    private int holding(int row) {
        int holding = 0;
        for (int place = FIRST_TEST; place < block.meanings.length; place++) {
            if (block.meanings[place][row] == QuoteShape.ODD) {
                return QuoteShape.ODD;
            }
            holding |= block.meanings[place][row] << (place - FIRST_TEST);
        }
        return holding;
    }
}
