package dev.indexwright.ledger;

import dev.indexwright.report.ConstituentsFile;
import dev.indexwright.report.RunWriter;
import dev.indexwright.result.Composition;
import dev.indexwright.result.MeasureColumn;
import java.util.List;

/** One rebalancing's rows of {@code constituents.csv} and {@code changes.csv}. */
final class RebalancingText {

    private RebalancingText() {}

    static String constituents(List<Composition> indices) {
        List<String> measures = indices.stream()
                .flatMap(index -> index.measures().stream())
                .map(MeasureColumn::name)
                .distinct()
                .toList();
        return Csv.text(
                ConstituentsFile.columns(measures), csv -> indices.forEach(new ConstituentsFile(csv, measures)::write));
    }

    static String changes(List<Composition> indices) {
        return Csv.text(
                RunWriter.DECISION_COLUMNS, csv -> indices.forEach(index -> RunWriter.write(index.changes(), csv)));
    }
}
