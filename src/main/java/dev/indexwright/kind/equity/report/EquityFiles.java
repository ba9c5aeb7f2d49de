package dev.indexwright.kind.equity.report;

import dev.indexwright.kind.DayFile;
import dev.indexwright.kind.Output;
import dev.indexwright.output.CsvFile;
import dev.indexwright.result.EquityDetail;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.RunResult;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The CSV files of an equity run, and those that a ledger keeps for each day. */
public final class EquityFiles {
    private static final String DIVISORS = "date,index,currency,divisor,market_value";
    private static final String EVENTS =
            "date,index,id,event,value,price_before,price_after,index_shares_before,index_shares_after,divisor_before,divisor_after";

    public static final Output HOLDINGS = new Output(
            OutputFile.HOLDINGS,
            "date,index,id,name,sector,currency,index_shares,awf,price,weight",
            (result, csv) -> result.equities()
                    .forEach(index -> index.holdings()
                            .forEach(held -> csv.date(held.date())
                                    .text(index.index())
                                    .text(held.id())
                                    .text(held.name())
                                    .text(held.sector())
                                    .text(held.currency())
                                    .number(held.indexShares())
                                    .number(held.awf())
                                    .number(held.price())
                                    .number(held.weight())
                                    .end())));

    public static final List<Output> OUTPUTS = List.of(
            Output.LEVELS,
            new Output(
                    OutputFile.STATISTICS,
                    "rebalance_date,index,count,additions,deletions,currency,market_value,turnover",
                    (result, csv) -> result.statistics()
                            .forEach(row -> csv.date(row.rebalanceDate())
                                    .text(row.index())
                                    .number(row.count())
                                    .number(row.additions())
                                    .number(row.deletions())
                                    .text(row.currency())
                                    .number(row.marketValue())
                                    .number(row.turnover())
                                    .end())),
            new Output(
                    OutputFile.DIVISORS,
                    DIVISORS,
                    (result, csv) -> divisors(result).values().forEach(day -> day.accept(csv))),
            new Output(
                    OutputFile.EVENTS,
                    EVENTS + ",detail",
                    (result, csv) -> events(result, true).values().forEach(day -> day.accept(csv))),
            HOLDINGS);

    /** A ledger keeps no wording, which a later engine may change. */
    public static final List<DayFile> DAY_FILES = List.of(
            new DayFile("divisors", DIVISORS, "divisor", EquityFiles::divisors),
            new DayFile("events", EVENTS, "", result -> events(result, false)));

    private EquityFiles() {}

    private static Map<LocalDate, Consumer<CsvFile>> divisors(RunResult result) {
        Map<LocalDate, Consumer<CsvFile>> days = new TreeMap<>();
        result.equities()
                .forEach(index -> index.divisors()
                        .forEach(row -> days.merge(
                                row.date(),
                                csv -> csv.date(row.date())
                                        .text(index.index())
                                        .text(row.currency())
                                        .number(row.divisor())
                                        .number(row.marketValue())
                                        .end(),
                                Consumer::andThen)));
        return days;
    }

    /** Every day has an entry, so that no subscriber is left with an earlier day's file. */
    private static Map<LocalDate, Consumer<CsvFile>> events(RunResult result, boolean inWords) {
        Map<LocalDate, List<IndexEvent>> byDay = result.equities().stream()
                .flatMap(index -> index.events().stream())
                .collect(Collectors.groupingBy(IndexEvent::date));
        Map<LocalDate, Consumer<CsvFile>> days = new TreeMap<>();
        Stream.concat(
                        byDay.keySet().stream(),
                        result.equities().stream()
                                .flatMap(index -> index.divisors().stream())
                                .map(EquityDetail.Divisor::date))
                .forEach(day -> days.put(
                        day,
                        csv -> byDay.getOrDefault(day, List.of()).forEach(event -> {
                            csv.date(day)
                                    .text(event.index())
                                    .text(event.id())
                                    .keyword(event.type())
                                    .number(event.value())
                                    .number(event.priceBefore())
                                    .number(event.priceAfter());
                            csv.number(event.sharesBefore())
                                    .number(event.sharesAfter())
                                    .number(event.divisorBefore())
                                    .number(event.divisorAfter());
                            (inWords ? csv.text(event.detail()) : csv).end();
                        })));
        return days;
    }
}
