package dev.indexwright.engine.bond;

import dev.indexwright.data.BondRow;
import dev.indexwright.field.BondFields;
import dev.indexwright.result.Constituent;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;

/** One index's constituents, held as columns. A long run has millions, so a record is made only when one is asked for. */
public final class Constituents extends AbstractList<Constituent> implements RandomAccess {

    private final Holdings holdings;
    private final Basket basket;
    private final double[] uncapped;
    private final double[] capped;
    private final double[] weights;

    /** What all the indices of one rebalancing have in common. */
    public static final class Holdings {

        private final Positions positions;
        private final double[] prices;

        Holdings(Positions positions, IntToDoubleFunction priceAtSlot) {
            this.positions = positions;
            this.prices = new double[positions.size()];
            Arrays.setAll(prices, priceAtSlot);
        }

        public int size() {
            return prices.length;
        }
    }

    Constituents(Holdings holdings, Basket basket, double[] uncapped, double[] capped, double[] weights) {
        this.holdings = holdings;
        this.basket = basket;
        this.uncapped = uncapped;
        this.capped = capped;
        this.weights = weights;
    }

    public Holdings holdings() {
        return holdings;
    }

    /** A member's place among the {@link #holdings()}. */
    public int slot(int member) {
        return basket.slot(member);
    }

    public double awf(int member) {
        return basket.awf(member);
    }

    public double uncappedWeight(int member) {
        return uncapped[member];
    }

    public double referenceWeight(int member) {
        return capped[member];
    }

    public double weight(int member) {
        return weights[member];
    }

    @Override
    public Constituent get(int member) {
        int slot = slot(member);
        BondRow row = holdings.positions.row(slot);
        return new Constituent(
                row.id(),
                row.name(),
                row.text(BondFields.COUNTRY),
                row.currency(),
                holdings.positions.face(slot),
                awf(member),
                uncapped[member],
                capped[member],
                weights[member],
                holdings.prices[slot],
                holdings.positions.openingAccrued(slot));
    }

    @Override
    public int size() {
        return basket.size();
    }
}
