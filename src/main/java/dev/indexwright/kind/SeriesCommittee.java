package dev.indexwright.kind;

import dev.indexwright.committee.Committee;
import dev.indexwright.committee.Minute;
import dev.indexwright.committee.Ruling;
import dev.indexwright.methodology.Listing;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks the committee's decisions against a family whose decisions are about its input series. */
public final class SeriesCommittee {
    private SeriesCommittee() {}

    /** Only the components can be added or removed, and any series of levels that the methodology reads can be priced. */
    public static Committee read(Inputs inputs, List<String> components) {
        Definition definition = inputs.methodology();
        Problems problems = inputs.problems();
        List<String> priceable = Needs.of(definition.families()).levels();
        List<Minute> named = new ArrayList<>();
        for (Minute minute : inputs.decisions().get()) {
            CommitteeDecision decision = minute.decision();
            List<String> known = decision.action() == CommitteeDecision.Action.PRICE ? priceable : components;
            Optional<String> id =
                    known.stream().filter(decision.id()::equalsIgnoreCase).findFirst();
            Optional<Listing> index =
                    Listing.find(decision.index(), definition.family().listings());
            boolean rebalances = decision.action() == CommitteeDecision.Action.REBALANCE;
            named.add(minute.about(
                    index.filter(one -> rebalances).map(Listing::id).orElse(""), List.of(), id.orElse(decision.id())));
            if (!decision.id().isEmpty() && id.isEmpty()) {
                problems.error(
                        minute.location(),
                        "'" + decision.id() + "' is not a component of the index",
                        Suggestions.hint(decision.id(), known));
            }
            if (!decision.index().isEmpty() && index.isEmpty()) {
                problems.error(
                        minute.location(), "the methodology has no index '" + decision.index() + "' with components");
            }
            if (rebalances && !(definition.family() instanceof ScheduledFamily)) {
                problems.error(
                        minute.location(),
                        "the action 'rebalance' is for an index that selects securities, or a strategy");
            }
            double level = Numbers.decimal(decision.value());
            if (level < 0 || (level == 0 && decision.action() == CommitteeDecision.Action.PRICE)) {
                problems.error(
                        minute.location(), "a level must be above zero", "to write a component off, remove it at 0");
            }
        }
        Committee committee = new Committee(named);
        BusinessCalendar calendar = committee.amend(definition.family().calendar());
        committee.rulings(Ruling.Move.class).forEach(move -> move.isOnABusinessDay(calendar, problems));
        return committee;
    }
}
