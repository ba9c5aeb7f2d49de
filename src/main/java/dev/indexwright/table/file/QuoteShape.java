package dev.indexwright.table.file;

import dev.indexwright.text.DecimalMark;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * What a plain row of quotes looks like in one file: a date, an id and a number, among any other cells. Every function here
 * is called from several threads.
 *
 * @param date gives days since 1970
 * @param id gives the id's key, which is negative if the id is unknown
 * @param tests of the file's filter. Each gives 1 if it holds, and 0 if not
 * @param keeps whether a row is kept, from a bit for each test, the first being the lowest
 */
public record QuoteShape(int width, Cell date, Cell id, Figure value, List<Cell> tests, IntPredicate keeps) {

    /** In place of a meaning, for a cell that only the general reader can judge. */
    public static final int ODD = Integer.MIN_VALUE;

    /** In place of a figure, for a cell that only the general reader can judge. */
    public static final double ODD_FIGURE = -1;

    /**
     * A cell whose texts recur, so that each needs to be understood only once.
     *
     * @param position negative if the file has no such cell, and every row means what the empty text does
     */
    public record Cell(int position, ToIntFunction<String> meaning) {}

    /**
     * The cell of numbers. Both functions give its value in our units, or {@link #ODD_FIGURE}.
     *
     * @param ofNumber for a cell that is plainly a number
     * @param ofText for any other. It gives NaN for a cell that says that there is no number
     */
    public record Figure(
            int position, DecimalMark mark, DoubleUnaryOperator ofNumber, ToDoubleFunction<String> ofText) {}
}
