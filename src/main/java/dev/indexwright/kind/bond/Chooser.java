package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.committee.Ruling;
import dev.indexwright.condition.Term;
import dev.indexwright.construction.selection.Membership;
import dev.indexwright.construction.selection.Selection;
import dev.indexwright.construction.selection.SelectionDay;
import dev.indexwright.construction.selection.Selector;
import dev.indexwright.field.Field;
import dev.indexwright.field.Rating;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.Member;
import dev.indexwright.methodology.Edition;
import dev.indexwright.problem.InputException;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.Universe;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a family's membership from one rebalancing to the next. It depends on the rules alone, never on weights. */
final class Chooser {

    private final RunContext run;
    private final Timeline timeline;
    private final Selector selector;
    private final Map<List<Field>, Universe> universes = new HashMap<>();
    private Membership members;
    private @Nullable List<BitSet> held;

    /**
     * The bonds of one rebalancing.
     *
     * @param selection a view that holds until the next rebalancing is chosen
     * @param held what each index had before, by index position
     * @param members what it has now; none for an index that has not started
     */
    record Choice(
            RebalancingDates dates,
            Edition edition,
            Selection selection,
            List<BitSet> held,
            List<BitSet> members,
            List<Ruling> standing) {
        BondRow row(int bond) {
            return (BondRow) selection.row(bond);
        }

        IntFunction<@Nullable Rating> lowestRatings() {
            IntToDoubleFunction quality = selection.values(new Term.Supplied(BondNames.LOWEST_RATING));
            return bond ->
                    Double.isNaN(quality.applyAsDouble(bond)) ? null : new Rating((int) quality.applyAsDouble(bond));
        }
    }

    Chooser(RunContext run, Timeline timeline, Optional<BondState> resumed) {
        this.run = run;
        this.timeline = timeline;
        this.selector = new Selector(run.family().calendar());
        List<BitSet> before = resumed.map(state -> state.members().stream()
                        .map(index -> index.ids().stream()
                                .mapToInt(run.data().bonds()::number)
                                .collect(BitSet::new, BitSet::set, BitSet::or))
                        .toList())
                .orElse(null);
        this.held = before;
        this.members = Membership.of(
                run.family().editions().latest(),
                index -> before == null ? listedMembers(index, true) : before.get(index));
    }

    private BitSet listedMembers(int index, boolean unnamedToo) {
        BitSet listed = new BitSet();
        Map<String, Boolean> applies = new HashMap<>(Map.of("", unnamedToo));
        for (Member member : run.data().members().orElse(List.of())) {
            if (applies.computeIfAbsent(member.index(), name -> run.family().position(name) == index)) {
                listed.set(member.bond());
            }
        }
        return listed;
    }

    /** The timeline's notices, and how the first members were found. */
    List<String> notices() {
        List<String> notices = new ArrayList<>(timeline.notices());
        if (run.data().members().isEmpty()) {
            notices.add("There is no members table, so every bond is a new addition on "
                    + timeline.rebalancings().get(0).rebalance() + ".");
        }
        return notices;
    }

    Choice choose(RebalancingDates dates) {
        Edition edition = run.edition(dates);
        List<Ruling> standing = run.committee().standingOn(run.accrualDate(dates.rebalance()));
        Universe universe = universes.computeIfAbsent(
                run.settings(dates).effectiveMaturity(),
                repaymentDates -> new BondUniverse(run.data(), repaymentDates));
        Selection selection = selector.select(
                edition,
                universe,
                new SelectionDay(
                        dates, run.accrualDate(dates.rebalance()), run.market().atReference(dates), members, standing));
        List<BitSet> chosen = IntStream.range(0, edition.indices().size())
                .mapToObj(index -> timeline.isRunning(index, dates) ? selection.members(index) : new BitSet())
                .toList();
        for (int index = 0; index < chosen.size(); index++) {
            if (!timeline.hasPricesOn(dates.reference())
                    && timeline.isRunning(index, dates)
                    && chosen.get(index).isEmpty()
                    && selection.hasBondsThatLackOnlyPrices(index)) {
                throw new InputException(
                        run.data().prices().location(),
                        "there are no prices at all on %s, the reference date of the rebalancing of %s, so index %s would be empty"
                                .formatted(dates.reference(), dates.rebalance(), run.indexId(index)),
                        "add that day's prices or, if the market was closed, add the day to the calendar");
            }
        }
        Choice choice = new Choice(
                dates, edition, selection, held == null ? heldAtFirst(edition, selection) : held, chosen, standing);
        members = Membership.of(edition, chosen::get);
        held = chosen;
        return choice;
    }

    /**
     * A members table without an index column does not say which sub-indices a bond was in. It is taken to have been in
     * those whose own rules it meets, or else every New York bond would show as a deletion from the California index.
     */
    private List<BitSet> heldAtFirst(Edition edition, Selection selection) {
        List<BitSet> first = new ArrayList<>();
        boolean oneParentOfAll = edition.indices().stream()
                        .filter(index -> index.parent().isEmpty())
                        .count()
                == 1;
        Membership named = Membership.of(edition, index -> listedMembers(index, false));
        for (int index = 0; index < edition.indices().size(); index++) {
            int parent = edition.parentOf(index);
            BitSet bonds = listedMembers(index, true);
            if (parent >= 0) {
                bonds.and(first.get(parent));
            }
            if (parent >= 0 || !oneParentOfAll) {
                bonds.and(selection.meetingOwnRules(index));
            }
            bonds.or(named.of(index));
            first.add(bonds);
        }
        return first;
    }

    /** Chooses for every rebalancing, and returns the last. */
    Choice chooseAll() {
        Choice choice = null;
        for (RebalancingDates dates : timeline.rebalancings()) {
            choice = choose(dates);
        }
        return requireNonNull(choice);
    }
}
