package dev.indexwright.kind.equity.report;

import dev.indexwright.holding.report.HoldingReport;
import dev.indexwright.holding.report.MemberLists;
import dev.indexwright.output.Factsheet;
import dev.indexwright.output.Page;
import dev.indexwright.output.PageTable;
import dev.indexwright.result.Composition;
import dev.indexwright.result.EquityDetail;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.text.Numbers;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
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

    public PageTable<EquityDetail.Holding> largest(EquityDetail index) {
        return PageTable.of(byWeight(index).limit(LARGEST_SHOWN).toList())
                .text("Stock", "id", EquityDetail.Holding::id)
                .text("Name", "name", EquityDetail.Holding::name)
                .text("Price", "number", held -> held.currency() + " " + Numbers.fixed(held.price(), 2))
                .percent("Weight", EquityDetail.Holding::weight, 2);
    }

    private static Stream<EquityDetail.Holding> byWeight(EquityDetail index) {
        return index.holdings().stream()
                .sorted(Comparator.comparingDouble(EquityDetail.Holding::weight).reversed());
    }

    public List<Factsheet.Figure> figures(EquityDetail index) {
        return List.of(
                new Factsheet.Figure("Stocks", Numbers.fixed(index.holdings().size(), 0)),
                new Factsheet.Figure(
                        "Largest weight",
                        Numbers.percent(
                                byWeight(index)
                                        .limit(1)
                                        .mapToDouble(EquityDetail.Holding::weight)
                                        .sum(),
                                2)),
                new Factsheet.Figure(
                        "Ten largest",
                        Numbers.percent(
                                byWeight(index)
                                        .limit(LARGEST_SHOWN)
                                        .mapToDouble(EquityDetail.Holding::weight)
                                        .sum(),
                                2)));
    }

    public MemberLists lists() {
        return MemberLists.of(
                shared.result().equities().stream()
                        .collect(Collectors.toMap(
                                EquityDetail::index, EquityDetail::holdings, (one, same) -> one, LinkedHashMap::new)),
                List.of(
                        new MemberLists.Cells<>("Stock", "id", EquityDetail.Holding::id),
                        new MemberLists.Cells<>("Name", "name", EquityDetail.Holding::name),
                        new MemberLists.Cells<>("Sector", "", EquityDetail.Holding::sector),
                        new MemberLists.Cells<>("Currency", "", EquityDetail.Holding::currency),
                        new MemberLists.Cells<>("Price", "number", held -> Numbers.fixed(held.price(), 2))),
                EquityDetail.Holding::weight);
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
    public PageTable<EquityDetail.Contribution> contributions(EquityDetail index) {
        List<EquityDetail.Contribution> ranked = index.contributions().stream()
                .sorted(Comparator.comparingDouble(EquityDetail.Contribution::contribution)
                        .reversed())
                .toList();
        return PageTable.of(IntStream.range(0, ranked.size())
                        .filter(rank -> rank < LARGEST_SHOWN / 2 || rank >= ranked.size() - LARGEST_SHOWN / 2)
                        .mapToObj(ranked::get)
                        .toList())
                .text("Stock", "id", EquityDetail.Contribution::id)
                .text("Name", "name", EquityDetail.Contribution::name)
                .percent("Contribution", EquityDetail.Contribution::contribution, 2);
    }

    /** The latest first, without dividends and new share counts, which are too many. */
    public PageTable<IndexEvent> events(EquityDetail index) {
        return PageTable.of(index.events().stream()
                        .filter(event ->
                                event.type() != IndexEvent.Type.DIVIDEND && event.type() != IndexEvent.Type.SHARES)
                        .sorted(Comparator.comparing(IndexEvent::date).reversed())
                        .limit(EVENTS_SHOWN)
                        .toList())
                .text("Date", event -> event.date().toString())
                .text("Stock", "id", IndexEvent::id)
                .text("Name", "name", event -> shared.origin().nameOf(event.id()))
                .text("What happened", "prose", IndexEvent::detail)
                .percent(
                        "Divisor change",
                        event -> event.divisorBefore() > 0
                                ? event.divisorAfter() / event.divisorBefore() - 1
                                : Double.NaN,
                        4);
    }
}
