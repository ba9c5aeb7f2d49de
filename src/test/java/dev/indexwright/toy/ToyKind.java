package dev.indexwright.toy;

import dev.indexwright.construction.selection.Roster;
import dev.indexwright.construction.selection.Selection;
import dev.indexwright.construction.weighting.Weighting;
import dev.indexwright.formula.Name;
import dev.indexwright.formula.Scope;
import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.Chain;
import dev.indexwright.kind.DayWorkings;
import dev.indexwright.kind.Document;
import dev.indexwright.kind.Family;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Kind;
import dev.indexwright.kind.Needs;
import dev.indexwright.kind.Track;
import dev.indexwright.kind.Underlying;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.WeightingRule;
import dev.indexwright.methodology.read.EditionReader;
import dev.indexwright.result.Figure;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.schedule.Timetable;
import dev.indexwright.table.Column;
import dev.indexwright.table.ColumnType;
import dev.indexwright.table.Layout;
import dev.indexwright.table.TableFormat;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.time.Validity;
import dev.indexwright.universe.ValuationDay;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A kind that main code has never heard of: equal weights in the marbles that pass its rules on the first day, capped. */
public final class ToyKind implements Kind {
    public static final Layout MARBLES = Layout.of(
            "marbles",
            Column.needed("id", ColumnType.TEXT, ""),
            Column.needed("colour", ColumnType.TEXT, ""),
            Column.needed("size", ColumnType.AMOUNT, ""));

    /** The first day of each run, which shows whether it resumed. */
    static final List<LocalDate> STARTS = new ArrayList<>();

    @Override
    public String keyword() {
        return "toy";
    }

    @Override
    public List<String> keys() {
        return Stream.concat(EditionReader.KEYS.stream(), Stream.of("marbles")).toList();
    }

    @Override
    public List<TableFormat> tables() {
        return List.of(TableFormat.of(MARBLES));
    }

    @Override
    public List<Toy> read(Document document) {
        List<String> ids = document.latest()
                .list("marbles", node -> Optional.of(node.asScalar().text()));
        Optional<Edition> edition = new EditionReader(
                        List.of(), WeightingRule.COMMON, document.problems(), document.filesRead())
                .read(document.latest(), new Scope(Marbles.FIELDS, Name.COMMON), type -> Optional.empty());
        return document.calendar().flatMap(calendar -> edition.map(rules -> new Toy(calendar, ids, rules))).stream()
                .toList();
    }

    record State(Chain.State chain, Map<String, Double> weights) {}

    record Equal(int count) implements Weighting.Shares {
        @Override
        public double[] uncapped() {
            return IntStream.range(0, count).mapToDouble(member -> 1.0 / count).toArray();
        }

        @Override
        public double[] weights() {
            return uncapped();
        }
    }

    record Toy(BusinessCalendar calendar, List<String> ids, Edition edition) implements Family {
        @Override
        public List<Listing> listings() {
            return edition.indices().stream()
                    .map(index -> new Listing(index.id(), index.name(), index.history(), index.publications()))
                    .toList();
        }

        @Override
        public Needs needs() {
            return Needs.ofSeries(ids, List.of(), List.of());
        }

        @Override
        public Calculator open(Inputs inputs) {
            Marbles marbles = new Marbles(inputs);
            return run -> run(marbles, run);
        }

        private void run(Marbles marbles, IndexRun run) {
            Listing index = listings().get(0);
            Optional<State> resumed = run.journal().resume(index.id(), State.class);
            List<LocalDate> days = run.days(ids);
            Chain chain = new Chain(index, run, resumed.map(State::chain));
            int start = chain.start(days, 0);
            STARTS.add(days.get(start));
            Map<String, Double> weights =
                    resumed.map(State::weights).orElseGet(() -> weigh(marbles, days.get(start), run));
            LevelSeries levels = chain.levels(
                    index.publications().get(0),
                    days,
                    start,
                    (day, level) -> level
                            * weights.entrySet().stream()
                                    .mapToDouble(held -> held.getValue()
                                            * run.market().values(held.getKey()).get(days.get(day))
                                            / run.market().values(held.getKey()).get(days.get(day - 1)))
                                    .sum());
            chain.handOver(days, closes -> new State(closes, weights));
            run.results()
                    .add(new Track(
                            List.of(Underlying.whole(levels)),
                            List.of(),
                            day -> weights.entrySet().stream()
                                    .map(held -> new Figure("weight of " + held.getKey(), held.getValue(), ""))
                                    .toList(),
                            DayWorkings.NONE));
        }

        private Map<String, Double> weigh(Marbles marbles, LocalDate day, IndexRun run) {
            RebalancingDates dates = new RebalancingDates(YearMonth.from(day), day, day, day);
            Timetable timetable =
                    new Timetable(calendar, new Dated<>(List.of(new Dated.Version<>(Validity.ALWAYS, edition))));
            Selection selection = new Roster(timetable, marbles, List.of(), id -> 0, Optional.empty())
                    .choose(
                            new RebalancingEvent(dates, 0, List.of(0), RebalancingEvent.Occasion.INCEPTION),
                            List.of(0),
                            new Roster.Market(marbles, marbles, () -> new ValuationDay(dates, day, marbles), List.of()))
                    .selection();
            selection.known().stream()
                    .forEach(marble -> selection
                            .failures(0, marble)
                            .forEach(rule -> run.results()
                                    .notice(selection.row(marble).id() + " fails " + rule.rule() + ": "
                                            + rule.detail())));
            Weighting weighting = new Weighting(selection, List.of(0), false);
            int[] members = weighting.held().stream().toArray();
            Weighting.Weighted capped = (Weighting.Weighted) weighting
                    .weigh((index, slots, factors) -> new Equal(slots.length))
                    .get(0);
            Map<String, Double> weights = new TreeMap<>();
            IntStream.range(0, members.length)
                    .forEach(member -> weights.put(
                            selection.row(members[member]).id(), capped.factors()[member] / members.length));
            return weights;
        }
    }
}
