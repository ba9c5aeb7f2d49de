package dev.indexwright.kind.correlation.calc;

import dev.indexwright.calc.risk.Black;

/**
 * The correlation that prices imply for an equally weighted basket of two, or for an equity and an exchange rate.
 * Volatilities and the rate are annual fractions. Nothing is clipped to the range of a correlation.
 */
public record ImpliedCorrelation(double volatilityA, double volatilityB, double years, double rate) {

    public double fromBasketVolatility(double basket) {
        return (4 * basket * basket - volatilityA * volatilityA - volatilityB * volatilityB)
                / (2 * volatilityA * volatilityB);
    }

    /** From the mean of the two options struck at spot, less the basket's, as a fraction of spot. NaN if no volatility fits. */
    public double fromOptionSpread(double spread, boolean calls) {
        double growth = Math.exp(rate * years);
        Black option = new Black(growth, 1, calls);
        double root = Math.sqrt(years);
        double basket = (option.price(volatilityA * root) + option.price(volatilityB * root)) / 2 - spread * growth;
        return fromBasketVolatility(option.deviationAt(basket) / root);
    }

    /** With the exchange rate in the payout currency per unit of the equity's. */
    public double fromQuanto(double quantoForward, double plainForward) {
        return -Math.log(quantoForward / plainForward) / (volatilityA * volatilityB * years);
    }

    /** How much of the way from historical to perfect correlation the implied one is. NaN if there is no way to go. */
    public static double shift(double historical, double implied) {
        return historical > 1 - 1e-12 ? Double.NaN : (implied - historical) / (1 - historical);
    }

    public static double shifted(double historical, double shift) {
        return historical + shift * (1 - historical);
    }
}
