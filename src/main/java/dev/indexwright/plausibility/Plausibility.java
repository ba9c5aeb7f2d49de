package dev.indexwright.plausibility;

import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts doubts about market data into words, each once. Every kind of index shows it the values that it uses. */
public final class Plausibility {
    private static final int RETURNS_REMEMBERED = 30;

    private static final int FEWEST_FOR_A_USUAL_MOVE = 10;

    /** A bond without a price is carried until a rebalancing removes it, which a month and a half allows for. */
    private static final int LONGEST_GAP_DAYS = 45;

    private final Consumer<Warning> warnings;
    private final MarketWatch watch;
    private final Map<String, NavigableSet<LocalDate>> seen = new HashMap<>();

    /** The ids that have been named as frozen, and have not moved since. */
    private final Set<String> frozen = new HashSet<>();

    private final Set<Observation> stale = new HashSet<>();
    private final Set<Observation> jumped = new HashSet<>();

    private record Observation(String id, LocalDate day) {}

    public Plausibility(Consumer<Warning> warnings, MarketWatch watch) {
        this.warnings = warnings;
        this.watch = watch;
    }

    public MarketWatch watch() {
        return watch;
    }

    /**
     * Holds a series' value on a day, if it has one, against its earlier ones.
     *
     * @param peersMove whether other series of its kind move on the day
     */
    public void check(
            String id,
            Quantity quantity,
            NavigableMap<LocalDate, Double> values,
            LocalDate day,
            BooleanSupplier peersMove) {
        NavigableSet<LocalDate> used = seen.computeIfAbsent(id, key -> new TreeSet<>());
        Double value = values.get(day);
        LocalDate latest = used.isEmpty() ? null : used.last();
        if (value == null || !used.add(day)) {
            return;
        }
        // A step on a closed day shows only between the days that are used, and those come in any order.
        boolean inOrder = latest == null || latest.isBefore(day);
        LocalDate last = inOrder ? latest : used.lower(day);
        LocalDate next = inOrder ? null : used.higher(day);
        Map.Entry<LocalDate, Double> before = values.lowerEntry(day);
        if (before != null) {
            jump(
                    id,
                    quantity,
                    values,
                    skipsValues(last, before.getKey(), day) ? values.floorEntry(last) : before,
                    Map.entry(day, value));
        }
        if (next != null && day.plusWeeks(1).isAfter(next)) {
            jump(id, quantity, values, Map.entry(day, value), values.floorEntry(next));
        }
        if (before != null && before.getValue().doubleValue() == value && quantity.frozenDays() > 0) {
            freeze(id, quantity, day, value, Moves.of(values, day), peersMove);
        } else {
            frozen.remove(id);
        }
    }

    /** Whether the day last used is recent, and the series has values between it and this one. */
    private static boolean skipsValues(@Nullable LocalDate lastUsed, LocalDate before, LocalDate day) {
        return lastUsed != null
                && lastUsed.isBefore(before)
                && lastUsed.plusWeeks(1).isAfter(day);
    }

    private void jump(
            String id,
            Quantity quantity,
            NavigableMap<LocalDate, Double> values,
            Map.@Nullable Entry<LocalDate, Double> from,
            Map.@Nullable Entry<LocalDate, Double> to) {
        // Few moves would be a jump even for the calmest series, and only those are worth a look at its past.
        if (from != null && to != null && quantity.isJump(from.getValue(), to.getValue(), Double.MIN_VALUE)) {
            double usual = usualMove(Moves.latest(values, from.getKey(), RETURNS_REMEMBERED + 1));
            jump(id, quantity, to.getKey(), from.getValue(), to.getValue(), usual);
        }
    }

    /** For a series without peers. */
    public void check(String id, Quantity quantity, NavigableMap<LocalDate, Double> values, LocalDate day) {
        check(id, quantity, values, day, () -> false);
    }

    /** Whether most of the other series have a new value on the day. */
    public static boolean mostMove(List<NavigableMap<LocalDate, Double>> others, LocalDate day) {
        return 2
                        * others.stream()
                                .filter(values -> values.containsKey(day)
                                        && values.lowerKey(day) != null
                                        && !values.lowerEntry(day).getValue().equals(values.get(day)))
                                .count()
                > others.size();
    }

    private static double usualMove(double[] recent) {
        double squares = 0;
        for (int i = 1; i < recent.length; i++) {
            squares += Math.pow(Math.log(recent[i - 1] / recent[i]), 2);
        }
        return recent.length <= FEWEST_FOR_A_USUAL_MOVE ? 0 : Math.sqrt(squares / (recent.length - 1));
    }

    /** Names the move if it is a jump. */
    public void jump(String id, Quantity quantity, LocalDate day, double before, double after, double usualMove) {
        if (quantity.isJump(before, after, usualMove) && jumped.add(new Observation(id, day))) {
            name(
                    day,
                    id,
                    quantity.jumpType(),
                    quantity.jumpWords().formatted(Numbers.exact(before), Numbers.exact(after)));
        }
    }

    /** Names a value that has stopped moving, or that stands still while its peers move. A peg does neither. */
    public void freeze(
            String id, Quantity quantity, LocalDate day, double value, int moves, BooleanSupplier peersMove) {
        int days = Moves.standstill(moves);
        if (days <= quantity.frozenDays()) {
            frozen.remove(id);
        }
        if (quantity.frozenDays() == 0 || days < quantity.frozenDays() || frozen.contains(id)) {
            return;
        }
        boolean stopped = Moves.wasBrisk(moves);
        if (stopped || (days >= Moves.LONG_STANDSTILL && peersMove.getAsBoolean())) {
            frozen.add(id);
            name(
                    day,
                    id,
                    Warning.Type.FROZEN,
                    "the %s looks frozen: it has been %s for at least %s, %s"
                            .formatted(
                                    quantity.noun(),
                                    Numbers.exact(value),
                                    Numbers.count(days + 1L, "day"),
                                    stopped ? "and moved daily before that" : "while others move"));
        }
    }

    /** Names a value that has been carried forward for longer than any routine gap. */
    public void carry(String id, Quantity quantity, LocalDate day, LocalDate from) {
        if (day.toEpochDay() - from.toEpochDay() > LONGEST_GAP_DAYS && stale.add(new Observation(id, from))) {
            warnings.accept(new Warning(
                    day,
                    "",
                    id,
                    Warning.Type.FROZEN,
                    "the " + quantity.noun() + " looks frozen: there has been none since " + from));
        }
    }

    public void name(LocalDate day, String id, Warning.Type type, String detail) {
        Warning warning = new Warning(day, "", id, type, detail);
        warnings.accept(warning);
        if (type == Warning.Type.FROZEN) {
            watch.frozen(warning);
        }
    }
}
