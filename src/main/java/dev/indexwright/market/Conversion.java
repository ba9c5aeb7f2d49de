package dev.indexwright.market;

import dev.indexwright.plausibility.Doubts;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;

/** Exchange rates as an index uses them: the latest known, flagged once if it is from an earlier day. */
public final class Conversion {

    private final ExchangeRates rates;
    private final WarningLog warnings;
    private final Set<String> flagged = new HashSet<>();
    private final Map<String, NavigableMap<LocalDate, Double>> histories = new HashMap<>();

    public Conversion(ExchangeRates rates, WarningLog warnings) {
        this.rates = rates;
        this.warnings = warnings;
    }

    /** Names what is hard to believe in the table as a whole. */
    public static void doubt(ExchangeRates rates, BusinessCalendar calendar, Doubts doubts) {
        rates.asWritten().forEach((code, history) -> {
            doubts.checkExchangeRates(day -> rates.location(code, day), code, history);
            doubts.checkDates(rates.location(code, history.firstKey()), code, history.navigableKeySet(), calendar);
        });
    }

    /** Units of one currency per unit of another. No rate is needed between two units of the same currency. */
    public double spot(String from, String to, LocalDate day) {
        return areTied(from, to, day)
                ? rates.redenominations().convert(1, from, to)
                : perDollar(to, day) / perDollar(from, day);
    }

    /** Units of one currency per unit of another, one month forward. A missing forward keeps its last premium over spot. */
    public double forward(String from, String to, LocalDate day) {
        return areTied(from, to, day)
                ? spot(from, to, day)
                : spot(from, to, day) * premium(to, day) / premium(from, day);
    }

    private boolean areTied(String one, String other, LocalDate day) {
        return rates.redenominations()
                .inForce(one, day)
                .equals(rates.redenominations().inForce(other, day));
    }

    private double perDollar(String currency, LocalDate day) {
        ExchangeRates.Fixing fixing = rates.on(currency, day);
        flag(currency, day, fixing, "no rate; " + Numbers.exact(fixing.perDollar()));
        String unit = rates.redenominations().inForce(currency, day);
        warnings.plausibility()
                .check(unit, Quantity.EXCHANGE_RATE, histories.computeIfAbsent(unit, rates::history), fixing.date());
        warnings.watch().used(day, unit, Quantity.EXCHANGE_RATE, histories.computeIfAbsent(unit, rates::history), day);
        warnings.plausibility().carry(unit, Quantity.EXCHANGE_RATE, day, fixing.date());
        return fixing.perDollar();
    }

    private double premium(String currency, LocalDate day) {
        ExchangeRates.Fixing fixing = rates.forwardOn(currency, day);
        flag(currency, day, fixing, "no forward rate; its premium over spot");
        double spot = rates.on(currency, fixing.date()).perDollar();
        warnings.watch().moved(day, "", currency, Quantity.FORWARD_RATE, spot, fixing.perDollar());
        if (Quantity.EXCHANGE_RATE.isJump(spot, fixing.perDollar(), 0) && flagged.add(currency + fixing.date())) {
            warnings.add(
                    day,
                    "",
                    currency,
                    Warning.Type.RATE_JUMP,
                    "the one-month forward of %s is far from the spot rate of %s, and is used as it is"
                            .formatted(Numbers.exact(fixing.perDollar()), Numbers.exact(spot)));
        }
        return fixing.perDollar() / spot;
    }

    private void flag(String currency, LocalDate day, ExchangeRates.Fixing used, String what) {
        if (used.date().isBefore(day) && flagged.add(currency + day + what)) {
            warnings.add(
                    day, "", currency, Warning.Type.CARRIED_RATE, what + " is carried forward from " + used.date());
        }
    }
}
