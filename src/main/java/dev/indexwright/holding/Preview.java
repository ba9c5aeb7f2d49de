package dev.indexwright.holding;

import dev.indexwright.problem.InputException;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Decision;
import dev.indexwright.result.KnownBond;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.securities.ListedRow;
import dev.indexwright.securities.Securities;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Each index's last rebalancing in a timeline, reached by choosing at each earlier one and valuing none. */
public final class Preview {
    /** One rebalancing, weighted for some of its indices. It holds until the next is chosen. */
    public interface Weighted {
        Decisions decisions();

        List<StoppedIndex> stopped();

        List<Composition> compositions();

        /** All that were known on the reference date. */
        List<KnownBond> known();

        /** Of a member; empty if its index could not be weighted. */
        Optional<Decisions.Place> place(int index, int security);

        /** The latest day whose prices any rule has asked for. */
        LocalDate furthestPriceRead();
    }

    /** How a kind goes through its rebalancings. */
    public interface Walk {
        /** It gives each to the function, and weights it for the indices that the function returns, if any. */
        void through(
                LocalDate last,
                Function<RebalancingEvent, List<Integer>> indices,
                BiConsumer<RebalancingEvent, Weighted> view);
    }

    private final HoldingRun run;
    private final Timeline timeline;
    private final Walk walk;

    /** Of the indices that were asked for, by position. */
    private final SortedMap<Integer, RebalancingEvent> shown = new TreeMap<>();

    private final RebalancingDates dates;
    private final List<CommitteeDecision> decisions = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();

    /** The notices are those of the whole timeline. */
    public Preview(HoldingRun run, Timeline timeline, List<String> notices, Walk walk) {
        this.run = run;
        this.timeline = timeline;
        this.walk = walk;
        this.notices.addAll(notices);
        List<RebalancingEvent> all = timeline.rebalancings();
        all.forEach(event -> timeline.running(event).stream()
                .filter(run.wanted()::contains)
                .forEach(index -> shown.put(index, event)));
        this.dates = shown.values().stream()
                .max(Comparator.comparing(RebalancingEvent::day))
                .orElseThrow(() -> new InputException("no index that was asked for has started by "
                        + all.get(all.size() - 1).day()))
                .dates();
    }

    private List<Integer> shownAt(RebalancingEvent event) {
        return shown.keySet().stream()
                .filter(index -> event.equals(shown.get(index)))
                .toList();
    }

    private void look(BiConsumer<List<Integer>, Weighted> view) {
        shown.values().forEach(event -> timeline.checkPricesReach(event.dates()));
        decisions.addAll(run.warnings()
                .note(run.committee()
                        .between(
                                dates.reference(),
                                Collections.max(List.of(timeline.end(), run.decisionsThrough(dates.rebalance()))))));
        walk.through(dates.rebalance(), this::shownAt, (event, weighted) -> {
            note(event.dates(), shownAt(event), weighted.furthestPriceRead());
            view.accept(shownAt(event), weighted);
        });
    }

    private void note(RebalancingDates own, List<Integer> indices, LocalDate lastRead) {
        if (!own.equals(dates)) {
            indices.forEach(index -> notices.add("Index %s is shown at its own rebalancing of %s, with the data of %s."
                    .formatted(run.indexId(index), own.rebalance(), own.reference())));
        }
        if (!timeline.pricesReach(own.pricing())) {
            notices.add(
                    "The prices end before the pricing date, " + own.pricing() + ", so the weights will still change.");
        } else if (!timeline.pricesReach(own.rebalance())) {
            notices.add("The prices end before " + own.rebalance() + ", so only reference weights are known.");
        }
        if (!timeline.pricesReach(lastRead)) {
            notices.add("A rule reads prices up to " + lastRead + ", and they end before that, so the choice of "
                    + run.securities().noun() + "s may still change.");
        }
    }

    /** Of the indices that are rebalanced on the last such day. */
    public ProForma proForma() {
        shown.values().removeIf(event -> !event.day().equals(dates.rebalance()));
        List<Composition> compositions = new ArrayList<>();
        List<KnownBond> known = new ArrayList<>();
        List<Decision> verdicts = new ArrayList<>();
        List<StoppedIndex> stopped = new ArrayList<>();
        look((indices, weighted) -> {
            compositions.addAll(weighted.compositions());
            known.addAll(known.isEmpty() ? weighted.known() : List.of());
            indices.forEach(index -> weighted.decisions().all(index, verdicts::add));
            stopped.addAll(weighted.stopped());
        });
        return new ProForma(
                dates,
                List.copyOf(compositions),
                List.copyOf(known),
                Collections.unmodifiableList(verdicts),
                run.warnings().summaries(),
                List.copyOf(notices),
                List.copyOf(stopped));
    }

    public BondExplanation explain(int security) {
        SortedMap<Integer, BondExplanation.Membership> memberships = new TreeMap<>();
        look((indices, weighted) -> indices.forEach(index -> memberships.put(
                index,
                weighted.decisions()
                        .membership(
                                index,
                                security,
                                weighted.decisions()
                                                .choice()
                                                .members()
                                                .get(index)
                                                .get(security)
                                        ? weighted.place(index, security)
                                        : Optional.empty(),
                                weighted.stopped()))));
        Securities<?> securities = run.securities();
        ListedRow row = securities.rowOn(security, dates.reference());
        return new BondExplanation(
                securities.id(security, timeline.end()),
                securities.nearestRow(security, dates.reference()).name(),
                dates,
                row == null ? "" : row.location().toString(),
                List.copyOf(memberships.values()),
                decisions.stream()
                        .filter(decision -> decision.id().isEmpty() || securities.number(decision.id()) == security)
                        .toList(),
                List.copyOf(notices));
    }
}
