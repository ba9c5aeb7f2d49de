package dev.indexwright.run.reconcile;

import static java.util.Objects.requireNonNull;

import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.Reconciliation.Cause;
import dev.indexwright.text.Numbers;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns the parts of a split gap into causes: one security where it accounts for its days, and else all of a part together. */
final class SplitCauses {

    /** An effect that is a smaller share of its day's gap is not kept. */
    private static final double SLIGHT = 0.05;

    private static final double GOOD_FIT = 0.6;
    private static final int MOST_NAMED = 3;

    private final SeriesGaps gaps;
    private final Map<Part, Map<Integer, Double>> whole = new EnumMap<>(Part.class);
    private final Map<Part, Map<String, Map<Integer, Double>>> byName = new EnumMap<>(Part.class);

    private enum Part {
        MEMBERSHIP(Cause.Type.REBALANCING, "is on one side only", "The two sides have other members"),
        WEIGHT(Cause.Type.REBALANCING, "has another weight in the official index", "The two sides have other weights"),
        PRICE(
                Cause.Type.PRICE,
                "has another price in the official constituents",
                "The official constituents have other prices"),
        INCOME(
                Cause.Type.INCOME,
                "earns other income in the official constituents",
                "The official constituents earn other income"),
        CURRENCY(
                Cause.Type.CURRENCY,
                "has another exchange rate in the official constituents",
                "The official constituents have other exchange rates");

        private final Cause.Type cause;
        private final String ofOne;
        private final String ofMany;

        Part(Cause.Type cause, String ofOne, String ofMany) {
            this.cause = cause;
            this.ofOne = ofOne;
            this.ofMany = ofMany;
        }

        double of(Reconciliation.Effects effects) {
            return switch (this) {
                case MEMBERSHIP -> effects.membership();
                case WEIGHT -> effects.weight();
                case PRICE -> effects.price();
                case INCOME -> effects.income();
                case CURRENCY -> effects.currency();
            };
        }
    }

    SplitCauses(SeriesGaps gaps) {
        this.gaps = gaps;
    }

    /** One security's effects on the day at a position. */
    void see(int day, String id, String currency, Reconciliation.Effects effects) {
        for (Part part : gaps.day(day).isBreak() ? Part.values() : new Part[0]) {
            double effect = part.of(effects);
            whole.computeIfAbsent(part, any -> new TreeMap<>()).merge(day, effect, Double::sum);
            if (part == Part.CURRENCY ? effect != 0 : !isSlight(day, effect)) {
                byName.computeIfAbsent(part, any -> new TreeMap<>())
                        .computeIfAbsent(part == Part.CURRENCY ? currency : id, any -> new TreeMap<>())
                        .merge(day, effect, Double::sum);
            }
        }
    }

    private boolean isSlight(int day, double effect) {
        return Math.abs(effect) <= SLIGHT * Math.abs(gaps.gap(day));
    }

    List<Finding> findings(List<Reconciliation.OneSided> oneSided) {
        return whole.keySet().stream()
                .flatMap(part -> findings(part, oneSided).stream())
                .toList();
    }

    private List<Finding> findings(Part part, List<Reconciliation.OneSided> oneSided) {
        List<Finding> names = byName.getOrDefault(part, Map.of()).entrySet().stream()
                .flatMap(name ->
                        finding(part, name.getKey(), name.getValue(), subject(part, name.getKey(), oneSided)).stream())
                .sorted(Comparator.comparingDouble(this::explained).reversed())
                .toList();
        List<Finding> clear =
                names.stream().filter(finding -> finding.fit() >= GOOD_FIT).toList();
        String rules = part != Part.MEMBERSHIP
                ? ""
                : oneSided.stream()
                        .map(Reconciliation.OneSided::rule)
                        .filter(rule -> !rule.isEmpty())
                        .distinct()
                        .limit(MOST_NAMED)
                        .collect(Collectors.joining(", "));
        Optional<Finding> together = finding(
                part,
                "",
                requireNonNull(whole.get(part)),
                part.ofMany
                        + (names.isEmpty()
                                ? ""
                                : ", above all "
                                        + names.stream()
                                                .limit(MOST_NAMED)
                                                .map(Finding::id)
                                                .collect(Collectors.joining(", ")))
                        + (rules.isEmpty() ? "" : ". Our rules that keep theirs out include " + rules));
        return together.filter(all -> GOOD_FIT * explained(all)
                        > clear.stream().mapToDouble(this::explained).sum())
                .map(List::of)
                .orElse(clear);
    }

    private double explained(Finding finding) {
        return finding.fit() * gaps.size(finding.days().stream().mapToInt(day -> day));
    }

    private static String subject(Part part, String id, List<Reconciliation.OneSided> oneSided) {
        return oneSided.stream()
                .filter(name -> part == Part.MEMBERSHIP && name.id().equals(id))
                .findFirst()
                .map(name -> "%s is %s from %s%s: %s"
                        .formatted(
                                id,
                                name.ours() ? "ours alone" : "in the official index and not in ours",
                                name.rebalanceDate(),
                                name.rule().isEmpty() ? "" : ", by rule " + name.rule(),
                                name.detail()))
                .orElse(id + " " + part.ofOne);
    }

    private Optional<Finding> finding(Part part, String id, Map<Integer, Double> effects, String subject) {
        List<Integer> days = effects.keySet().stream()
                .filter(day -> !isSlight(day, effects.getOrDefault(day, 0.0)))
                .toList();
        double left = days.stream()
                .mapToDouble(day -> Math.abs(gaps.gap(day) - effects.getOrDefault(day, 0.0)))
                .sum();
        return days.stream()
                .max(Comparator.comparingDouble(day -> Math.abs(effects.getOrDefault(day, 0.0))))
                .map(largest -> new Finding(
                        part.cause,
                        id,
                        days,
                        1 - left / gaps.size(days.stream().mapToInt(day -> day)),
                        1,
                        "%s. That shows on %s, and most on %s, where it gives %s of a gap of %s."
                                .formatted(
                                        subject,
                                        Numbers.count(days.size(), "day"),
                                        gaps.day(largest).date(),
                                        Numbers.gap(effects.getOrDefault(largest, 0.0)),
                                        Numbers.gap(gaps.gap(largest)))))
                .filter(finding -> finding.fit() > SLIGHT);
    }
}
