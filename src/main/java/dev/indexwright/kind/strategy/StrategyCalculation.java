package dev.indexwright.kind.strategy;

import dev.indexwright.kind.Chain;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Track;
import dev.indexwright.kind.Underlying;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Publication;
import dev.indexwright.result.Allocation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Works out one strategy, close by close, from its first day. */
final class StrategyCalculation {
    static final double DAYS_IN_YEAR = 365;

    private final Strategy index;
    private final IndexRun run;
    private final Chain chain;
    private final StrategyMarket market;
    private final StrategyFormulas formulas;
    private final Targets targets;
    private final List<LocalDate> days;
    private final int start;

    /** The day whose data each scheduled rebalancing reads, by its own day. */
    private final Map<LocalDate, LocalDate> references = new HashMap<>();

    private final Set<LocalDate> called;
    private final Map<ReturnType, LevelSeries> unrounded = new EnumMap<>(ReturnType.class);
    private final Function<CloseFacts, Optional<Occasion>> rules =
            RuleFile.shipped(StrategyFamily.RULES).answering(Occasion.class);

    // Both are from the start on.
    private final List<StrategyClose> closes = new ArrayList<>();
    private final List<Outcome> outcomes = new ArrayList<>();

    /**
     * What a close leaves the index with.
     *
     * @param read the number of the day whose formulas it went by
     * @param weights those that earn the next day's return
     */
    @SuppressWarnings("ArrayRecordComponent") // One for each day of decades, and never compared.
    record Outcome(CloseFacts facts, Optional<Occasion> occasion, int read, double[] weights) {}

    /** The table's rows are those of this index. */
    StrategyCalculation(
            Strategy index,
            NavigableMap<LocalDate, Map<String, Double>> table,
            StrategySchedule schedule,
            IndexRun run) {
        this.index = index;
        this.run = run;
        this.chain = new Chain(index.listing(), run, Optional.empty());
        boolean startsFromTable =
                index.terms().on(index.listing().history().firstValueDate()).weights() instanceof Weights.FromTable;
        this.market = new StrategyMarket(
                index, run, chain, startsFromTable && !table.isEmpty() ? table.firstKey() : LocalDate.MIN);
        this.days = market.days();
        this.start = market.start();
        this.formulas = new StrategyFormulas(index, market, table, day -> closes.get(day - start));
        this.targets = new Targets(index, market, run.warnings());
        this.called = schedule.called(index);
        schedule.due(index, table.keySet(), days.get(start), days.get(days.size() - 1))
                .forEach(dates -> references.put(dates.rebalance(), dates.reference()));
    }

    Track track(List<Clause> clauses) {
        for (int day = 0; day < days.size(); day++) {
            StrategyFormulas.Day today = formulas.on(day);
            if (day >= start) {
                closes.add(
                        day == start
                                ? StrategyClose.first(
                                        index.components().size(),
                                        index.listing().history().baseValue(),
                                        day)
                                : earn(day));
                outcomes.add(rebalance(today));
            }
            today.close();
        }
        List<LocalDate> own = days.subList(start, days.size());
        List<String> ids = index.components().stream()
                .map(component -> component.series().id())
                .toList();
        run.market().watch(index.id(), ids, own, (id, day) -> true);
        run.journal().holds(index.id(), own.get(0), () -> ids);
        List<Allocation> allocations =
                IntStream.range(start, days.size()).mapToObj(this::allocation).toList();
        StrategyFigures figures = new StrategyFigures(index, market, formulas, clauses);
        return new Track(
                index.listing().publications().stream()
                        .map(series -> underlying(series, own))
                        .toList(),
                List.of(),
                allocations,
                date -> {
                    int day = Collections.binarySearch(own, date);
                    return day < 0
                            ? List.of()
                            : figures.of(
                                    start + day,
                                    day == 0 ? Optional.empty() : Optional.of(allocations.get(day - 1)),
                                    closes.get(day),
                                    outcomes.get(day),
                                    allocations.get(day));
                },
                new StrategyWorkings(index, market, run.market(), closes, allocations, unrounded));
    }

