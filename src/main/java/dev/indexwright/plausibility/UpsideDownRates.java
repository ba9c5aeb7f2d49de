package dev.indexwright.plausibility;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/** Spots a currency that is quoted in dollars per unit, where units per dollar are wanted. */
final class UpsideDownRates {

    /** Hardly any currency has been worth two dollars. */
    private static final double LOWEST_USUAL = 0.5;

    /** Units per dollar that these currencies have stayed above since 1989. */
    private static final Map<String, Double> LOWEST = Map.of(
            "GBP", 0.45, "KWD", 0.2, "BHD", 0.3, "OMR", 0.3, "AUD", 0.88, "CAD", 0.88, "NZD", 1.1, "SGD", 1.1, "XAU",
            0.0, "XAG", 0.0);

    /** And those that they have stayed below; the euro, since 2003. */
    private static final Map<String, Double> HIGHEST =
            Map.of("GBP", 1.0, "KWD", 1.0, "BHD", 1.0, "OMR", 1.0, "JOD", 1.0, "EUR", 1.05);

    private static final LocalDate WEAK_EURO_ENDS = LocalDate.of(2003, 1, 1);

    /** A rate that jumps by a fifth, to within a twentieth of its own reciprocal, has been turned over. */
    private static final double JUMP = 0.2;

    private static final double NEAR = 0.05;

    private UpsideDownRates() {}

    /** The first day on which the rate looks upside down. */
    static Optional<LocalDate> first(String currency, NavigableMap<LocalDate, Double> rates) {
        double previous = Double.NaN;
        for (Map.Entry<LocalDate, Double> fixing : rates.entrySet()) {
            double rate = fixing.getValue();
            boolean turned = Math.abs(Math.log(rate / previous)) > JUMP && Math.abs(Math.log(rate * previous)) < NEAR;
            if (turned || (!isUsual(currency, fixing.getKey(), rate) && isUsual(currency, fixing.getKey(), 1 / rate))) {
                return Optional.of(fixing.getKey());
            }
            previous = rate;
        }
        return Optional.empty();
    }

    private static boolean isUsual(String currency, LocalDate day, double rate) {
        boolean bounded = HIGHEST.containsKey(currency) && !(currency.equals("EUR") && day.isBefore(WEAK_EURO_ENDS));
        return rate >= LOWEST.getOrDefault(currency, LOWEST_USUAL)
                && (!bounded || rate <= HIGHEST.getOrDefault(currency, rate));
    }
}
