package dev.indexwright.kind.volatility.calc;

/** The little that an option on a credit index needs of its curve. Spreads are in basis points. */
public final class CreditCurve {

    private static final double BASIS_POINTS = 10_000;

    private CreditCurve() {}

    /** Today's value of one a year, paid continuously from expiry to maturity while no default has come, on a flat hazard curve. */
    public static double forwardAnnuity(double spread, double recovery, double rate, double expiry, double maturity) {
        double decay = rate + spread / BASIS_POINTS / (1 - recovery);
        return decay == 0
                ? maturity - expiry
                : Math.exp(-decay * expiry) * -Math.expm1(-decay * (maturity - expiry)) / decay;
    }

    /** The spread strike that is worth the same as a strike quoted as a price per 100. */
    public static double spreadStrike(double priceStrike, double coupon, double discount, double annuity) {
        return coupon + BASIS_POINTS * discount * (1 - priceStrike / 100) / annuity;
    }
}
