package dev.indexwright.kind.bond;

import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.CapEffect;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.Decision;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The last rebalancing of a timeline, reached by choosing at each earlier one and valuing none. */
final class Preview {

    private final RunContext run;
    private final Timeline timeline;
    private final RebalancingDates dates;
    private final List<Integer> indices;
    private final List<CommitteeDecision> decisions = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    private final Optional<BondState> resumed;

    Preview(RunContext run, Timeline timeline, Optional<BondState> resumed) {
        this.resumed = resumed;
        this.run = run;
        this.timeline = timeline;
        this.dates = timeline.last();
        this.indices = run.wanted().stream()
                .filter(index -> timeline.isRunning(index, dates))
                .toList();
        if (indices.isEmpty()) {
            throw new InputException("no index that was asked for has started by " + dates.rebalance());
        }
    }

    private interface View<T> {
        T of(Chooser.Choice choice, Portfolio portfolio, Composer composer);
    }

    private <T> T look(View<T> view) {
        decisions.addAll(run.noteDecisions(
                dates.reference(), Collections.max(List.of(timeline.end(), run.accrualDate(dates.rebalance())))));
        Chooser chooser = new Chooser(run, timeline, resumed);
        Chooser.Choice choice = chooser.chooseAll();
        Portfolio portfolio = new Weigher(run).weigh(choice, indices);
        notices.addAll(chooser.notices());
        boolean priced = timeline.pricesReach(dates.rebalance());
        if (!priced) {
            notices.add("The prices end before " + dates.rebalance() + ", so only reference weights are known.");
        }
        LocalDate lastRead = run.market().atReference(dates).furthestAsked();
        if (!timeline.pricesReach(lastRead)) {
            notices.add("A rule reads prices up to " + lastRead
                    + ", and they end before that, so the choice of bonds may still change.");
        }
        return view.of(
                choice,
                portfolio,
                new Composer(run, choice, portfolio.positions(), priced ? new Valuation(run, portfolio) : null));
    }

    ProForma proForma() {
        return look((choice, portfolio, composer) -> new ProForma(
                dates,
                portfolio.baskets().stream().map(composer::compose).toList(),
                composer.known(),
                indices.stream().flatMap(composer::decisions).toList(),
                run.warnings().summaries(),
                List.copyOf(notices),
                portfolio.stopped()));
    }

    BondExplanation explain(int bond) {
        return look((choice, portfolio, composer) -> {
            BondRow row = run.data().bonds().rowOn(bond, dates.reference());
            return new BondExplanation(
                    run.data().bonds().id(bond, timeline.end()),
                    (row == null ? run.data().bonds().rows(bond).get(0) : row).name(),
                    dates,
                    row == null ? "" : row.location().toString(),
                    indices.stream()
                            .map(index -> membership(index, bond, choice, portfolio, composer))
                            .toList(),
                    decisions.stream()
                            .filter(decision -> decision.id().isEmpty()
                                    || run.data().bonds().number(decision.id()) == bond)
                            .toList(),
                    List.copyOf(notices));
        });
    }

    private BondExplanation.Membership membership(
            int index, int bond, Chooser.Choice choice, Portfolio portfolio, Composer composer) {
        boolean included = choice.members().get(index).get(bond);
        boolean wasMember = choice.held().get(index).get(bond);
        List<RuleTrace> rules =
                choice.selection().isKnown(bond) ? choice.selection().trace(index, bond) : List.of();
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
                basket.map(held -> capping(held, member)).orElse(List.of()));
    }

    private String stop(int index, Portfolio portfolio) {
        return portfolio.stopped().stream()
                .filter(stop -> stop.index().equals(run.indexId(index)))
                .map(stop -> ", but the index stops, because " + stop.reason())
                .findFirst()
                .orElse("");
    }

    private List<CapEffect> capping(Basket basket, int member) {
        CappingValues values = new CappingValues(run, dates, basket);
        return basket.caps().stream()
                .map(cap -> cap.effectOn(member, values.uncapped(), values.weights()))
                .toList();
    }
}