    /** The return on the weights of the close before. What trading at that close cost comes off it. */
    private StrategyClose earn(int day) {
        StrategyClose before = closes.get(day - start - 1);
        Outcome outcome = outcomes.get(day - start - 1);
        double[] weights = outcome.weights();
        StrategyTerms.Costs then = index.terms().on(days.get(day - 1)).costs();
        StrategyTerms.Costs now = index.terms().on(days.get(day)).costs();
        double years = ChronoUnit.DAYS.between(days.get(day - 1), days.get(day)) / DAYS_IN_YEAR;
        double interest = market.interest(day);
        double[] returns = new double[weights.length];
        double earned = cash(weights) * interest;
        double trading = 0;
        double holding = 0;
        for (int component = 0; component < weights.length; component++) {
            String name = index.components().get(component).name();
            returns[component] = weights[component] == 0
                    ? 0
                    : market.heldPrice(component, day, true) / market.price(component, day - 1) - 1;
            earned += weights[component] * returns[component];
            trading += outcome.facts().first()
                    ? 0
                    : then.trading().getOrDefault(name, 0.0)
                            * Math.abs(weights[component] - before.drifted()[component]);
            holding += now.holding().getOrDefault(name, 0.0) * Math.abs(weights[component]) * years;
        }
        double total = earned - trading - holding;
        double[] drifted = new double[weights.length];
        Arrays.setAll(
                drifted,
                component -> total <= -1 ? 0 : weights[component] * (1 + returns[component]) / (1 + total) + 0.0);
        double growth =
                1 + total - (index.listing().publications().get(0).returnType() == ReturnType.TOTAL ? 0 : interest);
        return new StrategyClose(
                returns,
                interest,
                trading,
                holding,
                total,
                drifted,
                Math.max(0, before.level() * growth),
                outcome.occasion().isPresent() ? day - 1 : before.lastRebalanced());
    }

    /** A rebalancing whose reference date is before the index's first day reads that first day. An index that is worth nothing holds nothing. */
    private Outcome rebalance(StrategyFormulas.Day today) {
        int day = today.number();
        StrategyClose close = closes.get(day - start);
        StrategyTerms terms = index.terms().on(today.date());
        boolean alive = close.level() > 0;
        boolean byCommittee = alive && called.contains(today.date());
        boolean scheduled = alive && references.containsKey(today.date());
        int read = scheduled && !byCommittee
                ? Math.max(start, Collections.binarySearch(days, references.get(today.date())))
                : day;
        StrategyFormulas.Day reference = read == day ? today : formulas.on(read);
        CloseFacts facts = new CloseFacts(
                day == start,
                scheduled,
                !scheduled || day == start || targets.conditionHolds(terms, reference),
                day > start && read <= close.lastRebalanced() && terms.conditionReadsHoldings(),
                byCommittee);
        Optional<Occasion> occasion = rules.apply(facts);
        double[] weights = occasion.isPresent()
                ? targets.weights(terms, reference)
                : alive ? close.drifted() : new double[close.drifted().length];
        IntStream.range(0, weights.length)
                .filter(component -> weights[component] != 0)
                .forEach(component -> market.heldPrice(component, day, false));
        return new Outcome(facts, occasion, read, weights);
    }

    private double cash(double[] weights) {
        double cash = 1;
        for (int component = 0; component < weights.length; component++) {
            cash -= index.components().get(component).isFunded() ? weights[component] : 0;
        }
        // Weights that make a whole leave only noise.
        return Numbers.trimmed(1 + cash) == 1 ? 0 : cash;
    }

    private Allocation allocation(int day) {
        Outcome outcome = outcomes.get(day - start);
        double[] weights = outcome.weights();
        return new Allocation(
                days.get(day),
                index.id(),
                days.get(
                        outcome.occasion().isPresent()
                                ? day
                                : closes.get(day - start).lastRebalanced()),
                IntStream.range(0, weights.length)
                        .mapToObj(component -> new Allocation.Position(
                                index.components().get(component).name(),
                                weights[component],
                                Double.NaN,
                                market.price(component, day)))
                        .toList(),
                cash(weights));
    }

    /** Rounding is for what is published, and never carries into the next day. */
    private Underlying underlying(Publication series, List<LocalDate> own) {
        LevelSeries exact = chain.levels(
                series, own, 0, (day, level) -> level * closes.get(day).growth(series.returnType()));
        unrounded.put(series.returnType(), exact);
        NavigableMap<LocalDate, Double> levels = new TreeMap<>(exact.levels());
        levels.replaceAll((day, level) -> {
            OptionalInt decimals = index.terms().on(day).decimals();
            return decimals.isEmpty() ? level : Numbers.rounded(level, decimals.getAsInt());
        });
        LevelSeries published = new LevelSeries(
                exact.index(),
                exact.name(),
                exact.ticker(),
                exact.currency(),
                exact.returnType(),
                Collections.unmodifiableNavigableMap(levels));
        return new Underlying(
                published,
                day -> currencyWeights(
                        outcomes.get(Collections.binarySearch(own, day)).weights()),
                Underlying.whole(published).priceWeights());
    }

    private Map<String, Double> currencyWeights(double[] weights) {
        Map<String, Double> byCurrency = new TreeMap<>(Map.of(index.currency(), 1.0));
        for (int component = 0; component < weights.length; component++) {
            byCurrency.merge(index.components().get(component).series().currency(), weights[component], Double::sum);
            byCurrency.merge(index.currency(), -weights[component], Double::sum);
        }
        return byCurrency;
    }
}
