package dev.indexwright.calc.bond;

/** One day's return as fractions. The total is the sum of the two parts. */
public record BondReturn(double interest, double price) {

    public static final BondReturn NONE = new BondReturn(0, 0);

    public double total() {
        return interest + price;
    }

    /** Seen from another currency, in which the bond's own grew by this factor. The currency's move counts as price. */
    public BondReturn converted(double currencyGrowth) {
        return new BondReturn(interest * currencyGrowth, price * currencyGrowth + (currencyGrowth - 1));
    }

    public BondReturn plus(double weight, BondReturn other) {
        return new BondReturn(interest + weight * other.interest, price + weight * other.price);
    }
}
