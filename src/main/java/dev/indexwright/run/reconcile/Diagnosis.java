package dev.indexwright.run.reconcile;

import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.Reconciliation.Cause;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the causes of one series' gaps in order. Each day goes to the first kind of cause that plainly explains it. */
final class Diagnosis {

    /** A cause with this much strength leaves its days to no other. */
    private static final double CONVINCING = 0.45;

    private static final int MOST_CAUSES = 50;

    private final SeriesGaps gaps;
    private final SpanCauses spans;
    private final List<SeriesGaps.Episode> episodes;
    private final List<Finding> findings = new ArrayList<>();
    private final BitSet explained = new BitSet();

    /** The known findings are those that the official constituents have given. */
    Diagnosis(
            SeriesGaps gaps,
            List<Finding> known,
            DayClues clues,
            IntFunction<List<Clue>> events,
            List<LevelSeries> ours) {
        this.gaps = gaps;
        this.spans = new SpanCauses(gaps);
        this.episodes = gaps.episodes();
        spans.otherSeries(ours).ifPresent(this::claim);
        openRuns().forEach(run -> spans.shift(run).ifPresent(this::claim));
        known.stream()
                .filter(finding -> finding.days().stream().anyMatch(this::isOpen))
                .toList()
                .forEach(this::claim);
        findByEpisode(
                new EpisodeCauses(
                        gaps,
                        day -> Stream.concat(clues.on(day).stream(), events.apply(day).stream())
                                .toList()),
                clues);
        findDrifts();
        openRuns()
                .forEach(run -> claim(spans.rebalancing(run, clues)
                        .orElseGet(() -> spans.unknown(
                                run,
                                episodes.stream()
                                        .anyMatch(episode -> episode.reverses()
                                                && episode.first() == run.get(0)
                                                && episode.last() == run.get(run.size() - 1))))));
    }

    private boolean isOpen(int day) {
        return !explained.get(day);
    }

    private List<List<Integer>> openRuns() {
        return spans.runs(this::isOpen);
    }

    private void claim(Finding finding) {
        findings.add(finding);
        if (finding.strength() >= CONVINCING || finding.type() == Cause.Type.UNKNOWN) {
            finding.days().forEach(explained::set);
        }
    }

    /** In a long run that a rebalancing explains, some single day will always have a clue by chance. Only one that stands out counts. */
    private void findByEpisode(EpisodeCauses causes, DayClues clues) {
        Map<Integer, Double> usual = new HashMap<>();
        Map<SeriesGaps.Episode, List<Finding>> found = new LinkedHashMap<>();
        episodes.stream()
                .filter(episode -> 2 * gaps.size(episode.days().filter(this::isOpen)) > gaps.size(episode.days()))
                .forEach(episode -> found.put(episode, causes.of(episode)));
        for (List<Integer> run : openRuns()) {
            double clear = found.values().stream()
                    .flatMap(some -> some.stream().limit(1))
                    .filter(finding -> finding.strength() >= CONVINCING
                            && Collections.binarySearch(run, finding.days().get(0)) >= 0)
                    .mapToDouble(finding -> gaps.size(finding.days().stream().mapToInt(day -> day)))
                    .sum();
            if (2 * clear < gaps.size(run.stream().mapToInt(day -> day))
                    && (spans.rebalancing(run, clues).isPresent()
                            || spans.drift(run).isPresent())) {
                double median = PeerMoves.median(
                        run.stream().mapToDouble(day -> Math.abs(gaps.gap(day))).toArray());
                run.forEach(day -> usual.put(day, median));
            }
        }
        found.forEach((episode, some) -> some.stream()
                .filter(any ->
                        episode.days().anyMatch(day -> Math.abs(gaps.gap(day)) > 10 * usual.getOrDefault(day, 0.0)))
                .forEach(this::claim));
    }

    /** Over all the days that are left; failing that, in each run of breaks, and in each stretch between them. */
    private void findDrifts() {
        List<Integer> open = IntStream.range(0, gaps.days().size())
                .filter(this::isOpen)
                .boxed()
                .toList();
        Optional<Finding> whole = spans.drift(open);
        whole.ifPresent(this::claim);
        if (whole.isPresent()) {
            return;
        }
        openRuns()
                .forEach(run -> spans.drift(open.stream()
                                .filter(day -> day >= run.get(0) && day <= run.get(run.size() - 1))
                                .toList())
                        .ifPresent(this::claim));
        List<Integer> quiet = new ArrayList<>();
        for (int day = 0; day <= gaps.days().size(); day++) {
            if (day < gaps.days().size() && !gaps.day(day).isBreak() && isOpen(day)) {
                quiet.add(day);
            } else {
                List<Integer> stretch = List.copyOf(quiet);
                if (spans.buildsUp(stretch)) {
                    claim(spans.drift(stretch).orElseGet(() -> spans.unknown(stretch, false)));
                }
                quiet.clear();
            }
        }
    }

    /** The likeliest first. None if the series agree. */
    List<Reconciliation.Cause> causes() {
        double all = findings.stream()
                        .flatMap(finding -> finding.days().stream())
                        .distinct()
                        .mapToDouble(day -> gaps.day(day).isBreak() ? Math.abs(gaps.gap(day)) : 0)
                        .sum()
                + findings.stream()
                        .filter(this::isBelowTolerance)
                        .mapToDouble(finding -> Math.abs(spans.sum(finding.days())))
                        .sum();
        return findings.stream()
                .map(finding -> new Reconciliation.Cause(
                        finding.type(),
                        finding.id(),
                        gaps.day(finding.days().get(0)).date(),
                        gaps.day(finding.days().get(finding.days().size() - 1)).date(),
                        Math.min(1, finding.fit() * size(finding) / all),
                        finding.confidence(),
                        finding.evidence()))
                .sorted(Comparator.comparingDouble((Reconciliation.Cause cause) -> cause.share() * cause.confidence())
                        .reversed())
                .limit(MOST_CAUSES)
                .toList();
    }

    private boolean isBelowTolerance(Finding finding) {
        return finding.days().stream().noneMatch(day -> gaps.day(day).isBreak());
    }

    private double size(Finding finding) {
        return Math.max(
                Math.abs(spans.sum(finding.days())),
                gaps.size(finding.days().stream()
                        .mapToInt(day -> day)
                        .filter(day -> gaps.day(day).isBreak())));
    }

    List<Reconciliation.Break> breaks() {
        Map<Integer, Finding> best = new HashMap<>();
        findings.forEach(finding -> finding.days()
                .forEach(day ->
                        best.merge(day, finding, (one, other) -> other.strength() > one.strength() ? other : one)));
        return episodes.stream()
                .flatMap(episode -> episode.days()
                        .filter(day -> gaps.day(day).isBreak())
                        .mapToObj(day -> {
                            Optional<Finding> cause = Optional.ofNullable(best.get(day));
                            return new Reconciliation.Break(
                                    gaps.day(day).date(),
                                    gaps.gap(day),
                                    day < episode.last()
                                            ? gaps.day(episode.last()).date()
                                            : null,
                                    episode.reverses() && day == episode.last()
                                            ? gaps.day(episode.first()).date()
                                            : null,
                                    cause.map(Finding::type).orElse(Cause.Type.UNKNOWN),
                                    cause.map(Finding::id).orElse(""));
                        }))
                .toList();
    }
}
