package dev.indexwright.construction.selection;

import dev.indexwright.committee.Ruling;
import dev.indexwright.construction.measure.Memory;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.schedule.Timetable;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.Member;
import dev.indexwright.universe.PriceHistory;
import dev.indexwright.universe.SecurityTable;
import dev.indexwright.universe.Universe;
import dev.indexwright.universe.ValuationDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes a family's membership, and its memory, from one rebalancing to the next. It depends on the rules alone, never on weights. */
public final class Roster {
    /** What a kind gives a rebalancing to choose from. See {@link SelectionDay}. */
    public record Market(
            Universe universe, PriceHistory prices, Supplier<ValuationDay> pricing, List<Ruling> standing) {}

    /**
     * What one rebalancing chose.
     *
     * @param selection a view that holds until the next rebalancing is chosen
     * @param held what each index had before, by index position
     * @param members what it has now; none for an index that has not started
     */
    public record Choice(Selection selection, List<BitSet> held, List<BitSet> members) {}

    /** One index's securities, by id. */
    public record Members(String index, List<String> ids) {}

    /** The memory of the indices that share a schedule. */
    public record TrackMemory(int track, Memory.Stored memory) {}

    /** All that a later run needs to go on. */
    public record State(List<Members> members, List<TrackMemory> memories) {}

    private final Timetable family;
    private final List<Timetable.Track> tracks;
    private final SecurityTable table;
    private final FirstMembers first;
    private final Recollection recollection;
    private final Map<Integer, Selector> selectors = new HashMap<>();
    private final Map<Integer, Selector> trials = new HashMap<>();
    private final Map<Integer, Memory> memories = new TreeMap<>();
    private final BitSet decided = new BitSet();
    private List<BitSet> current;
    private Membership beforeToday;
    private LocalDate today = LocalDate.MIN;

    /** The function gives the position of an index that the members table names. */
    public Roster(
            Timetable family,
            SecurityTable table,
            List<Member> listed,
            ToIntFunction<String> positions,
            Optional<State> resumed) {
        this.family = family;
        this.tracks = family.tracks();
        this.table = table;
        this.first = FirstMembers.of(listed, positions, table.count());
        this.recollection = new Recollection(family.editions(), table.count());
        int count = family.editions().latest().indices().size();
        this.current = resumed.map(state -> state.members().stream()
                        .map(index -> table.numbers(index.ids().stream()))
                        .toList())
                .orElseGet(() -> IntStream.range(0, count)
                        .mapToObj(index -> first.of(index, true))
                        .toList());
        resumed.ifPresent(state -> {
            decided.set(0, count);
            state.memories().forEach(kept -> memories.put(kept.track(), Memory.restore(kept.memory(), table)));
        });
        this.beforeToday = membership();
    }

    private Membership membership() {
        return Membership.of(family.editions().latest(), current::get, this::holdsAny);
    }

    /** What an index holds now. Not to be changed. */
    public BitSet members(int index) {
        return current.get(index);
    }

    /** For a kind whose members also change between rebalancings. */
    public void change(int index, BitSet members) {
        List<BitSet> changed = new ArrayList<>(current);
        changed.set(index, (BitSet) members.clone());
        current = changed;
    }

    /** Applies the rules on a day that has no rebalancing. It changes no membership, and nothing is remembered of it. */
    public Selection trial(RebalancingDates dates, int index, Edition edition, Market market) {
        int track = tracks.stream()
                .filter(each -> each.indices().contains(index))
                .findFirst()
                .orElseThrow()
                .number();
        return trials.computeIfAbsent(track, key -> new Selector(family.calendar()))
                .select(
                        edition,
                        market.universe(),
                        new SelectionDay(
                                dates,
                                market.prices(),
                                market.pricing(),
                                membership(),
                                memories.getOrDefault(track, Memory.none(dates.reference())),
                                Map.of(),
                                market.standing()));
    }

    private boolean holdsAny(int index) {
        return decided.get(index) && !current.get(index).isEmpty();
    }

    /** As it stands now, though it is written out only if it is asked for. */
    public Supplier<State> state() {
        List<BitSet> members = current;
        Map<Integer, Memory> kept = new TreeMap<>(memories);
        List<IndexDefinition> indices = family.editions().latest().indices();
        return () -> new State(
                IntStream.range(0, members.size())
                        .mapToObj(index -> new Members(
                                indices.get(index).id(),
                                members.get(index).stream()
                                        .mapToObj(table::firstId)
                                        .toList()))
                        .toList(),
                kept.entrySet().stream()
                        .map(track ->
                                new TrackMemory(track.getKey(), track.getValue().stored(table)))
                        .toList());
    }

    /** Of the event's indices, only those that are running get members. */
    public Choice choose(RebalancingEvent event, List<Integer> running, Market market) {
        Edition edition = family.editions().on(event.day());
        if (!event.day().equals(today)) {
            today = event.day();
            beforeToday = membership();
        }
        Memory memory = memories.computeIfAbsent(
                event.track(),
                track -> recollection.seeded(Memory.none(event.dates().reference()), first));
        Selection selection = selectors
                .computeIfAbsent(event.track(), track -> new Selector(family.calendar()))
                .select(
                        edition,
                        market.universe(),
                        new SelectionDay(
                                event.dates(),
                                market.prices(),
                                market.pricing(),
                                beforeToday,
                                memory,
                                staying(event, edition),
                                market.standing()));
        List<BitSet> atFirst =
                event.indices().stream().allMatch(decided::get) ? current : first.held(edition, selection);
        List<BitSet> held = IntStream.range(0, current.size())
                .mapToObj(index -> (decided.get(index) ? current : atFirst).get(index))
                .toList();
        boolean whole = tracks.get(event.track()).indices().stream()
                .allMatch(index -> event.indices().contains(index) || !holdsAny(index));
        List<BitSet> before = current;
        current = IntStream.range(0, before.size())
                .mapToObj(index -> running.contains(index)
                        ? selection.members(index)
                        : event.indices().contains(index) ? new BitSet() : before.get(index))
                .toList();
        event.indices().forEach(decided::set);
        memories.put(event.track(), recollection.after(memory, event, whole, selection, this::membership));
        return new Choice(selection, held, current);
    }

    /** An index that has no members has none to keep, and so chooses whatever the month. */
    private Map<Integer, BitSet> staying(RebalancingEvent event, Edition edition) {
        boolean reweights = event.occasion() == RebalancingEvent.Occasion.REWEIGHTING;
        return IntStream.range(0, current.size())
                .filter(index -> event.indices().contains(index)
                        ? reweights
                                && !current.get(index).isEmpty()
                                && (decided.get(index) || edition.parentOf(index) == Edition.FAMILY)
                        : holdsAny(index))
                .boxed()
                .collect(Collectors.toMap(index -> index, current::get));
    }
}
