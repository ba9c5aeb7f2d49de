package dev.indexwright.engine;

import dev.indexwright.data.ExchangeRates;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;

/** Exchange rates as an index uses them: the latest known, flagged once if it is from an earlier day. */
public final class Conversion {

    private final ExchangeRates rates;
    private final WarningLog warnings;
    private final Set<String> flagged = new HashSet<>();

    public Conversion(ExchangeRates rates, WarningLog warnings) {
        this.rates = rates;
        this.warnings = warnings;
    }

    /** Units of one currency per unit of another. No rate is needed between a currency and itself. */
    public double spot(String from, String to, LocalDate day) {
        return from.equals(to) ? 1 : perDollar(to, day) / perDollar(from, day);
    }

    /** Likewise, one month forward. A missing forward keeps its last premium over spot. */
    public double forward(String from, String to, LocalDate day) {
        return from.equals(to) ? 1 : spot(from, to, day) * premium(to, day) / premium(from, day);
    }

    private double perDollar(String currency, LocalDate day) {
        ExchangeRates.Fixing fixing = rates.on(currency, day);
        flag(currency, day, fixing, "no rate; " + Numbers.exact(fixing.perDollar()));
        return fixing.perDollar();
    }

    private double premium(String currency, LocalDate day) {
        ExchangeRates.Fixing fixing = rates.forwardOn(currency, day);
        flag(currency, day, fixing, "no forward rate; its premium over spot");
        return fixing.perDollar() / rates.on(currency, fixing.date()).perDollar();
    }

    private void flag(String currency, LocalDate day, ExchangeRates.Fixing used, String what) {
        if (used.date().isBefore(day) && flagged.add(currency + day + what)) {
            warnings.add(
                    day, "", currency, Warning.Type.CARRIED_RATE, what + " is carried forward from " + used.date());
        }
    }
}
