package dev.indexwright.kind.bond;

import dev.indexwright.committee.Ruling;
import dev.indexwright.construction.selection.Roster;
import dev.indexwright.construction.selection.Selection;
import dev.indexwright.field.Field;
import dev.indexwright.field.Rating;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.holding.DataChecks;
import dev.indexwright.holding.Timeline;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.Bonds;
import dev.indexwright.methodology.Edition;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.securities.LastPrices;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.Universe;
import dev.indexwright.universe.ValuationDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each rebalancing the bonds and prices that it chooses from. */
final class Chooser {
    private final RunContext run;
    private final Timeline timeline;
    private final Roster roster;
    private final Map<List<Field>, Universe> universes = new HashMap<>();

    /** By schedule, so that each moves only forward. */
    private final Map<Integer, LastPrices> atReference = new HashMap<>();

    private final Map<Integer, LastPrices> atPricing = new HashMap<>();

    /**
     * The bonds of one rebalancing.
     *
     * @param selection a view that holds until the next rebalancing is chosen, as do the prices
     * @param held what each index had before, by index position
     * @param members what it has now; none for an index that has not started
     */
    record Choice(
            RebalancingDates dates,
            Selection selection,
            List<BitSet> held,
            List<BitSet> members,
            List<Ruling> standing,
            PricingDay prices) {
        Roster.Choice chosen() {
            return new Roster.Choice(selection, held, members);
        }

        BondRow row(int bond) {
            return (BondRow) selection.row(bond);
        }

        /** Of a formula whose value is a rating. */
        IntFunction<@Nullable Rating> ratings(Formula formula) {
            Values quality = selection.asRulesSee(Edition.FAMILY).of(formula);
            return bond -> quality.isEmpty(bond) ? null : new Rating((int) quality.at(bond));
        }
    }

    Chooser(RunContext run, Timeline timeline, Optional<Roster.State> resumed) {
        this.run = run;
        this.timeline = timeline;
        this.roster = run.roster(resumed);
    }

    /** The timeline's notices, and how the first members were found. */
    List<String> notices() {
        List<String> notices = new ArrayList<>(timeline.notices());
        if (run.data().members().isEmpty()) {
            notices.add("There is no members table, so every bond is a new addition on "
                    + timeline.rebalancings().get(0).day() + ".");
        }
        return notices;
    }

    /** As it stands before the next rebalancing is chosen. */
    Supplier<Roster.State> state() {
        return roster.state();
    }

    Choice choose(RebalancingEvent event) {
        RebalancingDates dates = event.dates();
        List<Ruling> standing = run.committee().standingOn(run.decisionsThrough(dates.rebalance()));
        Universe universe = universes.computeIfAbsent(
                run.settings(dates).effectiveMaturity(), repaymentDates -> new BondUniverse(run, repaymentDates));
        LastPrices reference = cursor(atReference, event, dates.reference());
        run.market().forgetBefore(Collections.min(List.of(dates.reference(), dates.pricing())));
        PricingDay pricing = pricing(event, reference, dates.pricing());
        boolean atClose = run.settings(dates).cappingPrices() == BondSettings.CappingPrices.REBALANCE_DATE;
        List<Integer> running = timeline.running(event);
        Roster.Choice chosen = roster.choose(
                event,
                running,
                new Roster.Market(
                        universe,
                        reference,
                        () -> {
                            PricingDay day = atClose ? pricing(event, reference, dates.rebalance()) : pricing;
                            return new ValuationDay(dates, day.day(), day);
                        },
                        standing));
        DataChecks.requirePrices(run, timeline, chosen, running);
        return new Choice(dates, chosen.selection(), chosen.held(), chosen.members(), standing, pricing);
    }

    /** The portfolio of a rebalancing that an earlier run made, and that kept no cash. The roster must stand as that left it. */
    Portfolio restore(RebalancingEvent event, BondState state, List<BondState.Factors> baskets) {
        RebalancingDates dates = event.dates();
        Bonds bonds = run.data().bonds();
        BitSet held = new BitSet();
        baskets.forEach(basket -> held.or(roster.members(basket.index())));
        BitSet heldBefore = bonds.numbers(state.members().stream().flatMap(index -> index.ids().stream()));
        PricingDay prices = pricing(event, cursor(atReference, event, dates.reference()), dates.pricing());
        Positions positions = new Positions(run, dates, prices, held, heldBefore);
        return new Portfolio(
                dates,
                run.settings(dates),
                positions,
                baskets.stream()
                        .map(stored -> {
                            Basket basket = new Basket(
                                    stored.index(),
                                    positions,
                                    roster.members(stored.index()).stream()
                                            .map(positions::slotOf)
                                            .toArray(),
                                    List.of());
                            return stored.awf().isEmpty()
                                    ? basket
                                    : basket.with(stored.awf().stream()
                                            .mapToDouble(factor -> factor)
                                            .toArray());
                        })
                        .toList(),
                List.of());
    }

    private PricingDay pricing(RebalancingEvent event, LastPrices reference, LocalDate day) {
        LocalDate referenceDay = event.dates().reference();
        return new PricingDay(
                day, day.equals(referenceDay) ? reference : cursor(atPricing, event, day), referenceDay, reference);
    }

    private LastPrices cursor(Map<Integer, LastPrices> cursors, RebalancingEvent event, LocalDate day) {
        LastPrices cursor =
                cursors.computeIfAbsent(event.track(), track -> run.market().newCursor());
        cursor.moveTo(day);
        return cursor;
    }
}
