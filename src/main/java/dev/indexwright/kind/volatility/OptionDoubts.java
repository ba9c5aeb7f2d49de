package dev.indexwright.kind.volatility;

import dev.indexwright.plausibility.Moves;
import dev.indexwright.plausibility.Plausibility;
import dev.indexwright.result.OptionStrip;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Shows one underlying's quotes, day after day, to the plausibility checks. */
final class OptionDoubts {
    /** A forward spread further than this from spot is another quantity. */
    private static final double SPOT_TO_FORWARD = 1.75;

    /** A credit index's price is near par, and its spread, if it is quoted in price, is far above this. */
    private static final double HIGHEST_PRICE = 150;

    private static final double LOWEST_PRICE = 60;

    /** Yearly, as a fraction of the forward. */
    private static final double LOWEST_VOLATILITY = 0.03;

    private static final double HIGHEST_VOLATILITY = 2.5;
    private static final double HIGHEST_RATE = 100;

    /** A premium cannot rise with its distance from the forward, but quotes are rounded. */
    private static final double SPIKE = 3;

    private final String underlying;
    private final Plausibility plausibility;
    private final NavigableMap<LocalDate, Double> premiums = new TreeMap<>();
    private final Set<String> named = new HashSet<>();

    OptionDoubts(String underlying, Plausibility plausibility) {
        this.underlying = underlying;
        this.plausibility = plausibility;
    }

    /** Before any variance, for quotes of the wrong kind may give none. The spot spread is NaN if it is not known. */
    void checkQuotes(LocalDate day, VolatilityFamily.Settings settings, OptionData data, double spot) {
        List<OptionQuote> quotes = data.quotes(underlying, day);
        if (quotes.isEmpty()) {
            return;
        }
        premiums.put(day, quotes.stream().mapToDouble(OptionQuote::mid).sum());
        int moves = Moves.of(premiums, day);
        if (Moves.standstill(moves) == 1 && Moves.wasBrisk(moves)) {
            plausibility.name(
                    day, underlying, Warning.Type.FROZEN, "the premiums look frozen: every one repeats the day before");
        }
        OptionData.Forward given = data.forward(underlying, day, quotes.get(0).expiry());
        if (Math.abs(given.rate()) > HIGHEST_RATE) {
            once(
                    day,
                    "a rate of " + Numbers.exact(given.rate()) + " looks like basis points",
                    "rates are read as percent");
        }
        if (settings.model() == VolatilityFamily.Model.CREDIT) {
            double strike =
                    quotes.stream().mapToDouble(OptionQuote::strike).sorted().toArray()[quotes.size() / 2];
            checkCredit(day, settings.underlying(underlying), strike, given, spot);
        }
    }

    private void checkCredit(
            LocalDate day, VolatilityFamily.Contract contract, double strike, OptionData.Forward given, double spot) {
        boolean inPrice = contract.strikes() == VolatilityFamily.Strikes.PRICE;
        double spread = Double.isNaN(given.forward()) ? spot : given.forward();
        if (inPrice && (strike > HIGHEST_PRICE || strike < LOWEST_PRICE)) {
            once(
                    day,
                    "a strike of " + Numbers.exact(strike) + " looks like a spread, where a price is due",
                    "the methodology says 'strikes: price'");
        } else if (!inPrice && areApart(strike, spread) && isNearPar(strike)) {
            once(
                    day,
                    "a strike of " + Numbers.exact(strike) + " looks like a price, where a spread is due",
                    "the methodology says 'strikes: spread'");
        }
        if (inPrice && isNearPar(given.forward())) {
            once(
                    day,
                    "a forward of " + Numbers.exact(given.forward()) + " looks like a price, where a spread is due",
                    "forwards are read in basis points, whatever the strikes");
        }
        if (given.annuity() > 2 * contract.years() || given.annuity() < contract.years() / 10) {
            once(
                    day,
                    "an annuity of " + Numbers.exact(given.annuity()) + " looks to be in another unit",
                    "annuities are read in years");
        }
    }

    void checkTerm(LocalDate day, VolatilityFamily.Model model, OptionStrip strip, double spot) {
        boolean credit = model == VolatilityFamily.Model.CREDIT;
        if (credit && areApart(spot, strip.forward())) {
            once(
                    day,
                    "its spread of %s is far from its forward of %s"
                                    .formatted(Numbers.exact(spot), Numbers.fixed(strip.forward(), 2))
                            + (isNearPar(spot) ? ", and looks like a price" : ""),
                    "the series and the forward are both read as spreads in basis points");
        }
        double volatility = Math.sqrt(strip.variance()) / (credit ? strip.forward() : 1);
        if (volatility < LOWEST_VOLATILITY || volatility > HIGHEST_VOLATILITY) {
            once(
                    day,
                    "the premiums for %s imply a volatility of %s, and look to be in another unit"
                            .formatted(strip.expiry(), Numbers.percent(volatility, 1)),
                    credit
                            ? "premiums are read in basis points upfront"
                            : "premiums are read in the unit of the strikes");
        }
        List<OptionStrip.Strike> strikes = strip.strikes();
        double median = strikes.stream()
                .mapToDouble(OptionStrip.Strike::premium)
                .sorted()
                .toArray()[strikes.size() / 2];
        for (int i = 0; i < strikes.size(); i++) {
            double premium = strikes.get(i).premium();
            double neighbours = IntStream.of(i - 1, i + 1)
                    .filter(at -> at >= 0 && at < strikes.size())
                    .mapToDouble(at -> strikes.get(at).premium())
                    .max()
                    .orElse(premium);
            if (premium > SPIKE * neighbours
                    && premium > median
                    && !isCentral(strikes, i, strip.forward(), premium, neighbours)) {
                plausibility.name(
                        day,
                        underlying,
                        Warning.Type.PRICE_JUMP,
                        "the premium of %s at strike %s for %s is far above those beside it, and is used as it is"
                                .formatted(
                                        Numbers.exact(premium),
                                        Numbers.fixed(strikes.get(i).strike(), 2),
                                        strip.expiry()));
            }
        }
    }

    /** Where strikes are far apart, the one at the forward stands well above its neighbours. */
    private static boolean isCentral(
            List<OptionStrip.Strike> strikes, int at, double forward, double premium, double neighbours) {
        return at > 0
                && at < strikes.size() - 1
                && strikes.get(at - 1).strike() < forward
                && forward < strikes.get(at + 1).strike()
                && premium < SPIKE * SPIKE * neighbours;
    }

    private static boolean areApart(double one, double other) {
        return Math.max(one, other) > SPOT_TO_FORWARD * Math.min(one, other);
    }

    private static boolean isNearPar(double value) {
        return value > LOWEST_PRICE && value < HIGHEST_PRICE;
    }

    /** A wrong unit is most often wrong on every day. */
    private void once(LocalDate day, String doubt, String hint) {
        if (named.add(hint)) {
            plausibility.name(day, underlying, Warning.Type.WRONG_UNIT, doubt + "; " + hint);
        }
    }
}
