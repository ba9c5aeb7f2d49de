package dev.indexwright.run.reconcile;

import java.util.Comparator;
import dev.indexwright.kind.DayPart;
import java.util.HashMap;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import dev.indexwright.kind.PartsRequest;
/** For each period between rebalancings, finds the holding whose return against the index's the gaps follow. */
final class HeldTooMuch {

    private static final int FEWEST_DAYS = 8;
    private static final double GOOD_FIT = 0.9;

    private final Map<LocalDate, Tilt> found = new HashMap<>();
    private final Map<String, Sums> sums = new HashMap<>();
    private LocalDate period = LocalDate.MIN;
    private double gapSquares;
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
        double whole = day.held().stream().mapToDouble(part -> part.weight() * total(part)).sum();
        for (DayPart part : day.held()) {
            double relative = total(part) - whole;
            sums.merge(part.id(), new Sums(gap * relative, relative * relative, part.weight()), Sums::plus);
        }
        gapSquares += gap * gap;
        days++;
    }

    private static double total(DayPart part) {
        return part.earned().converted(part.currencyGrowth()).total();
    }

    private void close() {
        sums.entrySet().stream()
                .filter(each -> days >= FEWEST_DAYS && each.getValue().squares() > 0)
                .map(each -> {
                    Sums own = each.getValue();
                    return new Tilt(each.getKey(), own.products() / own.squares() * (1 - own.weight()) / (1 - own.weight() + own.products() / own.squares()), own.weight(), own.products() * own.products() / own.squares() / gapSquares);
                })
                .max(Comparator.comparingDouble(Tilt::fit).thenComparing(Tilt::id))
                .filter(tilt -> tilt.fit() >= GOOD_FIT)
                .ifPresent(tilt -> found.put(period, tilt));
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
