package dev.indexwright.run.reconcile;

import dev.indexwright.result.Reconciliation.Cause;
import dev.indexwright.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Weighs the clues to one break, or to one break and its reversal. */
final class EpisodeCauses {

    /** Of an episode's gaps, the least that a cause must explain to be named. */
    private static final double LEAST_FIT = 0.5;

    private static final double LEAST_STRENGTH = 0.15;
    private static final int MOST_NAMED = 3;

    private final SeriesGaps gaps;
    private final IntFunction<List<Clue>> clues;

    private record Seen(int day, Clue clue) {}

    /** The function gives a day's clues. */
    EpisodeCauses(SeriesGaps gaps, IntFunction<List<Clue>> clues) {
        this.gaps = gaps;
        this.clues = clues;
    }

    /** The likeliest first. A price that was carried or stale, and then catches up, is one cause. */
    List<Finding> of(SeriesGaps.Episode episode) {
        List<Finding> all = episode
                .days()
                .boxed()
                .filter(day -> gaps.day(day).isBreak())
                .flatMap(day -> clues.apply(day).stream().map(clue -> new Seen(day, clue)))
                .collect(Collectors.groupingBy(
                        seen -> (seen.clue().type() == Cause.Type.CARRIED
                                        ? Cause.Type.PRICE
                                        : seen.clue().type()) + " "
                                + seen.clue().id(),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(seen -> weigh(seen, episode))
                .filter(finding -> finding.fit() >= LEAST_FIT && finding.strength() >= LEAST_STRENGTH)
                .sorted(Comparator.comparingDouble(Finding::strength).reversed())
                .toList();
        return all.stream()
                .filter(finding -> !finding.id().isEmpty()
                        || all.stream()
                                .takeWhile(other -> !other.equals(finding))
                                .noneMatch(other -> other.type() == finding.type()))
                .limit(MOST_NAMED)
                .toList();
    }

    private Finding weigh(List<Seen> seen, SeriesGaps.Episode episode) {
        Seen strongest = Collections.max(
                seen, Comparator.comparingDouble(each -> each.clue().confidence() * explained(each)));
        Seen first = seen.get(0);
        Seen lead = first.clue().type() == Cause.Type.CARRIED && first.day() == episode.first()
                ? first
                : strongest.clue().type() == Cause.Type.PRICE && first.clue().type() == Cause.Type.PRICE
                        ? first
                        : strongest;
        double size = gaps.size(episode.days());
        double explained =
                seen.stream().collect(Collectors.toMap(Seen::day, this::explained, Math::max)).values().stream()
                        .mapToDouble(part -> part)
                        .sum();
        double fit = Math.min(1, (closesItself(lead) && episode.reverses() ? 2 : 1) * explained / size);
        boolean unsized = Double.isNaN(lead.clue().gap());
        // A cause of no known size is only a coincidence of dates, unless the gap is then undone.
        double confidence = strongest.clue().confidence() * (episode.reverses() ? 1 : unsized ? 0.5 : 0.85);
        String gap = "The gap on %s is %s".formatted(gaps.day(lead.day()).date(), Numbers.gap(gaps.gap(lead.day())))
                + (episode.reverses()
                        ? ", and "
                                + (lead.day() == episode.last()
                                        ? "undoes that of "
                                                + gaps.day(episode.first()).date()
                                        : "is undone by "
                                                + gaps.day(episode.last()).date())
                        : "");
        return new Finding(
                lead.clue().type(),
                lead.clue().id(),
                episode.days().boxed().toList(),
                fit,
                confidence,
                lead.clue().evidence() + ". " + gap + ".");
    }

    /** What a payment or a missing price opens, its arrival closes, and that day needs no clue of its own. */
    private static boolean closesItself(Seen lead) {
        return lead.clue().type() == Cause.Type.INCOME
                || lead.clue().type() == Cause.Type.EVENT
                || (lead.clue().type() == Cause.Type.CARRIED
                        && (Double.isNaN(lead.clue().gap()) || lead.clue().id().isEmpty()));
    }

    private double explained(Seen seen) {
        double gap = gaps.gap(seen.day());
        double left = Double.isNaN(seen.clue().gap())
                ? 0
                : Math.max(
                        0,
                        Math.abs(gap - seen.clue().gap()) - gaps.day(seen.day()).tolerance() / 2);
        return Math.max(0, Math.abs(gap) - left);
    }
}
