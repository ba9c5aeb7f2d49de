package dev.indexwright.calc;

/** One day's return as fractions. The total is the sum of the two parts. */
public record ReturnParts(double interest, double price) {

    public static final ReturnParts NONE = new ReturnParts(0, 0);

    public double total() {
        return interest + price;
    }

    /** Seen from another currency, in which the bond's own grew by this factor. The currency's move counts as price. */
    public ReturnParts converted(double currencyGrowth) {
        return new ReturnParts(interest * currencyGrowth, price * currencyGrowth + (currencyGrowth - 1));
    }

    public ReturnParts plus(double weight, ReturnParts other) {
        return new ReturnParts(interest + weight * other.interest, price + weight * other.price);
    }
}
