package dev.indexwright.kind.equity;

import dev.indexwright.calc.Proportions;
import dev.indexwright.construction.capping.AppliedCap;
import dev.indexwright.kind.equity.data.StockFields;
import dev.indexwright.result.Constituent;
import dev.indexwright.securities.ListedRow;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One index's members in order of id, with their weights at the prices of the pricing date. */
@SuppressWarnings("ArrayRecordComponent") // Columns that are never compared.
record Holdings(
        int[] stocks,
        double[] shares,
        double[] factors,
        double[] uncapped,
        double[] capped,
        double[] byMarketValue,
        List<AppliedCap> caps) {
    /** At the day's closes, if it has any. A formula's weight factor is over the weight by market value, where that is known. */
    List<Constituent> constituents(EquityRun run, Closes closes, int index, boolean priced) {
        IntToDoubleFunction rates = closes.currencies().into(run.family().currencyOf(index), closes.day(), run);
        double[] weights = Proportions.of(IntStream.range(0, stocks.length)
                .mapToDouble(member -> priced
                        ? shares[member]
                                * Account.orZero(closes.close(stocks[member]))
                                * rates.applyAsDouble(stocks[member])
                        : Double.NaN)
                .toArray());
        return IntStream.range(0, stocks.length)
                .mapToObj(member -> {
                    ListedRow row = run.securities().nearestRow(stocks[member], closes.day());
                    double factor = Double.isNaN(factors[member]) && byMarketValue[member] > 0
                            ? capped[member] / byMarketValue[member]
                            : factors[member];
                    return new Constituent(
                            row.id(),
                            row.name(),
                            row.text(StockFields.COUNTRY),
                            closes.currencies().of(stocks[member]),
                            Double.NaN,
                            factor,
                            uncapped[member],
                            capped[member],
                            weights[member],
                            priced ? closes.close(stocks[member]) : Double.NaN,
                            Double.NaN,
                            row.text(StockFields.SECTOR),
                            shares[member]);
                })
                .toList();
    }
}
