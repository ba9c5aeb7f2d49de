package dev.indexwright.run.reconcile;

import dev.indexwright.kind.DayPart;
import dev.indexwright.kind.PartsRequest;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.Reconciliation.Cause;
import dev.indexwright.result.ReturnType;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks through the holdings of the days around each break, and keeps only what could explain a gap. */
final class DayClues {

    /** How many days from a break a payment is looked for. */
    private static final int PAYMENT_DAYS = 5;

    private static final int MOST_KEPT = 12;

    /** In standard deviations: from the first a move is worth naming, and at the second it is plainly odd. */
    private static final double ODD = 3;

    private static final double VERY_ODD = 8;

    private static final double PAYMENT_FIT = 0.02;

    private final SeriesGaps gaps;
    private final List<LocalDate> ourDays;
    private final Set<LocalDate> wanted = new HashSet<>();
    private final Map<LocalDate, Integer> positions = new HashMap<>();
    private final Map<Integer, List<Clue>> clues = new HashMap<>();
    private final NavigableMap<LocalDate, List<Payment>> payments = new TreeMap<>();
    private final NavigableMap<LocalDate, LocalDate> setOn = new TreeMap<>();
    private final HeldTooMuch tilts = new HeldTooMuch();
    private Set<String> carried = Set.of();

    /** What a coupon or a dividend paid out, in basis points of the index. The id is empty for all of a day's together. */
    private record Payment(String id, double size) {}

    DayClues(SeriesGaps gaps) {
        this.gaps = gaps;
        this.ourDays = List.copyOf(gaps.ours().levels().keySet());
        gaps.breaks().forEach(position -> {
            int at = Collections.binarySearch(ourDays, gaps.day(position).date());
            wanted.addAll(ourDays.subList(Math.max(0, at - PAYMENT_DAYS), Math.min(ourDays.size(), at + PAYMENT_DAYS)));
            positions.put(gaps.day(position).date(), position);
        });
    }

    boolean wants(LocalDate day) {
        return wanted.contains(day);
    }

    void see(PartsRequest.Day day) {
        setOn.put(day.date(), day.setOn());
        Set<String> carriedBefore = carried;
        carried = day.held().stream()
                .filter(part -> part.priceDate().isBefore(day.date()) && part.weight() != 0)
                .map(DayPart::id)
                .collect(Collectors.toSet());
        if (gaps.ours().returnType() != ReturnType.PRICE) {
            notePayments(day);
        }
        Integer position = positions.get(day.date());
        if (position == null || gaps.ours().returnType() == ReturnType.INTEREST) {
            return;
        }
        double gap = gaps.gap(position);
        List<PeerMoves.Surprise> surprises = PeerMoves.of(day.held(), day.date());
        tilts.see(day, gap / SeriesGaps.BASIS_POINTS);
        clues.put(
                position,
                Stream.of(
                                surprises.stream()
                                        .filter(surprise -> Math.abs(gap - effect(surprise)) < Math.abs(gap))
                                        .sorted(Comparator.comparingDouble(
                                                surprise -> Math.abs(gap - effect(surprise))))
                                        .flatMap(surprise -> price(surprise, day.date(), carriedBefore).stream())
                                        .limit(MOST_KEPT),
                                severalCarried(surprises, day.date()).stream(),
                                currencies(day))
                        .flatMap(some -> some)
                        .toList());
    }

    private static double effect(PeerMoves.Surprise surprise) {
        return SeriesGaps.BASIS_POINTS
                * surprise.part().weight()
                * surprise.size()
                * surprise.part().currencyGrowth();
    }

    private Optional<Clue> price(PeerMoves.Surprise surprise, LocalDate day, Set<String> carriedBefore) {
        DayPart part = surprise.part();
        boolean hasPeers = !Double.isNaN(surprise.standing());
        String peers = hasPeers ? ", where its peers imply " + Numbers.percent(surprise.expected(), 3) : "";
        String worth = ". At its weight of %s, that is %s"
                .formatted(Numbers.percent(part.weight(), 2), Numbers.gap(effect(surprise)));
        String price = Numbers.exact(Numbers.trimmed(part.price(), 9));
        if (carried.contains(part.id())) {
            return Optional.of(new Clue(
                    Cause.Type.CARRIED,
                    part.id(),
                    effect(surprise),
                    0.95,
                    "%s has no price on %s, so %s is carried from %s%s%s"
                            .formatted(part.id(), day, price, part.priceDate(), peers, worth)));
        }
        String move = "On %s, %s moves from %s to %s, which is %s%s"
                .formatted(
                        day,
                        part.id(),
                        Numbers.exact(Numbers.trimmed(part.previousPrice(), 9)),
                        price,
                        Numbers.percent(part.earned().price(), 3),
                        peers);
        if (carriedBefore.contains(part.id())) {
            return Optional.of(new Clue(Cause.Type.CARRIED, part.id(), effect(surprise), 0.9, move + worth));
        }
        if (part.price() == part.previousPrice()) {
            return Optional.of(new Clue(
                    Cause.Type.CARRIED,
                    part.id(),
                    effect(surprise),
                    surprise.standing() >= ODD ? 0.85 : 0.4,
                    "On %s, %s has the price of the day before, %s%s%s"
                            .formatted(day, part.id(), price, peers, worth)));
        }
        return Optional.of(new Clue(
                        Cause.Type.PRICE,
                        part.id(),
                        effect(surprise),
                        hasPeers ? 0.95 * Math.min(1, surprise.standing() / VERY_ODD) : 0.4,
                        move + worth))
                .filter(any -> !(surprise.standing() < ODD));
    }

