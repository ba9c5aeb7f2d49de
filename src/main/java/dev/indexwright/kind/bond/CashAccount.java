package dev.indexwright.kind.bond;

import dev.indexwright.kind.bond.calc.SeriesLink;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.Figure;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What cash earns through one period, in each currency. */
final class CashAccount {
    private static final int DAYS_IN_YEAR = 360;

    private final RunContext run;
    private final BondSettings.CashRates rates;
    private final Map<String, Double> opening = new HashMap<>();
    private final Map<String, Double> closing = new HashMap<>();
    private final Map<String, Double> fractions = new HashMap<>();
    private LocalDate previousDay;
    private LocalDate day;

    CashAccount(RunContext run, BondSettings.CashRates rates, LocalDate opened) {
        this.run = run;
        this.rates = rates;
        this.previousDay = opened;
        this.day = opened;
    }

    boolean paysInterest() {
        return rates.areGiven();
    }

    /** The currencies are those in which cash was kept through the rebalancing. */
    void advance(LocalDate next, Collection<String> kept) {
        previousDay = day;
        day = next;
        fractions.clear();
        opening.putAll(closing);
        kept.forEach(currency ->
                closing.put(currency, openingGrowth(currency) * (1 + fraction(currency, "the index's cash"))));
    }

    /** What a unit earns over the latest day. The holder is what a message names, if there is no rate. */
    double fraction(String currency, String holder) {
        return !paysInterest()
                ? 0
                : fractions.computeIfAbsent(currency, key -> rate(currency, holder) / 100 * days() / DAYS_IN_YEAR);
    }

    private double rate(String currency, String holder) {
        String series = rates.of(currency)
                .orElseThrow(() -> new InputException(
                        Location.NOWHERE,
                        "%s is in %s on %s, and cash_rate names no series for that currency"
                                .formatted(holder, currency, previousDay),
                        "add " + currency + " to cash_rate"));
        return run.market()
                .fixings(day)
                .rate(new SeriesLink(holder, series, run.family().calendar()), previousDay);
    }

    private long days() {
        return ChronoUnit.DAYS.between(previousDay, day);
    }

    /** Of a unit that was kept through the rebalancing, up to the close before the latest. */
    double openingGrowth(String currency) {
        return opening.getOrDefault(currency, 1.0);
    }

    /** Of a unit that was kept through the rebalancing, up to the latest close. */
    double growth(String currency) {
        return closing.getOrDefault(currency, 1.0);
    }

    /** The rates that the latest day has used. */
    List<Figure> figures() {
        return new TreeMap<>(fractions)
                .entrySet().stream()
                        .map(earned -> new Figure(
                                "cash rate, " + earned.getKey(),
                                Numbers.trimmed(100 * earned.getValue() * DAYS_IN_YEAR / days()),
                                "%s on %s, in percent; cash earns it for %s of %d"
                                        .formatted(
                                                rates.of(earned.getKey()).orElseThrow(),
                                                previousDay,
                                                Numbers.count(days(), "day"),
                                                DAYS_IN_YEAR)))
                        .toList();
    }
}
