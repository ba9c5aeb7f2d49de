package dev.indexwright.kind.bond;

import dev.indexwright.construction.selection.Workings;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.CapEffect;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Decision;
import dev.indexwright.result.KnownBond;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.schedule.RebalancingEvent;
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

/** Each index's last rebalancing in a timeline, reached by choosing at each earlier one and valuing none. */
final class Preview {
    private final RunContext run;
    private final Timeline timeline;
    private final Optional<BondState> resumed;

    /** Of the indices that were asked for, by position. */
    private final SortedMap<Integer, RebalancingEvent> shown = new TreeMap<>();

    private final RebalancingDates dates;
    private final List<CommitteeDecision> decisions = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();

    Preview(RunContext run, Timeline timeline, Optional<BondState> resumed) {
        this.resumed = resumed;
        this.run = run;
        this.timeline = timeline;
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

    private interface View {
        void of(List<Integer> indices, Chooser.Choice choice, Portfolio portfolio, Composer composer);
    }

    private void look(View view) {
        shown.values().forEach(event -> timeline.checkPricesReach(event.dates()));
        decisions.addAll(run.noteDecisions(
                dates.reference(), Collections.max(List.of(timeline.end(), run.accrualDate(dates.rebalance())))));
        Chooser chooser = new Chooser(run, timeline, resumed.map(BondState::roster));
        notices.addAll(chooser.notices());
        for (RebalancingEvent event : timeline.rebalancings().stream()
                .filter(any -> !any.day().isAfter(dates.rebalance()))
                .toList()) {
            Chooser.Choice choice = chooser.choose(event);
            List<Integer> indices = shown.keySet().stream()
                    .filter(index -> event.equals(shown.get(index)))
                    .toList();
            if (!indices.isEmpty()) {
                Portfolio portfolio = new Weigher(run).weigh(choice, indices);
                note(event.dates(), indices);
                view.of(
                        indices,
                        choice,
                        portfolio,
                        new Composer(
                                run,
                                choice,
                                portfolio.positions(),
                                timeline.pricesReach(event.day()) ? new Valuation(run, portfolio) : null));
            }
        }
    }

    private void note(RebalancingDates own, List<Integer> indices) {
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
        LocalDate lastRead = run.market().history().furthestAsked();
        if (!timeline.pricesReach(lastRead)) {
            notices.add("A rule reads prices up to " + lastRead
                    + ", and they end before that, so the choice of bonds may still change.");
        }
    }

    /** Of the indices that are rebalanced on the last such day. */
    ProForma proForma() {
        shown.values().removeIf(event -> !event.day().equals(dates.rebalance()));
        List<Composition> compositions = new ArrayList<>();
        List<KnownBond> known = new ArrayList<>();
        List<Decision> verdicts = new ArrayList<>();
        List<StoppedIndex> stopped = new ArrayList<>();
        look((indices, choice, portfolio, composer) -> {
            portfolio.baskets().forEach(basket -> compositions.add(composer.compose(basket)));
            known.addAll(known.isEmpty() ? composer.known() : List.of());
            indices.stream().flatMap(composer::decisions).forEach(verdicts::add);
            stopped.addAll(portfolio.stopped());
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

    BondExplanation explain(int bond) {
        SortedMap<Integer, BondExplanation.Membership> memberships = new TreeMap<>();
        look((indices, choice, portfolio, composer) ->
                indices.forEach(index -> memberships.put(index, membership(index, bond, choice, portfolio, composer))));
        BondRow row = run.data().bonds().rowOn(bond, dates.reference());
        return new BondExplanation(
                run.data().bonds().id(bond, timeline.end()),
                (row == null ? run.data().bonds().rows(bond).get(0) : row).name(),
                dates,
                row == null ? "" : row.location().toString(),
                List.copyOf(memberships.values()),
                decisions.stream()
                        .filter(decision ->
                                decision.id().isEmpty() || run.data().bonds().number(decision.id()) == bond)
                        .toList(),
                List.copyOf(notices));
    }

    private BondExplanation.Membership membership(
            int index, int bond, Chooser.Choice choice, Portfolio portfolio, Composer composer) {
        boolean included = choice.members().get(index).get(bond);
        boolean wasMember = choice.held().get(index).get(bond);
        List<RuleTrace> rules =
                choice.selection().isKnown(bond) ? choice.selection().trace(index, bond) : List.of();
        Workings workings = new Workings(choice.selection());
        Optional<Basket> basket = portfolio.basket(index).filter(any -> included);
        int member = choice.members().get(index).get(0, bond).cardinality();
        String summary = included
                ? (wasMember ? "stays in" : "is added") + ": " + composer.grounds(index, bond) + stop(index, portfolio)
                : (wasMember ? "is deleted" : "stays out")
                        + composer.refusals(index, bond, Decision.Outcome.EXCLUDED)
                                .findFirst()
                                .map(why -> " by rule " + why.rule() + ": " + why.detail())
                                .orElseThrow();
        return new BondExplanation.Membership(
                run.indexId(index),
                choice.edition().indices().get(index).name(),
                included,
                wasMember,
                summary,
                rules,
                basket.map(held -> composer.constituents(held).get(member)).orElse(null),
                basket.map(held -> capping(choice.dates(), held, member)).orElse(List.of()),
                choice.selection().isKnown(bond) ? workings.measures(index, bond) : List.of(),
                basket.flatMap(held -> workings.weight(
                                index,
                                bond,
                                held.marketWeights(
                                                held.positions()::referenceValue,
                                                run.market(),
                                                choice.dates().pricing())[member]))
                        .orElse(null));
    }

    private String stop(int index, Portfolio portfolio) {
        return portfolio.stopped().stream()
                .filter(stop -> stop.index().equals(run.indexId(index)))
                .map(stop -> ", but the index stops, because " + stop.reason())
                .findFirst()
                .orElse("");
    }

    private List<CapEffect> capping(RebalancingDates own, Basket basket, int member) {
        CappingValues values = new CappingValues(run, own, basket);
        return basket.caps().stream()
                .map(cap -> cap.effectOn(member, values.uncapped(), values.weights()))
                .toList();
    }
}
