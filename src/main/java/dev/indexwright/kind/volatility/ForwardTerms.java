package dev.indexwright.kind.volatility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.volatility.VolatilityFamily.Contract;
import dev.indexwright.kind.volatility.VolatilityFamily.Model;
import dev.indexwright.kind.volatility.VolatilityFamily.Strikes;
import dev.indexwright.kind.volatility.calc.CreditCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** One expiry's forward, discount and annuity: as given, or else worked out from its options. */
final class ForwardTerms {

    private static final int MOST_ROUNDS = 100;
    private static final double FIRST_GUESS = 100;

    private final Contract contract;
    private final boolean credit;
    private final double discount;
    private final List<String> estimated = new ArrayList<>();
    private double annuity;
    private double forward;

    /** The spot spread is NaN if it is not known. */
    ForwardTerms(
            Model model,
            Contract contract,
            double years,
            OptionData.Forward given,
            double spotSpread,
            List<OptionQuote> quotes) {
        this.contract = contract;
        this.credit = model == Model.CREDIT;
        double rate = Double.isNaN(given.rate()) ? 0 : given.rate() / 100;
        this.discount = Double.isNaN(given.discount()) ? Math.exp(-rate * years) : given.discount();
        boolean annuityEstimated = credit && Double.isNaN(given.annuity());
        double spread = Double.isNaN(given.forward()) ? spotSpread : given.forward();
        forward = FIRST_GUESS;
        // With neither a spread nor an annuity, each depends on the other, and a few rounds settle both.
        for (int round = 0; round < (annuityEstimated && Double.isNaN(spread) ? MOST_ROUNDS : 1); round++) {
            annuity = annuityEstimated
                    ? CreditCurve.forwardAnnuity(
                            Double.isNaN(spread) ? forward : spread,
                            contract.recovery(),
                            -Math.log(discount) / years,
                            years,
                            contract.years())
                    : given.annuity();
            forward = Double.isNaN(given.forward()) ? byParity(quotes) : given.forward();
        }
        if (!(forward > 0 && numeraire() > 0 && Double.isFinite(forward))) {
            throw new NoLevel("its quotes give no positive forward or annuity");
        }
        noteEstimates(given, annuityEstimated);
    }

    private void noteEstimates(OptionData.Forward given, boolean annuityEstimated) {
        if (credit && Double.isNaN(given.forward())) {
            estimated.add("the forward is from put-call parity");
        }
        if (annuityEstimated) {
            estimated.add("the annuity is from a flat hazard curve");
        }
        if (Double.isNaN(given.rate())
                && Double.isNaN(given.discount())
                && (!credit || annuityEstimated || inPrice())) {
            estimated.add("the interest rate is taken as zero");
        }
    }

    /** At the strike where the two premiums are closest. */
    private double byParity(List<OptionQuote> quotes) {
        Map<Double, OptionQuote> puts = new HashMap<>();
        List<OptionQuote> sound = quotes.stream()
                .filter(quote -> quote.bid() >= 0 && quote.bid() <= quote.ask() && quote.ask() > 0)
                .toList();
        sound.stream().filter(quote -> !isCall(quote)).forEach(quote -> puts.put(quote.strike(), quote));
        ToDoubleFunction<OptionQuote> gap =
                call -> call.mid() - requireNonNull(puts.get(call.strike())).mid();
        OptionQuote closest = sound.stream()
                .filter(quote -> isCall(quote) && puts.containsKey(quote.strike()))
                .min(Comparator.comparingDouble((OptionQuote call) -> Math.abs(gap.applyAsDouble(call)))
                        .thenComparingDouble(this::strike))
                .orElseThrow(() -> new NoLevel(
                        "it has no forward, and no strike with sound quotes on both sides to find one from"));
        return strike(closest) + gap.applyAsDouble(closest) / numeraire();
    }

    private boolean inPrice() {
        return credit && contract.strikes() == Strikes.PRICE;
    }

    /** Whether it gains when the forward rises. A put on a credit index's price is a call on its spread. */
    boolean isCall(OptionQuote quote) {
        return switch (quote.type()) {
            case PAYER -> true;
            case RECEIVER -> false;
            case CALL -> !inPrice();
            case PUT -> inPrice();
        };
    }

    double strike(OptionQuote quote) {
        return inPrice()
                ? CreditCurve.spreadStrike(quote.strike(), contract.coupon(), discount, annuity)
                : quote.strike();
    }

    double forward() {
        return forward;
    }

    /** Today's value of one unit of payoff. */
    double numeraire() {
        return credit ? annuity : discount;
    }

    /** What stood in for missing data. */
    List<String> estimated() {
        return estimated;
    }
}
