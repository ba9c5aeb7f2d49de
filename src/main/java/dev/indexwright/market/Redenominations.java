package dev.indexwright.market;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.Location;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The currencies that have changed their unit. Each unit has a name, which is its code, and amounts convert between
 * the units of one currency at fixed factors.
 */
public final class Redenominations {
    /** A currency that gives way to one of these was a different currency until then, and not an earlier unit of it. */
    private static final Set<String> SHARED = Set.of("EUR", ExchangeRates.DOLLAR);

    /** From its date, {@code factor} of one unit are one of another. */
    public record Change(LocalDate date, String from, String to, double factor, Location location) {
        boolean isJoining() {
            return SHARED.contains(to);
        }
    }

    /** A code under which the data goes on through a change, so that its amounts are in the unit of their date. */
    public record KeptCode(String code, Change change) {}

    private final List<Change> changes;
    private final Set<KeptCode> kept;

    /** The changes are in date order. */
    Redenominations(List<Change> changes, Set<KeptCode> kept) {
        this.changes = changes;
        this.kept = kept;
    }

    Redenominations keeping(Collection<KeptCode> more) {
        Set<KeptCode> all = new HashSet<>(kept);
        all.addAll(more);
        return new Redenominations(changes, all);
    }

    public List<Change> changes() {
        return changes;
    }

    /** Every unit that a currency has had, oldest first. */
    public List<String> units(String unit) {
        if (changes.isEmpty()) {
            return List.of(unit);
        }
        List<String> units = new ArrayList<>(List.of(inForce(unit, LocalDate.MIN)));
        changes.stream().filter(change -> !change.isJoining()).forEach(change -> {
            if (units.contains(change.from())) {
                units.add(change.to());
            }
        });
        return units;
    }

    /** The unit that a currency has on a day. */
    public String inForce(String unit, LocalDate day) {
        return follow(unit, day, change -> true);
    }

    /** The unit of an amount that the data gives under a code and a date. */
    public String written(String code, LocalDate day) {
        return follow(code, day, change -> kept.contains(new KeptCode(code, change)));
    }

    private String follow(String start, LocalDate day, Predicate<Change> crossed) {
        String unit = start;
        for (int i = changes.size() - 1; i >= 0; i--) {
            Change change = changes.get(i);
            if (change.to().equals(unit)
                    && day.isBefore(change.date())
                    && !change.isJoining()
                    && crossed.test(change)) {
                unit = change.from();
            }
        }
        for (Change change : changes) {
            if (change.from().equals(unit) && !day.isBefore(change.date()) && crossed.test(change)) {
                unit = change.to();
            }
        }
        return unit;
    }

    /** An amount in one unit, restated in another that a chain of changes ties to it. */
    public double convert(double amount, String from, String to) {
        // In decimal, or an amount that is exactly at a threshold could land a hair under it.
        return from.equals(to) || Double.isNaN(amount)
                ? amount
                : BigDecimal.valueOf(amount)
                        .multiply(perLatestUnit(to))
                        .divide(perLatestUnit(from), MathContext.DECIMAL64)
                        .doubleValue();
    }

    private BigDecimal perLatestUnit(String start) {
        String unit = start;
        BigDecimal count = BigDecimal.ONE;
        for (Change change : changes) {
            if (change.from().equals(unit)) {
                count = count.multiply(BigDecimal.valueOf(change.factor()));
                unit = change.to();
            }
        }
        return count;
    }

    /** The changes at which a code's amounts, by date, step by about the factor. */
    public List<KeptCode> stepsIn(String code, NavigableMap<LocalDate, Double> amounts) {
        return spannedBy(code, amounts)
                .filter(change -> {
                    double step =
                            requireNonNull(amounts.lowerEntry(change.date())).getValue()
                                    / requireNonNull(amounts.ceilingEntry(change.date()))
                                            .getValue();
                    return Math.abs(Math.log(step / change.factor())) < Math.min(1, Math.abs(Math.log(step)));
                })
                .map(change -> new KeptCode(code, change))
                .toList();
    }

    /** The changes in a code's currency that have one of its amounts on each side. */
    Stream<Change> spannedBy(String code, NavigableMap<LocalDate, Double> amounts) {
        return changes.stream()
                .filter(change -> !change.isJoining()
                        && units(code).contains(change.from())
                        && amounts.lowerKey(change.date()) != null
                        && amounts.ceilingKey(change.date()) != null);
    }
}
