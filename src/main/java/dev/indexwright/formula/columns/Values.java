package dev.indexwright.formula.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** A formula's value for every security, or one that they all share. NaN is the empty value. It never changes. */
public final class Values {
    private final double[] values;

    /** Turns any security's number into 0 where there is one value for all. */
    private final int mask;

    private final Gaps gaps;

    private Values(double[] values, int mask, Gaps gaps) {
        this.values = values;
        this.mask = mask;
        this.gaps = gaps;
    }

    public static Values common(double value) {
        return new Values(new double[] {value}, 0, Gaps.NONE);
    }

    /** The array is kept, and must not change. */
    public static Values of(double[] values) {
        return new Values(values, -1, Gaps.NONE);
    }

    public static Values of(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return of(values);
    }

    /** True of the securities in the set. */
    public static Values of(int size, BitSet securities) {
        double[] values = new double[size];
        for (int security = securities.nextSetBit(0); security >= 0; security = securities.nextSetBit(security + 1)) {
            values[security] = 1;
        }
        return of(values);
    }

    public double at(int security) {
        return values[security & mask];
    }

    public boolean isEmpty(int security) {
        return Double.isNaN(at(security));
    }

    /** Of a flag. An empty one does not hold. */
    public boolean holds(int security) {
        return at(security) > 0;
    }

    public boolean isCommon() {
        return mask == 0;
    }

    /** Whether they are known to be equal without a look at each. */
    public boolean isSameAs(Values other) {
        return isCommon() ? other.isCommon() && Double.compare(at(0), other.at(0)) == 0 : equals(other);
    }

    public Gaps gaps() {
        return gaps;
    }

    public Values with(Gaps others) {
        return others.equals(gaps) ? this : new Values(values, mask, others);
    }

    /** Those of the securities whose value is empty. */
    public BitSet emptyAmong(BitSet securities) {
        BitSet empty = new BitSet();
        for (int security = securities.nextSetBit(0); security >= 0; security = securities.nextSetBit(security + 1)) {
            if (isEmpty(security)) {
                empty.set(security);
            }
        }
        return empty;
    }

    /** Those of so many securities whose value is not the other's. */
    public BitSet differingFrom(Values other, int size) {
        BitSet differing = new BitSet();
        for (int security = 0; security < size; security++) {
            if (Double.compare(at(security), other.at(security)) != 0) {
                differing.set(security);
            }
        }
        return differing;
    }

    /** Those of so many securities for which one of the two is empty, and the other is not. */
    public BitSet differingInEmptiness(Values other, int size) {
        BitSet differing = new BitSet();
        for (int security = 0; security < size; security++) {
            if (isEmpty(security) != other.isEmpty(security)) {
                differing.set(security);
            }
        }
        return differing;
    }

    /** With new values for some securities, and no gaps. The array is copied only if one of them differs. */
    public Values patched(BitSet securities, IntToDoubleFunction value) {
        double[] copy = null;
        for (int security = securities.nextSetBit(0); security >= 0; security = securities.nextSetBit(security + 1)) {
            double now = value.applyAsDouble(security);
            if (Double.compare(now, values[security]) != 0) {
                copy = copy == null ? values.clone() : copy;
                copy[security] = now;
            }
        }
        return of(copy == null ? values : copy);
    }

    /** With a function applied to each value, and the same gaps. */
    Values map(DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int security = 0; security < mapped.length; security++) {
            mapped[security] = function.applyAsDouble(values[security]);
        }
        return new Values(mapped, mask, gaps);
    }

    /** With a function applied to each pair of values, and the gaps of both. */
    Values combine(Values other, DoubleBinaryOperator function) {
        double[] combined = new double[isCommon() ? other.values.length : values.length];
        for (int security = 0; security < combined.length; security++) {
            combined[security] = function.applyAsDouble(at(security), other.at(security));
        }
        return new Values(combined, mask | other.mask, gaps.and(other.gaps));
    }

    /** Empty for these securities, of so many. */
    public Values without(BitSet securities, int size) {
        return securities.isEmpty()
                ? this
                : of(size, security -> securities.get(security) ? Double.NaN : at(security))
                        .with(gaps);
    }
}
