package dev.indexwright.run.compare;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.Absence;
import dev.indexwright.kind.Definition;
import dev.indexwright.methodology.Listing;
import dev.indexwright.result.Comparison;
import dev.indexwright.result.Decision;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Statistics;
import dev.indexwright.result.WeightChange;
import dev.indexwright.run.Calculation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Compares two calculations. Indices are paired by id or ticker; if that pairs none, the first with the first. */
public final class Comparer {

    private static final double NOISE = 1e-12;

    private final Definition before;
    private final Definition after;
    private final Consumer<WeightChange> weights;

    /** The earlier methodology's id for each of the later one's indices that it has. */
    private final Map<String, String> pairs = new LinkedHashMap<>();

    private final List<Comparison.Rebalancing> rebalancings = new ArrayList<>();
    private final List<Unexplained> moves = new ArrayList<>();
    private final Map<Absence, Decision> areOut = new HashMap<>();

    private record Unexplained(Absence absence, WeightChange change, boolean enters) {}

    /** Every weight that differs is passed on as it is found, for there can be millions. */
    public Comparer(Definition before, Definition after, Consumer<WeightChange> weights) {
        this.before = before;
        this.after = after;
        this.weights = weights;
        for (Listing index : after.listings()) {
            index.handles()
                    .flatMap(handle -> before.listings().stream().filter(old -> old.answersTo(handle)))
                    .findFirst()
                    .ifPresent(old -> pairs.put(index.id(), old.id()));
        }
        if (pairs.isEmpty()) {
            pairs.put(after.listings().get(0).id(), before.listings().get(0).id());
        }
    }

    public Comparison compare(Calculation first, Calculation second, KeptRuns runs, RunListener listener) {
        Side earlier = runs.of(first, listener);
        Side later = runs.of(second, listener, holdings -> new Leavers(earlier.holdings(), holdings, pairs, areOut));
        Holdings was = earlier.holdings();
        Holdings now = later.holdings();
        RunResult old = earlier.result();
        RunResult changed = later.result();
        now.all()
                .forEach((key, held) -> was.counterpart(pairs.getOrDefault(key.index(), ""), now, key)
                        .ifPresent(oldKey -> {
                            Holdings.Held oldHeld = requireNonNull(was.all().get(oldKey));
                            rebalancings.add(new Comparison.Rebalancing(
                                    statistics(old, oldKey, oldHeld),
                                    statistics(changed, key, held),
                                    merge(oldKey, oldHeld, key, held)));
                        }));
        return new Comparison(
                RuleChanges.between(before, after),
                SeriesPairs.of(old, changed, pairs),
                List.copyOf(rebalancings),
                explained(first, second),
                notices(old, changed),
                old,
                changed);
    }

    private static Statistics statistics(RunResult result, Holdings.Key key, Holdings.Held held) {
        return result.statistics().stream()
                .filter(row ->
                        row.index().equals(key.index()) && row.rebalanceDate().equals(held.date()))
                .findFirst()
                .orElseThrow();
    }

    /** Walks both lists of bonds together, and returns the weight that moves. */
    private double merge(Holdings.Key oldKey, Holdings.Held was, Holdings.Key key, Holdings.Held now) {
        double bought = 0;
        double sold = 0;
        int i = 0;
        int j = 0;
        while (i < was.ids().length || j < now.ids().length) {
            int order = i == was.ids().length
                    ? 1
                    : j == now.ids().length
                            ? -1
                            : was.ids()[i].equals(now.ids()[j]) ? 0 : was.ids()[i].compareTo(now.ids()[j]);
            String id = order <= 0 ? was.ids()[i] : now.ids()[j];
            WeightChange change = new WeightChange(
                    now.date(),
                    key.index(),
                    id,
                    order <= 0 ? was.weights()[i++] : 0,
                    order >= 0 ? now.weights()[j++] : 0);
            if (order != 0) {
                Absence absence = order > 0
                        ? new Absence(was.date(), oldKey.index(), id)
                        : new Absence(now.date(), key.index(), id);
                moves.add(new Unexplained(absence, change, order > 0));
            }
            if (Math.abs(change.after() - change.before()) > NOISE) {
                bought += Math.max(0, change.after() - change.before());
                sold += Math.max(0, change.before() - change.after());
                weights.accept(change);
            }
        }
        // They differ only if one side holds nothing.
        return Math.max(bought, sold);
    }

    private List<Comparison.Move> explained(Calculation first, Calculation second) {
        Map<Absence, Decision> wereOut = reasons(first, Unexplained::enters);
        areOut.putAll(reasons(second, move -> !move.enters() && !areOut.containsKey(move.absence())));
        // A bond that the two sides hold under different ids has no reason to be out.
        return moves.stream()
                .filter(move -> Optional.ofNullable((move.enters() ? wereOut : areOut).get(move.absence()))
                        .filter(why -> why.outcome() == Decision.Outcome.EXCLUDED)
                        .isPresent())
                .map(move -> {
                    Decision why = requireNonNull((move.enters() ? wereOut : areOut).get(move.absence()));
                    WeightChange change = move.change();
                    return new Comparison.Move(
                            change.rebalanceDate(),
                            change.index(),
                            change.id(),
                            move.enters(),
                            why.rule(),
                            why.detail(),
                            change.before() + change.after());
                })
                .toList();
    }

    private Map<Absence, Decision> reasons(Calculation calculation, Predicate<Unexplained> wanted) {
        List<Absence> asked =
                moves.stream().filter(wanted).map(Unexplained::absence).toList();
        return asked.isEmpty() ? Map.of() : calculation.rebalancer().reasons(calculation.scope(), asked);
    }

    private List<String> notices(RunResult old, RunResult changed) {
        Stream<String> unpaired = Stream.concat(
                before.listings().stream()
                        .map(Listing::id)
                        .filter(id -> !pairs.containsValue(id))
                        .map(id -> "Index " + id + " is dropped."),
                after.listings().stream()
                        .map(Listing::id)
                        .filter(id -> !pairs.containsKey(id))
                        .map(id -> "Index " + id + " is new."));
        long shared = Stream.of(
                        old.statistics().stream().filter(row -> pairs.containsValue(row.index())),
                        changed.statistics().stream().filter(row -> pairs.containsKey(row.index())))
                .mapToLong(Stream::count)
                .max()
                .orElse(0);
        return Stream.of(
                        old.stopped().stream().map(stop -> "Before the change: " + stop),
                        changed.stopped().stream().map(stop -> "After the change: " + stop),
                        unpaired,
                        SeriesPairs.unshared(old, changed, pairs),
                        Stream.of(
                                        "Members and weights are compared only in the months in which both methodologies rebalance, and where a month has several rebalancings, only on the days that both have.")
                                .filter(notice -> rebalancings.size() < shared),
                        old.notices().stream()
                                .map(notice ->
                                        changed.notices().contains(notice) ? notice : "Before the change: " + notice),
                        changed.notices().stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
    }
}
