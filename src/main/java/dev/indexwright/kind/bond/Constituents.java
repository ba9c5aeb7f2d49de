package dev.indexwright.kind.bond;

import dev.indexwright.field.Rating;
import dev.indexwright.kind.ConstituentColumns;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.result.Constituent;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One index's constituents, held as columns. A long run has millions, so a record is made only when one is asked for. */
public final class Constituents extends AbstractList<Constituent> implements RandomAccess, ConstituentColumns {

    private final Holdings holdings;
    private final Basket basket;
    private final double[] uncapped;
    private final double[] capped;
    private final double[] weights;

    static final class Holdings implements ConstituentColumns.Holdings {

        private final Positions positions;
        private final double[] prices;
        private final IntFunction<@Nullable Rating> ratings;

        Holdings(Positions positions, IntToDoubleFunction priceAtSlot, IntFunction<@Nullable Rating> ratingOfBond) {
            this.ratings = ratingOfBond;
            this.positions = positions;
            this.prices = new double[positions.size()];
            Arrays.setAll(prices, priceAtSlot);
        }

        @Override
        public int size() {
            return prices.length;
        }

        @Override
        public String id(int slot) {
            return positions.row(slot).id();
        }
    }

    Constituents(Holdings holdings, Basket basket, double[] uncapped, double[] capped, double[] weights) {
        this.holdings = holdings;
        this.basket = basket;
        this.uncapped = uncapped;
        this.capped = capped;
        this.weights = weights;
    }

    @Override
    public ConstituentColumns.Holdings holdings() {
        return holdings;
    }

    @Override
    public int slot(int member) {
        return basket.slot(member);
    }

    @Override
    public double awf(int member) {
        return basket.awf(member);
    }

    @Override
    public double uncappedWeight(int member) {
        return uncapped[member];
    }

    @Override
    public double referenceWeight(int member) {
        return capped[member];
    }

    @Override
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
                holdings.prices[slot] * holdings.positions.openingRatio(slot),
                holdings.positions.openingAccrued(slot) * holdings.positions.openingRatio(slot),
                row.text(BondFields.SECTOR),
                Double.NaN,
                row.value(BondFields.COUPON),
                row.date(BondFields.MATURITY),
                Objects.toString(holdings.ratings.apply(basket.bond(member)), ""));
    }

    @Override
    public int size() {
        return basket.size();
    }
}
