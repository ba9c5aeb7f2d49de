package dev.indexwright.ledger;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.AssetClass;
import dev.indexwright.kind.ClosingPosition;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.OpeningWeights;
import dev.indexwright.kind.Output;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.result.Composition;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.ProForma;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** One day's files for those who track an index. They are kept in memory until the day is in the ledger. */
final class SubscriberFiles {

    private static final String CLOSING_COLUMNS =
            "date,index,currency,id,opening_weight,previous_price,price,price_date,%s_return,price_return,total_return,local_currency,awf,%s,previous_fx_rate,fx_rate";

    private final Definition methodology;
    private final Map<String, String> ofKind = new TreeMap<>();

    private final Map<List<String>, List<ClosingPosition>> closing = new LinkedHashMap<>();
    private final Map<LocalDate, Map<String, OpeningWeights>> opening = new HashMap<>();

    SubscriberFiles(Definition methodology) {
        this.methodology = methodology;
    }

    void add(String fileName, String text) {
        ofKind.put(fileName, text);
    }

    void closed(String index, String currency, List<ClosingPosition> positions) {
        closing.put(List.of(index, currency), positions);
    }

    void opens(String index, LocalDate day, OpeningWeights weights) {
        opening.computeIfAbsent(day, none -> new LinkedHashMap<>()).put(index, weights);
    }

    /** Stages the files. A file with nothing to say has only its header, so that none is left from an earlier day. */
    void write(OutputFolder out, LocalDate day, Contents contents, Documents documents, Optional<ProForma> proForma) {
        NavigableMap<String, String> levels = contents.of(Contents.LEVELS);
        String today = documents.get(requireNonNull(levels.get(day.toString())));
        Map<String, List<String>> before = new HashMap<>();
        Optional.ofNullable(levels.lowerEntry(day.toString()))
                .ifPresent(previous ->
                        documents.rows(previous.getValue()).forEach(row -> before.put(Differences.series(row), row)));
        CsvFile csv = out.csv("levels.csv", (Output.LEVELS.columns() + ",previous_level").split(",", -1));
        for (List<String> row : Csv.rows(today)) {
            row.subList(0, row.size() - 1).forEach(csv::text);
            csv.number(Differences.level(row))
                    .number(Optional.ofNullable(before.get(Differences.series(row)))
                            .map(Differences::level)
                            .orElse(Double.NaN))
                    .end();
        }
        Function<String, Optional<String>> stored = kind ->
                Optional.ofNullable(contents.of(kind).get(day.toString())).map(documents::get);
        Kinds.dayFiles()
                .forEach(file -> stored.apply(file.name()).ifPresent(text -> out.write(file.name() + ".csv", text)));
        out.write("restatement.csv", RestatementNotice.since(day.toString(), contents, documents));
        ofKind.forEach(out::write);
        if (!opening.isEmpty()) {
            AssetClass assets = methodology.holdingFamily().assetClass();
            writeClose(
                    out.csv(
                            "constituents-close.csv",
                            CLOSING_COLUMNS
                                    .formatted(assets.income(), assets.closingColumns())
                                    .split(",", -1)),
                    day);
            writeOpen(out.csv("constituents-open.csv", "date", "index", "id", "weight"), day);
            out.write(
                    "pro-forma-revision.csv",
                    stored.apply(Contents.PRO_FORMA_REVISION).orElse(PortfolioDifferences.COLUMNS + "\n"));
            // What was sent out on the day outranks a calculation with what is known now.
            List<Composition> coming = proForma.map(ProForma::compositions).orElse(List.of());
            out.write(
                    "pro-forma.csv",
                    stored.apply(Contents.PRO_FORMA)
                            .orElseGet(() -> RebalancingText.constituents(methodology, coming)));
            out.write(
                    "pro-forma-changes.csv",
                    stored.apply(Contents.PRO_FORMA_CHANGES).orElseGet(() -> RebalancingText.changes(coming)));
        }
    }

    private void writeClose(CsvFile csv, LocalDate day) {
        closing.forEach((series, positions) -> positions.forEach(held -> {
            LevelExplanation.Contribution earned = held.earned();
            csv.date(day)
                    .text(series.get(0))
                    .text(series.get(1))
                    .text(earned.id())
                    .number(earned.weight())
                    .number(earned.previousPrice())
                    .number(earned.price())
                    .date(earned.priceDate());
            csv.number(earned.interestReturn())
                    .number(earned.priceReturn())
                    .number(earned.interestReturn() + earned.priceReturn());
            csv.text(held.currency()).number(held.awf());
            held.amounts().forEach(csv::number);
            csv.number(held.previousRate()).number(held.rate()).end();
        }));
    }

    private void writeOpen(CsvFile csv, LocalDate day) {
        opening.getOrDefault(day, Map.of()).forEach((index, members) -> {
            for (int member = 0; member < members.weights().length; member++) {
                if (members.weights()[member] != 0) {
                    csv.date(day)
                            .text(index)
                            .text(members.ids().apply(member))
                            .number(members.weights()[member])
                            .end();
                }
            }
        });
    }
}
