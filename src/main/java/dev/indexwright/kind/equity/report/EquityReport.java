package dev.indexwright.kind.equity.report;

import dev.indexwright.holding.report.HoldingReport;
import dev.indexwright.output.Page;
import dev.indexwright.result.Composition;
import dev.indexwright.result.EquityDetail;
import dev.indexwright.result.IndexEvent;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code report.html} shows of an equity run. */
public record EquityReport(HoldingReport shared) {
    private static final int LARGEST_SHOWN = 10;
    private static final int EVENTS_SHOWN = 12;

    /** One sector of an index: its weight after the last close, and its part of the run's return. */
    public record Sector(String name, long stocks, double weight, double contribution) {}

    public String html() {
        return Page.render("equity/equityReport.jte", this);
    }

    /** Empty for an index that stopped before its first day. */
    public Optional<EquityDetail> detail(Composition index) {
        return shared.result().equities().stream()
                .filter(detail -> detail.index().equals(index.index()))
                .findFirst();
    }

    public List<EquityDetail.Holding> largest(EquityDetail index) {
        return index.holdings().stream()
                .sorted(Comparator.comparingDouble(EquityDetail.Holding::weight).reversed())
                .limit(LARGEST_SHOWN)
                .toList();
    }

    /** Largest first. None if the data names no sector. */
    public List<Sector> sectors(EquityDetail index) {
        Map<String, DoubleSummaryStatistics> weights = index.holdings().stream()
                .collect(Collectors.groupingBy(
                        EquityDetail.Holding::sector, Collectors.summarizingDouble(EquityDetail.Holding::weight)));
        Map<String, Double> earned = index.contributions().stream()
                .collect(Collectors.groupingBy(
                        EquityDetail.Contribution::sector,
                        Collectors.summingDouble(EquityDetail.Contribution::contribution)));
        List<String> names = Stream.concat(weights.keySet().stream(), earned.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        return names.size() < 2
                ? List.of()
                : names.stream()
                        .map(name -> {
                            DoubleSummaryStatistics held = weights.getOrDefault(name, new DoubleSummaryStatistics());
                            return new Sector(
                                    name.isEmpty() ? "Not given" : name,
                                    held.getCount(),
                                    held.getSum(),
                                    earned.getOrDefault(name, 0.0));
                        })
                        .sorted(Comparator.comparingDouble(Sector::weight).reversed())
                        .toList();
    }

    /** Those that added most, and then those that took most away. */
    public List<EquityDetail.Contribution> contributions(EquityDetail index) {
        List<EquityDetail.Contribution> ranked = index.contributions().stream()
                .sorted(Comparator.comparingDouble(EquityDetail.Contribution::contribution)
                        .reversed())
                .toList();
        return IntStream.range(0, ranked.size())
                .filter(rank -> rank < LARGEST_SHOWN / 2 || rank >= ranked.size() - LARGEST_SHOWN / 2)
                .mapToObj(ranked::get)
                .toList();
    }

    /** The latest first, without dividends and new share counts, which are too many. */
    public List<IndexEvent> events(EquityDetail index) {
        return index.events().stream()
                .filter(event -> event.type() != IndexEvent.Type.DIVIDEND && event.type() != IndexEvent.Type.SHARES)
                .sorted(Comparator.comparing(IndexEvent::date).reversed())
                .limit(EVENTS_SHOWN)
                .toList();
    }
}
