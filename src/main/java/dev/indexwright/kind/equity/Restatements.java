package dev.indexwright.kind.equity;

import dev.indexwright.kind.equity.data.DatedRows;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** How each stock's units have changed, so that a figure of one day can be put in the units of another. */
final class Restatements {
    /**
     * What one action multiplies earlier figures by.
     *
     * @param price a close
     * @param shares a number of shares
     * @param split the part of that which came for nothing
     * @param income a close, where ordinary dividends are allowed for too
     */
    record Step(LocalDate date, double price, double shares, double split, double income) {}

    private final List<List<Step>> byStock;

    Restatements(int stocks) {
        this.byStock = Stream.<List<Step>>generate(ArrayList::new).limit(stocks).toList();
    }

    /** A stock's steps come in order of date. */
    void add(int stock, Step step) {
        byStock.get(stock).add(step);
    }

    /** What takes a figure from the units of one day to those of another, which may be earlier. */
    double factor(int stock, LocalDate from, LocalDate to, ToDoubleFunction<Step> part) {
        if (byStock.get(stock).isEmpty()) {
            return 1;
        }
        if (from.isAfter(to)) {
            return 1 / factor(stock, to, from, part);
        }
        double factor = 1;
        for (Step step : DatedRows.between(byStock.get(stock), Step::date, from, to)) {
            factor *= part.applyAsDouble(step);
        }
        return factor;
    }
}
