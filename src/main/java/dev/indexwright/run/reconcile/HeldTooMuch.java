package dev.indexwright.run.reconcile;

import dev.indexwright.kind.DayPart;
import dev.indexwright.kind.PartsRequest;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** For each period between rebalancings, finds the holding whose return against the index's the gaps follow. */
final class HeldTooMuch {

    private static final int FEWEST_DAYS = 8;

    /** One or two large gaps would be followed by whatever moved most on those days. */
    private static final double FEWEST_DAYS_THAT_COUNT = 2.5;

    private static final double GOOD_FIT = 0.9;

    private final Map<LocalDate, Tilt> found = new HashMap<>();
    private final Map<String, Sums> sums = new HashMap<>();
    private LocalDate period = LocalDate.MIN;
    private double gapSquares;
    private double gapFourths;
    private int days;

    /** The gaps are as if we held so much more of it than they do. The fit is the share of them that this explains. */
    record Tilt(String id, double extraWeight, double weight, double fit) {}

    private record Sums(double products, double squares, double weight) {

        Sums plus(Sums more) {
            return new Sums(products + more.products, squares + more.squares, weight);
        }
    }

    /** The gap is a fraction. */
    void see(PartsRequest.Day day, double gap) {
        if (!day.setOn().equals(period)) {
            close();
            period = day.setOn();
        }
        double whole = day.held().stream()
                .mapToDouble(part -> part.weight() * total(part))
                .sum();
        for (DayPart part : day.held()) {
            double relative = total(part) - whole;
            sums.merge(part.id(), new Sums(gap * relative, relative * relative, part.weight()), Sums::plus);
        }
        gapSquares += gap * gap;
        gapFourths += Math.pow(gap, 4);
        days++;
    }

    private static double total(DayPart part) {
        return part.earned().converted(part.currencyGrowth()).total();
    }

    /** Where holdings move together, several fit about as well, and none is named. */
    private void close() {
        List<Tilt> best = sums.entrySet().stream()
                .filter(each -> days >= FEWEST_DAYS
                        && gapSquares * gapSquares >= FEWEST_DAYS_THAT_COUNT * gapFourths
                        && each.getValue().squares() > 0)
                .map(each -> {
                    Sums own = each.getValue();
                    return new Tilt(
                            each.getKey(),
                            own.products()
                                    / own.squares()
                                    * (1 - own.weight())
                                    / (1 - own.weight() + own.products() / own.squares()),
                            own.weight(),
                            own.products() * own.products() / own.squares() / gapSquares);
                })
                .sorted(Comparator.comparingDouble(Tilt::fit).reversed().thenComparing(Tilt::id))
                .limit(2)
                .toList();
        best.stream()
                .findFirst()
                .filter(tilt -> tilt.fit() >= GOOD_FIT
                        && tilt.extraWeight() <= 1.1 * tilt.weight()
                        && best.stream().skip(1).allMatch(next -> 1 - next.fit() > 3 * (1 - tilt.fit())))
                .ifPresent(tilt -> found.put(period, tilt));
        gapFourths = 0;
        sums.clear();
        gapSquares = 0;
        days = 0;
    }

    /** Once every day has been seen. */
    Optional<Tilt> after(LocalDate rebalancing) {
        close();
        return Optional.ofNullable(found.get(rebalancing));
    }
}
