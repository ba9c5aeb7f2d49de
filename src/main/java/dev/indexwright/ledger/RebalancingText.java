package dev.indexwright.ledger;

import dev.indexwright.report.ConstituentsFile;
import dev.indexwright.report.RunWriter;
import dev.indexwright.result.Composition;
import java.util.List;

/** One rebalancing's rows of {@code constituents.csv} and {@code changes.csv}. */
final class RebalancingText {

    private RebalancingText() {}

    static String constituents(List<Composition> indices) {
        return Csv.text(ConstituentsFile.COLUMNS, csv -> indices.forEach(new ConstituentsFile(csv)::write));
    }

    static String changes(List<Composition> indices) {
        return Csv.text(
                RunWriter.DECISION_COLUMNS, csv -> indices.forEach(index -> RunWriter.write(index.changes(), csv)));
    }
}