    /** With no peer that has a price, nothing says what they should have earned. */
    private Optional<Clue> severalCarried(List<PeerMoves.Surprise> surprises, LocalDate day) {
        List<PeerMoves.Surprise> stale = surprises.stream()
                .filter(surprise -> carried.contains(surprise.part().id()))
                .toList();
        boolean blind = stale.stream().anyMatch(surprise -> Double.isNaN(surprise.standing()));
        if (surprises.size() > 1
                && surprises.stream()
                        .allMatch(surprise ->
                                surprise.part().price() == surprise.part().previousPrice())
                && stale.isEmpty()) {
            return Optional.of(new Clue(
                    Cause.Type.CARRIED, "", Double.NaN, 0.9, "On " + day + ", every price is that of the day before"));
        }
        return Optional.of(new Clue(
                        Cause.Type.CARRIED,
                        stale.size() == 1 ? stale.get(0).part().id() : "",
                        blind
                                ? Double.NaN
                                : stale.stream().mapToDouble(DayClues::effect).sum(),
                        0.9,
                        "On %s, the last price is carried for %s, with %s of the index"
                                .formatted(
                                        day,
                                        stale.size() == 1
                                                ? stale.get(0).part().id()
                                                : Numbers.count(stale.size(), "holding"),
                                        Numbers.percent(
                                                stale.stream()
                                                        .mapToDouble(surprise ->
                                                                surprise.part().weight())
                                                        .sum(),
                                                1))))
                .filter(any -> stale.size() > 1 || blind);
    }

    private static Stream<Clue> currencies(PartsRequest.Day day) {
        return day.held().stream()
                .filter(part -> part.currencyGrowth() != 1)
                .collect(Collectors.groupingBy(DayPart::currency, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(held -> {
                    double weight = held.getValue().stream()
                            .mapToDouble(DayPart::weight)
                            .sum();
                    double move = held.getValue().get(0).currencyGrowth() - 1;
                    return new Clue(
                            Cause.Type.CURRENCY,
                            held.getKey(),
                            SeriesGaps.BASIS_POINTS * weight * move,
                            0.6,
                            "On %s, %s moves by %s against %s. With %s of the index in it, that is %s"
                                    .formatted(
                                            day.date(),
                                            held.getKey(),
                                            Numbers.percent(move, 3),
                                            day.currency(),
                                            Numbers.percent(weight, 1),
                                            Numbers.gap(SeriesGaps.BASIS_POINTS * weight * move)));
                });
    }

    private void notePayments(PartsRequest.Day day) {
        List<Payment> paid = day.held().stream()
                .filter(part -> part.paid() != 0)
                .map(part -> new Payment(
                        part.id(), SeriesGaps.BASIS_POINTS * part.weight() * part.paid() * part.currencyGrowth()))
                .toList();
        payments.put(
                day.date(),
                Stream.concat(
                                Stream.of(new Payment(
                                                "",
                                                paid.stream()
                                                        .mapToDouble(Payment::size)
                                                        .sum()))
                                        .filter(any -> paid.size() > 1),
                                paid.stream())
                        .toList());
    }

    /** Once every day has been seen. */
    List<Clue> on(int position) {
        Reconciliation.Day day = gaps.day(position);
        List<Clue> found = new ArrayList<>(clues.getOrDefault(position, List.of()));
        payments.subMap(day.date().minusDays(2L * PAYMENT_DAYS), day.date().plusDays(2L * PAYMENT_DAYS))
                .forEach((date, paid) -> {
                    boolean today = date.isAfter(day.previous()) && !date.isAfter(day.date());
                    // Cash that one side has put back to work a few days sooner earns the index's return on those days.
                    double[] factors = today
                            ? new double[] {1, -day.ourReturn()}
                            : new double[] {date.isBefore(day.date()) ? day.ourReturn() : -day.ourReturn(), -1};
                    for (double factor : factors) {
                        paid.stream()
                                .min(Comparator.comparingDouble(
                                        payment -> Math.abs(day.gap() - factor * payment.size())))
                                .flatMap(payment -> income(payment, date, factor, day))
                                .ifPresent(found::add);
                    }
                });
        return found;
    }

    private static Optional<Clue> income(Payment payment, LocalDate paidOn, double factor, Reconciliation.Day day) {
        double gap = factor * payment.size();
        if (Math.abs(day.gap() - gap) > PAYMENT_FIT * Math.abs(day.gap()) + day.tolerance()) {
            return Optional.empty();
        }
        String paid = "%s %s %s of the index on %s"
                .formatted(
                        payment.id().isEmpty() ? "The day's coupons or dividends" : payment.id(),
                        payment.id().isEmpty() ? "pay" : "pays",
                        Numbers.gapSize(payment.size()),
                        paidOn);
        boolean sharp = day.tolerance() < 0.1 * Math.abs(day.gap());
        return Optional.of(
                Math.abs(factor) == 1
                        ? new Clue(
                                Cause.Type.INCOME,
                                payment.id(),
                                day.gap(),
                                (sharp ? 0.9 : 0.6) * (factor == 1 ? 1 : 0.8),
                                paid + ", which is the size of the gap on " + day.date())
                        : new Clue(
                                Cause.Type.INCOME,
                                payment.id(),
                                day.gap(),
                                sharp ? 0.5 : 0.2,
                                paid + ". The gap on " + day.date()
                                        + " is what that money earns in the index, as if the two sides reinvested it on different days"));
    }

    /** The rebalancing whose holdings earned a day's return, if that day has been seen. */
    Optional<LocalDate> setOn(LocalDate day) {
        return Optional.ofNullable(setOn.get(day));
    }

    HeldTooMuch tilts() {
        return tilts;
    }
}
