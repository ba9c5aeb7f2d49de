package dev.indexwright.kind.equity;

import static java.util.Objects.requireNonNull;

import dev.indexwright.holding.Timeline;
import dev.indexwright.kind.ClosingPosition;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Underlying;
import dev.indexwright.kind.equity.data.StockFields;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.result.EquityDetail;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.securities.ListedRow;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Keeps every valued index's levels, and what a report or a variant needs to know of its days. */
final class LevelKeeper implements EquityBacktest.Observer {
    private final EquityRun run;
    private final Timeline timeline;
    private final Closes closes;
    private final IndexRun request;
    private final SortedMap<Integer, Kept> indices = new TreeMap<>();
    private final Predicate<String> hasFactor;

    private static final class Kept {
        final EquityLevels levels;
        final Account account;
        final double[] contributions;
        final Map<LocalDate, Map<String, Double>> currencies = new HashMap<>();
        final Map<SeriesDay, Map<String, Double>> priceWeights = new HashMap<>();
        final boolean resumes;
        double growth = 1;
        List<EquityDetail.Holding> holdings = List.of();

        Kept(EquityLevels levels, Account account, int stocks, boolean resumes) {
            this.levels = levels;
            this.account = account;
            this.contributions = new double[stocks];
            this.resumes = resumes;
        }
    }

    private record SeriesDay(String currency, LocalDate day) {}

    LevelKeeper(
            EquityRun run,
            Timeline timeline,
            EquityBacktest backtest,
            IndexRun request,
            Optional<EquityState> resumed) {
        this.run = run;
        this.timeline = timeline;
        this.closes = backtest.closes();
        this.request = request;
        this.hasFactor = id -> request.needs().factorSuffixes().stream()
                .anyMatch(suffix -> request.market().find(id + suffix).isPresent());
        for (LiveIndex index : backtest.indices()) {
            Optional<EquityLevels.State> stored =
                    resumed.map(state -> state.indices().get(index.position()).levels());
            index.account()
                    .ifPresent(account -> indices.put(
                            index.position(),
                            new Kept(
                                    new EquityLevels(run, index.position(), request, stored),
                                    account,
                                    run.securities().count(),
                                    stored.isPresent())));
        }
    }

    private Kept of(int index) {
        return requireNonNull(indices.get(index));
    }

    Optional<EquityLevels> levels(int index) {
        return Optional.ofNullable(indices.get(index)).map(kept -> kept.levels).filter(EquityLevels::hasStarted);
    }

    @Override
    public void closing(LiveIndex index, Account account) {
        Kept kept = of(index.position());
        if (!kept.levels.hasStarted()) {
            return;
        }
        DayReturns day = new DayReturns(run, closes, account);
        if (request.detailed()) {
            day.addContributions(kept.contributions, kept.growth);
        }
        kept.growth *= kept.levels.add(day);
        for (String currency : request.needs().factorSuffixes().isEmpty()
                ? List.<String>of()
                : run.family().indices().get(index.position()).currencies()) {
            kept.priceWeights.put(
                    new SeriesDay(currency, closes.day()),
                    day.positions(currency).stream()
                            .map(ClosingPosition::earned)
                            .filter(earned -> hasFactor.test(earned.id()))
                            .collect(Collectors.toMap(
                                    LevelExplanation.Contribution::id,
                                    earned -> earned.weight() * (1 + earned.priceReturn()),
                                    Double::sum,
                                    TreeMap::new)));
        }
    }

    @Override
    public void closed() {
        indices.values().stream()
                .filter(kept -> kept.resumes && !kept.levels.hasStarted())
                .forEach(kept -> kept.levels.start(closes.day(), kept.account));
    }

    @Override
    public void settled(LiveIndex index, Account account) {
        Kept kept = of(index.position());
        IndexDefinition definition = run.family().indices().get(index.position());
        LocalDate day = closes.day();
        if (!kept.levels.hasStarted() && !day.isBefore(timeline.firstValueDay(definition))) {
            account.events().clear();
            account.divisor().start(definition.history().baseValue());
            kept.levels.start(day, account);
        }
        if (request.needs().currencyWeights()) {
            double[] weights = account.weights();
            Map<String, Double> byCurrency = new TreeMap<>();
            IntStream.range(0, weights.length)
                    .forEach(member -> byCurrency.merge(
                            closes.currencies().of(account.stocks()[member]), weights[member], Double::sum));
            kept.currencies.put(day, byCurrency);
        }
        if (day.equals(timeline.closeOf(timeline.end()))) {
            kept.holdings = holdings(run, closes, account);
        }
    }

    static List<EquityDetail.Holding> holdings(EquityRun run, Closes closes, Account account) {
        double[] weights = account.weights();
        return IntStream.range(0, weights.length)
                .mapToObj(member -> {
                    int stock = account.stocks()[member];
                    ListedRow row = run.securities().nearestRow(stock, closes.day());
                    return new EquityDetail.Holding(
                            closes.day(),
                            row.id(),
                            row.name(),
                            row.text(StockFields.SECTOR),
                            closes.currencies().of(stock),
                            account.shares(stock),
                            account.factor(stock),
                            closes.close(stock),
                            weights[member]);
                })
                .toList();
    }

    List<Underlying> series() {
        return indices.values().stream()
                .flatMap(kept -> kept.levels.series().stream()
                        .map(series -> new Underlying(
                                series,
                                day -> kept.currencies.getOrDefault(day, Map.of()),
                                day -> kept.priceWeights.getOrDefault(
                                        new SeriesDay(series.currency(), day), Map.of()))))
                .toList();
    }

    /** Once the series are made, of each index that has any. */
    List<EquityDetail> details() {
        return indices.keySet().stream()
                .filter(index -> levels(index).isPresent())
                .map(index -> {
                    Kept kept = of(index);
                    LocalDate last = kept.levels.series().get(0).levels().lastKey();
                    double scale = kept.levels.divisorScale(kept.account.currency());
                    return new EquityDetail(
                            run.indexId(index),
                            kept.levels.divisors(),
                            kept.account.events().stream()
                                    .filter(event -> !event.date().isAfter(last))
                                    .map(event -> scale == 1 ? event : event.scaled(scale))
                                    .toList(),
                            kept.holdings,
                            IntStream.range(0, kept.contributions.length)
                                    .filter(stock -> kept.contributions[stock] != 0)
                                    .mapToObj(stock -> {
                                        ListedRow row = run.securities().nearestRow(stock, last);
                                        return new EquityDetail.Contribution(
                                                row.id(),
                                                row.name(),
                                                row.text(StockFields.SECTOR),
                                                kept.contributions[stock]);
                                    })
                                    .toList());
                })
                .toList();
    }
}
