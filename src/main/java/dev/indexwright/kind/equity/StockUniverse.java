package dev.indexwright.kind.equity;

import dev.indexwright.formula.Name;
import dev.indexwright.kind.equity.data.Action;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.securities.ListedRow;
import dev.indexwright.universe.KnownSecurity;
import dev.indexwright.universe.MarketHistory;
import dev.indexwright.universe.SecurityTable;
import dev.indexwright.universe.Universe;
import dev.indexwright.universe.ValuationDay;
import java.time.LocalDate;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The stocks of a data folder, as selection sees them. */
final class StockUniverse implements Universe {
    private final EquityRun run;
    private final Closes closes;
    private final LocalDate units;

    /** Adjusted prices are in the units of one day, so a family that reads any needs a new universe for each reference date. */
    StockUniverse(EquityRun run, Closes closes, LocalDate units) {
        this.run = run;
        this.closes = closes;
        this.units = units;
    }

    @Override
    public SecurityTable table() {
        return run.securities();
    }

    @Override
    public MarketHistory market() {
        return closes.history();
    }

    @Override
    public @Nullable KnownSecurity on(int stock, LocalDate day) {
        ListedRow row = run.securities().rowOn(stock, day);
        return row == null ? null : new Known(this, stock, row);
    }

    @Override
    public LocalDate nextNewsAfter(int stock, LocalDate day) {
        return run.securities().nextRowAfter(stock, day);
    }

    private double value(Name name, int stock, ValuationDay day) {
        LocalDate reference = day.dates().reference();
        // Undoes what the chooser did to the closes of a pricing date.
        DoubleSupplier close = () -> day.prices().price(stock)
                * closes.restatements().factor(stock, reference, day.day(), step -> 1 / step.split());
        if (name.equals(EquityNames.ADJUSTED_PRICE) || name.equals(EquityNames.TOTAL_RETURN_PRICE)) {
            return close.getAsDouble()
                    * closes.restatements()
                            .factor(
                                    stock,
                                    day.day(),
                                    units,
                                    name.equals(EquityNames.ADJUSTED_PRICE)
                                            ? Restatements.Step::price
                                            : Restatements.Step::income);
        } else if (name.equals(Name.MARKET_VALUE)) {
            return closes.floatShares(stock, day.day()) * close.getAsDouble();
        } else if (name.equals(EquityNames.ON_LIST)) {
            LocalDate rebalancing = day.dates().rebalance();
            return run.data().list().has(stock, run.family().calendar().shift(rebalancing, 1), rebalancing) ? 1 : 0;
        } else if (name.span() != null) {
            return dividends(stock, name.span().before(reference, run.family().calendar()), reference);
        }
        return run.data()
                .counts()
                .on(stock, reference)
                .map(count -> name.equals(EquityNames.FLOAT) ? count.freeFloat() : closes.shares(count, reference))
                .orElse(Double.NaN);
    }

    /** The ordinary ones after one day and up to another, for one share of that last day. */
    private double dividends(int stock, LocalDate after, LocalDate last) {
        double sum = 0;
        for (Action action : run.data().actions().of(stock, after, last)) {
            sum += action.type() == IndexEvent.Type.DIVIDEND
                    ? action.value()
                            / closes.restatements().factor(stock, action.date(), last, Restatements.Step::split)
                    : 0;
        }
        return sum;
    }

    private record Known(StockUniverse universe, int stock, ListedRow row) implements KnownSecurity {
        @Override
        public double value(Name name, ValuationDay day) {
            return universe.value(name, stock, day);
        }
    }
}
