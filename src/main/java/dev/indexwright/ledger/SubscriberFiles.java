package dev.indexwright.ledger;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.Kinds;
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
import java.util.function.Function;

/** One day's files for those who track an index. They are kept in memory until the day is in the ledger. */
final class SubscriberFiles {

    private final Map<List<String>, List<LevelExplanation.Contribution>> closing = new LinkedHashMap<>();
    private final Map<String, Map<String, Double>> opening = new LinkedHashMap<>();

    void closed(String index, String currency, List<LevelExplanation.Contribution> bonds) {
        closing.put(List.of(index, currency), bonds);
    }

    void opens(String index, Map<String, Double> weights) {
        opening.put(index, weights);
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
        if (!opening.isEmpty()) {
            writeBonds(out, day);
            // What was sent out on the day outranks a calculation with what is known now.
            List<Composition> coming = proForma.map(ProForma::compositions).orElse(List.of());
            out.write(
                    "pro-forma.csv",
                    stored.apply(Contents.PRO_FORMA).orElseGet(() -> RebalancingText.constituents(coming)));
            out.write(
                    "pro-forma-changes.csv",
                    stored.apply(Contents.PRO_FORMA_CHANGES).orElseGet(() -> RebalancingText.changes(coming)));
        }
    }

    private void writeBonds(OutputFolder out, LocalDate day) {
        CsvFile close = out.csv(
                "constituents-close.csv",
                "date,index,currency,id,opening_weight,previous_price,price,price_date,interest_return,price_return,total_return"
                        .split(",", -1));
        closing.forEach((series, bonds) -> bonds.forEach(bond -> close.date(day)
                .text(series.get(0))
                .text(series.get(1))
                .text(bond.id())
                .number(bond.weight())
                .number(bond.previousPrice())
                .number(bond.price())
                .date(bond.priceDate())
                .number(bond.interestReturn())
                .number(bond.priceReturn())
                .number(bond.interestReturn() + bond.priceReturn())
                .end()));
        CsvFile open = out.csv("constituents-open.csv", "date", "index", "id", "weight");
        opening.forEach((index, weights) -> weights.forEach((id, weight) ->
                open.date(day).text(index).text(id).number(weight).end()));
    }
}
