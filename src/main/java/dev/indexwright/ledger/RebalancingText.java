package dev.indexwright.ledger;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.indexwright.kind.AssetClass;
import dev.indexwright.kind.Definition;
import dev.indexwright.report.ConstituentsFile;
import dev.indexwright.report.RunWriter;
import dev.indexwright.result.Composition;
import dev.indexwright.result.MeasureColumn;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One rebalancing's rows of {@code constituents.csv} and {@code changes.csv}. */
final class RebalancingText {

    private RebalancingText() {}

    static String constituents(Definition methodology, List<Composition> indices) {
        AssetClass assets = methodology.holdingFamily().assetClass();
        List<String> measures = indices.stream()
                .flatMap(index -> index.measures().stream())
                .map(MeasureColumn::name)
                .distinct()
                .toList();
        return Csv.text(
                ConstituentsFile.columns(assets, measures),
                csv -> indices.forEach(new ConstituentsFile(csv, assets, measures)::write));
    }

    /** The constituents after a day's close. Indices with schedules of their own were last rebalanced on different days. */
    static String inForce(Contents contents, LocalDate day, Predicate<String> wanted, Documents documents) {
        Set<String> awaited = Stream.ofNullable(contents.of(Contents.RETURNS).floorEntry(day.toString()))
                .flatMap(close -> Csv.column(documents.get(close.getValue()), "index"))
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> found = new HashSet<>();
        Set<String> columns = new LinkedHashSet<>();
        List<NamedCsvRecord> rows = new ArrayList<>();
        for (Map.Entry<String, String> made : contents.of(Contents.CONSTITUENTS)
                .headMap(day.toString(), true)
                .descendingMap()
                .entrySet()) {
            String text = documents.get(made.getValue());
            columns.addAll(Csv.columns(text));
            List<NamedCsvRecord> own = Csv.records(text)
                    .filter(row -> !found.contains(row.getField("index")))
                    .toList();
            own.stream().filter(row -> wanted.test(row.getField("index"))).forEach(rows::add);
            own.forEach(row -> found.add(row.getField("index")));
            // An index that was emptied has only its deletions to show for it.
            Stream.ofNullable(contents.of(Contents.CHANGES).get(made.getKey()))
                    .flatMap(hash -> Csv.column(documents.get(hash), "index"))
                    .forEach(found::add);
            if (found.containsAll(awaited)) {
                break;
            }
        }
        StringWriter text = new StringWriter();
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(text);
        csv.writeRecord(
                columns.isEmpty()
                        ? Optional.ofNullable(contents.of(Contents.CONSTITUENTS).firstEntry())
                                .map(first -> Csv.columns(documents.get(first.getValue())))
                                .orElse(List.of(ConstituentsFile.OF_NO_KIND.split(",", -1)))
                        : columns);
        rows.forEach(row -> csv.writeRecord(
                columns.stream().map(column -> row.findField(column).orElse("")).toList()));
        return text.toString();
    }

    static String changes(List<Composition> indices) {
        return Csv.text(
                RunWriter.DECISION_COLUMNS, csv -> indices.forEach(index -> RunWriter.write(index.changes(), csv)));
    }
}
